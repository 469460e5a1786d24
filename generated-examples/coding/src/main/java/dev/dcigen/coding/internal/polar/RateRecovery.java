package dev.dcigen.coding.internal.polar;

import dev.dcigen.coding.RateMatching;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Undoes rate matching (TS 38.212, 5.4.1): from the LLRs of f_0 to f_(E-1) to those of d. */
public final class RateRecovery {
  /** The LLR of a shortened bit. It outweighs any sum of others, and N of it do not overflow. */
  public static final float CERTAIN = 0x1p100f;

  private final PolarCode code;
  private final @Nullable Triangle triangle;
  private final float[] selected;
  // The bits that are not sent keep the LLRs that they get here.
  private final float[] circularBuffer;
  private final float[] mother;

  public RateRecovery(PolarCode code) {
    this.code = code;
    triangle = code.isUplink() ? new Triangle(code.codedBits()) : null;
    selected = new float[code.isUplink() ? code.codedBits() : 0];
    circularBuffer = new float[code.length()];
    if (code.rateMatching() == RateMatching.SHORTENING) {
      Arrays.fill(circularBuffer, CERTAIN);
    }
    mother = new float[code.length()];
  }

  /**
   * Returns N LLRs, in an array that the next call overwrites and the caller may too. Repeats are
   * added up, a punctured bit has 0, and a shortened one {@link #CERTAIN}.
   */
  public float[] recover(float[] llrs, int offset) {
    if (triangle == null) {
      collect(llrs, offset);
    } else {
      triangle.deinterleave(llrs, offset, selected);
      collect(selected, 0);
    }
    int subBlock = mother.length / 32;
    for (int n = 0; n < mother.length; n += subBlock) {
      System.arraycopy(circularBuffer, n, mother, code.subBlockSource(n), subBlock);
    }
    return mother;
  }

  private void collect(float[] llrs, int offset) {
    int length = code.length();
    int codedBits = code.codedBits();
    System.arraycopy(llrs, offset, circularBuffer, code.firstSent(), Math.min(length, codedBits));
    for (int done = length; done < codedBits; done += length) {
      int count = Math.min(length, codedBits - done);
      // The JIT vectorises the sum only where both sides have the same index.
      System.arraycopy(llrs, offset + done, mother, 0, count);
      for (int n = 0; n < count; n++) {
        circularBuffer[n] += mother[n];
      }
    }
  }
}
