package dev.dcigen.coding.internal;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;

/** A decoder's copy of a block's LLRs: checked, descrambled, and so small that no sum overflows. */
public final class SoftBits {
  /** No LLR is larger than this once it is loaded. */
  public static final float LIMIT = 0x1p60f;

  // Takes the largest finite float to the limit. A power of two keeps the ratios exact.
  private static final float SHRINK = 0x1p-68f;

  private final float[] values;
  private final Descrambler descrambler;

  public SoftBits(int count, Scrambler scrambler) {
    values = new float[count];
    descrambler = new Descrambler(scrambler, count);
  }

  /** Returns the copy, which the caller may overwrite. */
  public float[] load(float[] llrs, int offset) {
    Checks.llrsFit(values.length, offset, llrs.length);
    System.arraycopy(llrs, offset, values, 0, values.length);
    float largest = 0;
    for (float value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    if (Float.isNaN(largest) || largest > LIMIT) {
      shrink(offset);
    }
    descrambler.descramble(values);
    return values;
  }

  /** Returns the copy, which the caller may overwrite. */
  public float[] load(byte[] llrs, int offset) {
    Checks.llrsFit(values.length, offset, llrs.length);
    for (int i = 0; i < values.length; i++) {
      values[i] = llrs[offset + i];
    }
    descrambler.descramble(values);
    return values;
  }

  private void shrink(int offset) {
    // An infinity alone is only cut to the limit, or tiny LLRs beside it would become 0.
    float factor = 1;
    for (int i = 0; i < values.length; i++) {
      if (Float.isNaN(values[i])) {
        throw new DciException(Reason.MALFORMED, "the LLR at index " + (offset + i) + " is NaN");
      }
      if (Float.isFinite(values[i]) && Math.abs(values[i]) > LIMIT) {
        factor = SHRINK;
      }
    }
    for (int i = 0; i < values.length; i++) {
      float magnitude = Math.min(LIMIT, Math.abs(values[i]) * factor);
      // No LLR loses its sign, however small it is beside the others.
      values[i] = Math.signum(values[i]) * Math.max(magnitude, Float.MIN_VALUE);
    }
  }
}
