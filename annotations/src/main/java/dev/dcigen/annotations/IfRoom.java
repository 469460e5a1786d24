package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the last row, after the {@link Padding}, as one that never makes the payload longer. It is
 * present only where the longest layout leaves enough padding for it, like the UL/SUL indicator of
 * format 0_0.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface IfRoom {}
