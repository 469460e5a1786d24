package dev.dcigen.coding.internal.polar;

import dev.dcigen.coding.RateMatching;
import java.util.Arrays;

/**
 * The polar code of one block (TS 38.212, 5.3.1 and 5.4.1.1): its length, and what each input u_n
 * carries. Immutable. The sizes must have been checked.
 */
public final class PolarCode {
  /** The most bits that the input interleaver takes. */
  public static final int MAX_INTERLEAVED_BITS = 164;

  /** The most bits that rate matching gives (5.4.1.3). */
  public static final int MAX_CODED_BITS = 8192;

  private static final int MIN_ORDER = 5;

  private enum Input {
    FROZEN,
    INFORMATION,
    PARITY_CHECK
  }

  private final boolean uplink;
  private final int blockBits;
  private final int codedBits;
  private final int length;
  private final RateMatching rateMatching;
  private final Input[] inputs;
  private final short[] inputOfBit;

  private PolarCode(boolean uplink, int blockBits, int codedBits) {
    this.uplink = uplink;
    this.blockBits = blockBits;
    this.codedBits = codedBits;
    length = 1 << order(uplink ? 10 : 9);
    rateMatching = chooseRateMatching();
    inputs = assignInputs();
    inputOfBit = placeBits();
  }

  /** The code of 7.3.3 and 7.3.4 for K bits, with the CRC, in E. */
  public static PolarCode downlink(int blockBits, int codedBits) {
    return new PolarCode(false, blockBits, codedBits);
  }

  /** The code of 6.3.1.3.1 and 6.3.1.4.1 for K bits, with the CRC, in E. */
  public static PolarCode uplink(int blockBits, int codedBits) {
    return new PolarCode(true, blockBits, codedBits);
  }

  /** n_PC of an uplink block of K bits (6.3.1.3.1). */
  public static int uplinkParityChecks(int blockBits) {
    return blockBits <= 25 ? 3 : 0;
  }

  /** An uplink code interleaves its coded bits, and a downlink code its input. */
  public boolean isUplink() {
    return uplink;
  }

  /** K, which counts the CRC but not the parity checks. */
  public int blockBits() {
    return blockBits;
  }

  /** E. */
  public int codedBits() {
    return codedBits;
  }

  /** N. */
  public int length() {
    return length;
  }

  /** n_PC. */
  public int parityChecks() {
    return uplink ? uplinkParityChecks(blockBits) : 0;
  }

  public RateMatching rateMatching() {
    return rateMatching;
  }

  /** Whether u_n is always 0. */
  public boolean isFrozen(int n) {
    return inputs[n] == Input.FROZEN;
  }

  /** Whether u_n is a bit of the block. */
  public boolean isInformation(int n) {
    return inputs[n] == Input.INFORMATION;
  }

  /** Whether u_n is the sum of the information bits among u_(n-5), u_(n-10) and so on. */
  public boolean isParityCheck(int n) {
    return inputs[n] == Input.PARITY_CHECK;
  }

  /** The n for which u_n is c_k. It takes in the input interleaver. */
  public int inputOf(int k) {
    return inputOfBit[k];
  }

  /** J(n) of 5.4.1.1: y_n is d_J(n). */
  public int subBlockSource(int n) {
    int shift = Integer.numberOfTrailingZeros(length) - 5;
    return n + ((PolarTables.SUB_BLOCK_INTERLEAVER[n >>> shift] - (n >>> shift)) << shift);
  }

  /** The n for which e_0 is y_n (5.4.1.2). */
  public int firstSent() {
    return rateMatching == RateMatching.PUNCTURING ? length - codedBits : 0;
  }

  private int order(int maxOrder) {
    int forCodedBits = ceilLog2(codedBits);
    boolean justOverHalf = 16 * codedBits <= 9 << forCodedBits;
    if (justOverHalf && 16 * blockBits < 9 * codedBits) {
      forCodedBits--;
    }
    int forLowestRate = ceilLog2(8 * blockBits);
    return Math.max(Math.min(Math.min(forCodedBits, forLowestRate), maxOrder), MIN_ORDER);
  }

  private RateMatching chooseRateMatching() {
    if (codedBits >= length) {
      return RateMatching.REPETITION;
    }
    return 16 * blockBits <= 7 * codedBits ? RateMatching.PUNCTURING : RateMatching.SHORTENING;
  }

  private Input[] assignInputs() {
    int[] best = mostReliable(blockBits + parityChecks());
    Input[] assigned = new Input[length];
    Arrays.fill(assigned, Input.FROZEN);
    for (int i = 0; i < best.length; i++) {
      assigned[best[i]] = i < blockBits ? Input.INFORMATION : Input.PARITY_CHECK;
    }
    if (parityChecks() > 0 && codedBits - blockBits + 3 > 192) {
      // Only the two least reliable inputs stay checks. The third moves to the lightest row.
      assigned[best[blockBits]] = Input.INFORMATION;
      assigned[lightestRow(best)] = Input.PARITY_CHECK;
    }
    return assigned;
  }

  /** The inputs that are not frozen, the most reliable first. */
  private int[] mostReliable(int count) {
    boolean[] unusable = frozenByRateMatching();
    int[] best = new int[count];
    for (int i = PolarTables.SEQUENCE.length - 1, found = 0; found < count; i--) {
      int n = PolarTables.SEQUENCE[i];
      if (n < length && !unusable[n]) {
        best[found++] = n;
      }
    }
    return best;
  }

  private boolean[] frozenByRateMatching() {
    boolean[] frozen = new boolean[length];
    int firstUnsent = rateMatching == RateMatching.PUNCTURING ? 0 : codedBits;
    for (int i = 0; i < length - codedBits; i++) {
      frozen[subBlockSource(firstUnsent + i)] = true;
    }
    if (rateMatching == RateMatching.PUNCTURING) {
      int sixteenths =
          4 * codedBits >= 3 * length ? 12 * length - 8 * codedBits : 9 * length - 4 * codedBits;
      Arrays.fill(frozen, 0, (sixteenths + 15) / 16, true);
    }
    return frozen;
  }

  /** Among the K most reliable inputs, the first with the least row weight, 2^bitCount(n). */
  private int lightestRow(int[] best) {
    int lightest = best[0];
    for (int i = 1; i < blockBits; i++) {
      if (Integer.bitCount(best[i]) < Integer.bitCount(lightest)) {
        lightest = best[i];
      }
    }
    return lightest;
  }

  private short[] placeBits() {
    int[] order = uplink ? null : inputInterleaver(blockBits);
    short[] places = new short[blockBits];
    for (int n = 0, k = 0; n < length; n++) {
      if (isInformation(n)) {
        places[order == null ? k : order[k]] = (short) n;
        k++;
      }
    }
    return places;
  }

  /** The pattern of 5.3.1.1: c'_k is c_pattern[k]. */
  private static int[] inputInterleaver(int blockBits) {
    int unused = MAX_INTERLEAVED_BITS - blockBits;
    int[] pattern = new int[blockBits];
    int k = 0;
    for (int source : PolarTables.INPUT_INTERLEAVER) {
      if (source >= unused) {
        pattern[k++] = source - unused;
      }
    }
    return pattern;
  }

  private static int ceilLog2(int value) {
    return 32 - Integer.numberOfLeadingZeros(value - 1);
  }
}
