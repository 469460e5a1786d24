package dev.dcigen.processor.model;

/** The integers that an expression can give. */
public record Range(long min, long max) {
  /** Any int. */
  public static final Range ANY = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);

  /** One value. */
  public static Range of(long value) {
    return new Range(value, value);
  }

  /** The smallest range that holds both. */
  public Range union(Range other) {
    return new Range(Math.min(min, other.min), Math.max(max, other.max));
  }

  /** Whether all of the other's values are among these. */
  public boolean contains(Range other) {
    return min <= other.min && other.max <= max;
  }

  /** Whether there is only one value. */
  public boolean isFixed() {
    return min == max;
  }
}
