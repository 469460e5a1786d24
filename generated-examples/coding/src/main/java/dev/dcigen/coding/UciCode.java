package dev.dcigen.coding;

import dev.dcigen.coding.internal.Checks;
import dev.dcigen.coding.internal.uci.PolarScheme;
import dev.dcigen.coding.internal.uci.Segmentation;
import dev.dcigen.coding.internal.uci.SmallScheme;
import dev.dcigen.coding.internal.uci.UciScheme;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;

/**
 * The channel code of UCI (TS 38.212, 6.3.1.2 to 6.3.1.5) for one payload size and number of coded
 * bits. UCI on PUSCH has the same codes. It is immutable, so threads may share it.
 *
 * <pre>{@code
 * UciCode code = UciCode.of(20, 96);
 * BitString coded = code.newEncoder().encode(payload);
 * UciResult result = code.newDecoder().decode(llrs);
 * }</pre>
 */
public final class UciCode {
  // A slot of 275 resource blocks, with four layers of 256QAM.
  private static final int MAX_CODED_BITS = 275 * 12 * 14 * 4 * 8;

  private final int size;
  private final int codedBits;
  private final UciScheme scheme;

  private UciCode(int size, int codedBits, UciScheme scheme) {
    this.size = size;
    this.codedBits = codedBits;
    this.scheme = scheme;
  }

  /**
   * The code for a payload of 3 to 1706 bits, without the CRC.
   *
   * @throws DciException if there is no such code
   */
  public static UciCode of(int size, int codedBits) {
    if (size == 1 || size == 2) {
      throw new DciException(
          Reason.AMBIGUOUS, "the code for UCI of 1 or 2 bits depends on the modulation order");
    }
    return of(size, codedBits, 1);
  }

  /**
   * The code for a payload of 1 to 1706 bits, without the CRC.
   *
   * <p>Up to 11 bits, 5.4.3 allows any number of coded bits. With too few, several payloads have
   * the same ones, and a decoder says {@link Verdict#AMBIGUOUS}.
   *
   * @param modulationOrder 1 for pi/2-BPSK, 2, 4, 6 or 8; it matters only for 1 and 2 bits
   * @throws DciException if there is no such code
   */
  public static UciCode of(int size, int codedBits, int modulationOrder) {
    if (size < 1 || size > Segmentation.MAX_SIZE) {
      throw new DciException(
          Reason.OUT_OF_RANGE,
          "UCI of "
              + size
              + " bits has no code: its size must be 1 to "
              + Segmentation.MAX_SIZE
              + " (TS 38.212, 5.2.1)");
    }
    Checks.range("the number of coded bits", codedBits, 1, MAX_CODED_BITS);
    if (!List.of(1, 2, 4, 6, 8).contains(modulationOrder)) {
      throw new DciException(
          Reason.OUT_OF_RANGE, "modulation order " + modulationOrder + " is not 1, 2, 4, 6 or 8");
    }
    UciScheme scheme =
        size <= SmallScheme.MAX_SIZE
            ? new SmallScheme(size, codedBits, modulationOrder)
            : new PolarScheme(size, codedBits);
    return new UciCode(size, codedBits, scheme);
  }

  /** The bits of a payload, A. */
  public int size() {
    return size;
  }

  /** The bits that are sent, E, of all code blocks together. */
  public int codedBits() {
    return codedBits;
  }

  /** The number of code blocks, C: 1 or 2. */
  public int codeBlocks() {
    return scheme.codeBlocks();
  }

  /** The CRC bits of each code block, L: 0 up to 11 bits, 6 up to 19, and then 11. */
  public int crcBits() {
    return scheme.crcBits();
  }

  /** The length of each code block before rate matching, N. */
  public int motherBits() {
    return scheme.motherBits();
  }

  /** How each code block gets from N bits to its share of E. */
  public RateMatching rateMatching() {
    return scheme.rateMatching();
  }

  /**
   * Writes bits as {@code 0} and {@code 1}, but with {@code x} and {@code y} where the codes for 1
   * and 2 bits have placeholders (5.3.3.1 and 5.3.3.2).
   *
   * @param coded unscrambled coded bits
   * @throws DciException if there are not {@link #codedBits} of them
   */
  public String withPlaceholders(BitString coded) {
    Checks.length("coded bits", coded.length(), codedBits);
    char[] text = coded.toString().toCharArray();
    for (int i = 0; i < text.length; i++) {
      char placeholder = scheme.placeholder(i);
      if (placeholder != 0) {
        text[i] = placeholder;
      }
    }
    return new String(text);
  }

  /** An encoder, which does not scramble until it is told to. */
  public UciEncoder newEncoder() {
    return new UciEncoder(this);
  }

  /** A decoder with a list of 8, which does not descramble until it is told to. */
  public UciDecoder newDecoder() {
    return newDecoder(Decoder.DEFAULT_LIST_SIZE);
  }

  /** As {@link #newDecoder()}, with a list of 1 to 32 paths. Up to 11 bits need no list. */
  public UciDecoder newDecoder(int listSize) {
    return new UciDecoder(this, listSize);
  }

  UciScheme scheme() {
    return scheme;
  }

  @Override
  public String toString() {
    return "UCI of " + size + (size == 1 ? " bit in " : " bits in ") + codedBits;
  }
}
