package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Fixes a table's configuration and payload size at build time. For an interface {@code Foo} with
 * this annotation, the processor writes {@code FooCodec}: a subclass of the table's codec whose
 * reader and writer have every offset, width and mask as a literal.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Pinned {
  /** The table. */
  Class<?> table();

  /** The payload size after size alignment. {@code dci pin} works it out. */
  int size();

  /** The configuration, one {@code key=value} each, such as {@code downlink.activeBwpSize=106}. */
  String[] config() default {};
}
