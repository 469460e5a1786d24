package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Where padding goes, in a table that does not have it at the end. The method returns {@code
 * BitString}.
 *
 * <p>Rows after it count their position from the end of the payload, so earlier rows may read the
 * last one, unless its own width reads a field.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Padding {}
