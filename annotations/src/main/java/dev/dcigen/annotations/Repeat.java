package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Repeats a row or group. The method takes the index as its one {@code int} parameter, and the
 * row's expressions read the index by that parameter's name. Repeats nest two deep.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Repeat {
  /** An expression for the number of elements. */
  String count();

  /**
   * A condition for each element, which may read the index and earlier fields. An element that
   * fails it keeps its index and has no bits, so it reads as 0; one that fails the row's {@code
   * when} is not there at all.
   */
  String present() default "";

  /**
   * Sends the elements in this many passes: with 2, the even indices and then the odd ones.
   * Neighbouring methods of one interface with the same number share their passes, as the subband
   * rows of CSI part 2 do.
   */
  int passes() default 1;

  /**
   * A later row or group, beside this one, that the passes after the first follow. With 2 passes,
   * the even indices are sent here and the odd ones there.
   */
  String restAfter() default "";
}
