package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes inherited rows absent in a derived table. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Drop {
  /** The rows' names. */
  String[] value();
}
