package dev.dcigen.nr.meaning.internal;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;

/** Arithmetic on codepoints. */
public final class Bits {
  /** The width of a field that tells this many values apart. */
  public static int toChoose(int values) {
    return values <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(values - 1);
  }

  public static int ones(int width) {
    return (int) ((1L << width) - 1);
  }

  /** The positions at which a bitmap has this bit, counted from the most significant one. */
  public static List<Integer> positions(long bitmap, int width, int bit) {
    List<Integer> positions = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      if ((bitmap >>> (width - 1 - i) & 1) == bit) {
        positions.add(i);
      }
    }
    return List.copyOf(positions);
  }

  /** The bitmap with ones at these positions, or -1 if one lies outside it. */
  public static int bitmap(List<Integer> positions, int width) {
    int bitmap = 0;
    for (int position : positions) {
      if (position < 0 || position >= width) {
        return -1;
      }
      bitmap |= 1 << (width - 1 - position);
    }
    return bitmap;
  }

  public static void checkFits(int codepoint, int width, String table) {
    if (codepoint < 0 || codepoint > ones(width)) {
      throw new DciException(
          Reason.OUT_OF_RANGE,
          "Codepoint " + codepoint + " is outside " + table + ": give 0 to " + ones(width) + ".");
    }
  }

  private Bits() {}
}
