package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface as the field table of a DCI format (TS 38.212, 7.3.1). For {@code Foo}, the
 * processor writes {@code FooCodec} and {@code FooMessage}.
 *
 * <p>Zeros are appended to a payload of fewer than 12 bits. An interface that extends another table
 * derives from it, and inherits each attribute that it leaves out.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface DciFormat {
  /** The format's name, such as {@code 1_0}. Only a derived table may leave it out. */
  String name() default "";

  /** The RNTI types that scramble this table's CRC, without the suffix: {@code C}, {@code SI}. */
  String[] rnti() default {};

  /** The clause that defines the table. */
  String clause() default "";

  /** The {@link Config} interface that the expressions read. */
  Class<?> config() default void.class;

  /**
   * An expression for the payload size, where the configuration gives one. Otherwise, or where it
   * gives 0, the longest layout or size alignment decides.
   */
  String size() default "";

  /**
   * A condition that holds where a UE monitors this format, so that size alignment counts it.
   * Formats 0_0 to 1_2 need none.
   */
  String monitoredWhen() default "";
}
