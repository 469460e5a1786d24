package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a derived table's new row the first bits of an inherited {@link Reserved} row, so that the
 * size and all other positions stay.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface TakenFrom {
  /** The reserved row's name. Write {@code pdcchOrder.reserved} for the row of one variant. */
  String value();
}
