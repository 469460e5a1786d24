package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface as a field table that is not a DCI format, such as an SCI format or a part of
 * a CSI report. Unlike a {@link DciFormat} it has no RNTI and no minimum size, and it may read
 * another message.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface FieldTable {
  /** The table's name in errors and listings. Only a derived table may leave it out. */
  String name() default "";

  /** The clause that defines the table. */
  String clause() default "";

  /** The {@link Config} interface that the expressions read. */
  Class<?> config() default void.class;

  /**
   * Another table, whose decoded message decides this one's widths. Expressions read its fields as
   * {@code input.name}.
   */
  Class<?> input() default void.class;

  /** An expression for the payload size. Otherwise, or where it gives 0, the longest layout's. */
  String size() default "";

  /**
   * Whether a {@link Require} that reads fields is tested when a message first has their values,
   * and not for every combination of values at binding. The same messages are refused. It is for a
   * table of one layout, and a derived table does not inherit it.
   */
  boolean lazyRequirements() default false;
}
