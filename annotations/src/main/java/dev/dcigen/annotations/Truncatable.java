package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the field that gives up its top bits where the payload size is too small for the rows. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Truncatable {}
