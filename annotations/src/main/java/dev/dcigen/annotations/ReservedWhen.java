package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says in which messages a {@link Field} or {@link Reserved} row is reserved. The row keeps its
 * name, bits and value there, and {@code isReserved} of a message or reader tells.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface ReservedWhen {
  /** The condition. It decides no width, so it may read later fields too. */
  String value();
}
