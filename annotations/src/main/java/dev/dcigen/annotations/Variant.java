package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface, nested in a table and extending it, whose rows follow the table's own where a
 * field has a certain value. Exactly one variant names no field, and takes all other values. A
 * variant that also extends another table has that table's rows, under their own names.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Variant {
  /** As a {@link #value}: every bit of the field is 1, whatever its width. */
  long ALL_ONES = -1;

  /** The field that chooses the variant. All variants of a table name the same one. */
  String field() default "";

  /** The field's value. */
  long value() default 0;

  /** A condition on the configuration, without which this variant is never chosen. */
  String when() default "";
}
