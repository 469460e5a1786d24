package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Places a derived table's new row after an inherited one, where it would otherwise go last. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface After {
  /** The row's name. Write {@code pdcchOrder.reserved} for the row of one variant. */
  String value();
}
