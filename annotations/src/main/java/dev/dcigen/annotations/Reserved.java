package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Reserved bits. They are 0 unless set, and whatever was received in them is kept. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Reserved {
  /** A fixed width. Give this or {@link #width}. */
  int bits() default -1;

  /** An expression for the width. */
  String width() default "";

  /** A condition without which the row is absent. */
  String when() default "";

  /** The clause or table to read beside the row. */
  String see() default "";
}
