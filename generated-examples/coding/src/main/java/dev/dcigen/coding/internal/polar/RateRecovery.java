package dev.dcigen.coding.internal.polar;

import dev.dcigen.coding.RateMatching;
import java.util.Arrays;

/** Undoes rate matching (TS 38.212, 5.4.1): from the LLRs of f_0 to f_(E-1) to those of d. */
public final class RateRecovery {
  /** The LLR of a shortened bit. It outweighs any sum of others, and N of it do not overflow. */
  public static final float CERTAIN = 0x1p100f;

  private final PolarCode code;
  private final short[] targets;
  private final float[] mother;

  public RateRecovery(PolarCode code) {
    this.code = code;
    targets = new short[code.codedBits()];
    short[] sources = code.isUplink() ? Triangle.sources(code.codedBits()) : null;
    for (int k = 0; k < targets.length; k++) {
      int n = (code.firstSent() + (sources == null ? k : sources[k])) % code.length();
      targets[k] = (short) code.subBlockSource(n);
    }
    mother = new float[code.length()];
  }

  /**
   * Returns N LLRs, in an array that the next call overwrites and the caller may too. Repeats are
   * added up, a punctured bit has 0, and a shortened one {@link #CERTAIN}.
   */
  public float[] recover(float[] llrs, int offset) {
    Arrays.fill(mother, 0);
    for (int k = 0; k < targets.length; k++) {
      mother[targets[k]] += llrs[offset + k];
    }
    if (code.rateMatching() == RateMatching.SHORTENING) {
      for (int n = code.codedBits(); n < code.length(); n++) {
        mother[code.subBlockSource(n)] = CERTAIN;
      }
    }
    return mother;
  }
}
