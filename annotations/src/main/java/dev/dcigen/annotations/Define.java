package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names an expression, for the other expressions of a table. It may read the table's fields. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Define.List.class)
public @interface Define {
  /** The name. A derived table may define a name again, for the inherited rows too. */
  String name();

  /** The expression. */
  String value();

  /** Holds several definitions. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /** The definitions. */
    Define[] value();
  }
}
