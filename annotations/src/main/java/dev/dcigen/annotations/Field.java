package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A row that carries a value, most significant bit first.
 *
 * <p>The method returns {@code boolean} (1 bit), an enum with a constant for every codepoint,
 * {@code int} (up to 31 bits), {@code long} (up to 64) or {@code BitString}. A field of no bits is
 * absent: it reads as 0, and takes no other value.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Field {
  /** A fixed width. Give this or {@link #width}. */
  int bits() default -1;

  /** An expression for the width. */
  String width() default "";

  /** A condition without which the row is absent. */
  String when() default "";

  /** The clause or table that gives the values their meaning. */
  String see() default "";
}
