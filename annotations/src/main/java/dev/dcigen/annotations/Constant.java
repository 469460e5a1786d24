package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A row with one possible value. Encoding writes it, and decoding refuses any other. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Constant {
  /** The width. */
  int bits();

  /** The value. */
  long value();

  /** A condition without which the row is absent. */
  String when() default "";

  /** The clause or table to read beside the row. */
  String see() default "";
}
