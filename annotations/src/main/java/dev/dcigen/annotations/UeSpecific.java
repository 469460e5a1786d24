package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts a new {@link DciFormat} in UE-specific search spaces, whatever its RNTI types, and into the
 * steps of size alignment. With C-RNTI it counts towards the three sizes. A derived table inherits
 * this.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface UeSpecific {
  /**
   * The name of a format with which this one shares a size where a UE would have too many: the
   * shorter of the two is padded. A sidelink format's name aligns it with all of those, always.
   */
  String alignedWith() default "";
}
