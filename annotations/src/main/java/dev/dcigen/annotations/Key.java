package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a key of a {@link Config}. An integer needs {@link #max} or {@link #values}. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Key {
  /** The smallest value of an integer, or of each one in a list. */
  int min() default 0;

  /** The largest value. */
  int max() default 0;

  /** The possible values, where they are not a range. */
  int[] values() default {};

  /** The most entries that a list can have. A list needs it. */
  int maxSize() default 0;

  /** The value where none is given, as a configuration file would spell it. */
  String orElse() default "";

  /** The RRC parameter that the key stands for. */
  String rrc() default "";
}
