package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The order of a table whose groups are not sent in one piece. The declared rows are cut before
 * each one that is named, and the pieces are sent in the order of the names. Rows ahead of every
 * cut stay first. Repeats that become neighbours share their passes.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface SendOrder {
  /** The first row of each piece, as in {@code tb1.mcs}. A group's name stands for its first. */
  String[] value();
}
