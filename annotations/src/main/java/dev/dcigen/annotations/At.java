package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Starts a row or group at a configured position. Bits that no row covers are kept as {@code
 * otherBits}. Rows that overlap or pass the end are refused when the configuration is bound.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface At {
  /** An expression for the first bit's position, counted from 0. */
  String value();
}
