package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an {@code int} {@link Field} whose bits stand each for itself. Expressions and typed
 * methods have it as a number, whose lowest bit is the last one sent. By name, as in {@code toMap}
 * and {@code set}, it is a bit string.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Bitmap {}
