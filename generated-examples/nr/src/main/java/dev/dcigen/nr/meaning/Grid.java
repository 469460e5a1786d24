package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.BandwidthPartKeys;
import dev.dcigen.nr.meaning.FrequencyAllocation.Blocks;
import org.jspecify.annotations.Nullable;

/**
 * The units in which an allocation counts resource blocks.
 *
 * @param units how many there are
 * @param step the blocks in each
 * @param lead how many blocks of the first unit lie before the bandwidth part
 * @param size the blocks in the bandwidth part
 * @param clipped whether the last unit ends with the bandwidth part, as a group does
 */
record Grid(int units, int step, int lead, int size, boolean clipped) {
  static Grid blocks(int size) {
    return new Grid(size, 1, 0, size, false);
  }

  /** Groups on the common resource block grid (TS 38.214, 5.1.2.2.1). */
  static Grid groups(BandwidthPartKeys bwp, int step) {
    return new Grid(
        bwp.groupCount(step), step, bwp.activeBwpStart() % step, bwp.activeBwpSize(), true);
  }

  /** The same for a common frequency resource of multicast. */
  static Grid groups(int start, int size, int step) {
    return new Grid((size + start % step + step - 1) / step, step, start % step, size, true);
  }

  /** A field sized for one bandwidth and applied to another, with the largest K that fits. */
  static Grid scaled(int initial, int active, int... factors) {
    int step = 1;
    for (int factor : factors) {
      step = factor <= active / initial ? factor : step;
    }
    return new Grid(initial, step, 0, active, false);
  }

  /** The blocks of some units, unless they reach beyond the bandwidth part. */
  @Nullable Blocks blocksOf(int firstUnit, int count) {
    int start = Math.max(0, firstUnit * step - lead);
    int end = (firstUnit + count) * step - lead;
    return end > size && !clipped ? null : new Blocks(start, Math.min(end, size) - start);
  }

  /** The resource indication value of the units that these blocks touch, or -1. */
  int riv(Blocks blocks) {
    int first = Math.floorDiv(blocks.start() + lead, step);
    int last = Math.floorDiv(blocks.start() + blocks.length() - 1 + lead, step);
    return Riv.encode(first, last - first + 1, units);
  }

  String text() {
    return Plain.count(clipped ? size : Math.min(size, units * step), "RB")
        + (step == 1 ? "" : " in steps of " + step);
  }
}
