package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Includes the rows of the {@link Fragment} or table that the method returns. Row {@code mcs} of
 * group {@code tb1} is named {@code tb1.mcs}. The fragment's expressions see what the including
 * table sees.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Group {
  /** A condition without which all of the group's rows are absent. */
  String when() default "";

  /**
   * Definitions for this group alone, each as {@code "name = expression"}. The expression is read
   * where the group stands. With any of them, the fragment's own {@link Define}s also hold for this
   * group alone, and read its rows.
   */
  String[] with() default {};

  /** The clause or table to read beside the group. */
  String see() default "";
}
