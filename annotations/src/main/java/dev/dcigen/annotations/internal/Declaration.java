package dev.dcigen.annotations.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What a class file loses of an interface: the order of its members, the names of parameters, and
 * the Javadoc. The processor reads it when a table in a jar is derived from or pinned.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Declaration {
  /** In order: {@code name(parameter,...)} for a method, {@code Name} for a nested interface. */
  String[] members();

  /** The Javadoc of the interface, then that of each member. */
  String[] docs();
}
