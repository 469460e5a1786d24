package dev.dcigen.runtime.internal.layout;

import org.jspecify.annotations.Nullable;

/**
 * What the engine knows of a row.
 *
 * @param index the position in its table, by which the caller finds its own row again
 * @param selector whether expressions read its value
 * @param constant the value of a constant row
 */
public record RowFacts(
    int index,
    String name,
    int dimensions,
    Sizing sizing,
    boolean selector,
    @Nullable Long constant) {
  /** What the payload's size does to a row. */
  public enum Sizing {
    /** Nothing. */
    FIXED,
    /** It takes the spare bits. */
    PADDING,
    /** It gives up its top bits. */
    TRUNCATABLE,
    /** It takes its bits from the padding, or is absent. */
    IF_ROOM;

    /** The one that these marks of a row stand for. */
    public static Sizing of(boolean padding, boolean truncatable, boolean ifRoom) {
      if (padding) {
        return PADDING;
      } else if (truncatable) {
        return TRUNCATABLE;
      }
      return ifRoom ? IF_ROOM : FIXED;
    }
  }

  /** The name of one element, such as {@code subbandCqi[3]}. */
  public static String elementName(String name, int dimensions, int i, int j) {
    return name + (dimensions > 0 ? "[" + i + "]" : "") + (dimensions > 1 ? "[" + j + "]" : "");
  }
}
