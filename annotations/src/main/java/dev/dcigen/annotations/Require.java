package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A condition without which there is no layout. On a {@link Config} it is checked when the
 * configuration is built, and on a table when it is bound. On a row it may read that row, and
 * refuses the messages that fail it.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
@Repeatable(Require.List.class)
public @interface Require {
  /** The condition. */
  String that();

  /** The error's text. An expression in braces stands for its value: {@code "ri is {ri}"}. */
  String otherwise();

  /**
   * On a configuration, the key whose range the condition narrows. It is then checked before the
   * others, and refused as a value out of range is, with that key as the subject.
   */
  String rangeOf() default "";

  /** Holds several conditions. */
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.METHOD})
  @interface List {
    /** The conditions. */
    Require[] value();
  }
}
