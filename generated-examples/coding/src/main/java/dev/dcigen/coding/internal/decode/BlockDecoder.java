package dev.dcigen.coding.internal.decode;

import dev.dcigen.coding.Verdict;
import dev.dcigen.coding.internal.Checks;
import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.coding.internal.polar.PolarCode;
import dev.dcigen.coding.internal.polar.RateRecovery;
import dev.dcigen.runtime.internal.Words;
import java.util.Arrays;

/** Decodes one polar code block by successive cancellation, which follows a single path. */
public final class BlockDecoder {
  /** The longest list. */
  public static final int MAX_LIST_SIZE = 32;

  private final PolarCode code;
  private final RateRecovery recovery;
  private final float[] llrs;
  private final byte[] sums;
  private final long[] inputs;
  private final long[] block;
  private int parities;
  private int guesses;

  public BlockDecoder(PolarCode code, int listSize) {
    Checks.range("list size", listSize, 1, MAX_LIST_SIZE);
    this.code = code;
    recovery = new RateRecovery(code);
    llrs = new float[2 * code.length()];
    sums = new byte[code.length()];
    inputs = Words.allocate(code.length());
    block = Words.allocate(code.blockBits());
  }

  /** Decodes the E descrambled LLRs at an offset. */
  public Verdict decode(float[] received, int offset, BlockCheck check) {
    System.arraycopy(recovery.recover(received, offset), 0, llrs, code.length(), code.length());
    Arrays.fill(inputs, 0);
    parities = 0;
    guesses = 0;
    descend(0, code.length());
    Arrays.fill(block, 0);
    for (int k = 0; k < code.blockBits(); k++) {
      Packed.xor(block, k, Packed.bit(inputs, code.inputOf(k)));
    }
    if (guesses == code.blockBits()) {
      return Verdict.NO_SIGNAL;
    }
    if (!check.passes(block)) {
      return Verdict.CRC_FAILED;
    }
    return guesses > 0 ? Verdict.AMBIGUOUS : Verdict.CRC_PASSED;
  }

  /** c_0 to c_(K-1) of the path that passed, or else of the best one. */
  public long[] block() {
    return block;
  }

  /** How many candidates the last block's CRC was tried on. */
  public int pathsTested() {
    return 1;
  }

  /** Decides the inputs from {@code first} on, whose LLRs are at {@code size} to twice that. */
  private void descend(int first, int size) {
    if (size == 1) {
      decide(first);
      return;
    }
    int half = size / 2;
    for (int i = 0; i < half; i++) {
      float a = llrs[size + i];
      float b = llrs[size + half + i];
      llrs[half + i] = Math.signum(a) * Math.signum(b) * Math.min(Math.abs(a), Math.abs(b));
    }
    descend(first, half);
    for (int i = 0; i < half; i++) {
      llrs[half + i] = llrs[size + half + i] + (1 - 2 * sums[first + i]) * llrs[size + i];
    }
    descend(first + half, half);
    for (int i = first; i < first + half; i++) {
      sums[i] ^= sums[i + half];
    }
  }

  private void decide(int n) {
    int bit = 0;
    if (code.isParityCheck(n)) {
      bit = parities >>> n % 5 & 1;
    } else if (code.isInformation(n)) {
      bit = llrs[1] < 0 ? 1 : 0;
      guesses += llrs[1] == 0 ? 1 : 0;
      parities ^= bit << n % 5;
    }
    sums[n] = (byte) bit;
    Packed.xor(inputs, n, bit);
  }
}
