package dev.dcigen.nr.meaning;

import dev.dcigen.nr.meaning.FrequencyAllocation.Blocks;
import org.jspecify.annotations.Nullable;

/**
 * The resource indication value of a start and a length among some units (TS 38.214, 5.1.2.2.2).
 */
final class Riv {
  static int count(int units) {
    return units * (units + 1) / 2;
  }

  /** The value, or -1 if the units do not hold the allocation. */
  static int encode(int start, int length, int units) {
    if (start < 0 || length < 1 || length > units - start) {
      return -1;
    }
    return length - 1 <= units / 2
        ? units * (length - 1) + start
        : units * (units - length + 1) + (units - 1 - start);
  }

  static @Nullable Blocks decode(int value, int units) {
    if (value >= count(units)) {
      return null;
    }
    int length = value / units + 1;
    int start = value % units;
    return start + length <= units
        ? new Blocks(start, length)
        : new Blocks(units - 1 - start, units - length + 2);
  }

  private Riv() {}
}
