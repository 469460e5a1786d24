package dev.dcigen.inspect.csi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The smallest and the largest size that a part 2 can have, in bits. Not all between need occur.
 */
public final class SizeRange {
  private final int smallest;
  private final int largest;

  SizeRange(int smallest, int largest) {
    this.smallest = smallest;
    this.largest = largest;
  }

  /** The smallest size. */
  public int smallest() {
    return smallest;
  }

  /** The largest size. */
  public int largest() {
    return largest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SizeRange that && smallest == that.smallest && largest == that.largest;
  }

  @Override
  public int hashCode() {
    return Objects.hash(smallest, largest);
  }

  /** Such as {@code 6} or {@code 17-95}. */
  @Override
  public String toString() {
    return smallest == largest ? Integer.toString(smallest) : smallest + "-" + largest;
  }
}
