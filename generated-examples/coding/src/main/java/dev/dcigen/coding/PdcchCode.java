package dev.dcigen.coding;

import dev.dcigen.coding.internal.DciTable;
import dev.dcigen.coding.internal.bits.AffineMap;
import dev.dcigen.coding.internal.polar.PolarCode;
import dev.dcigen.runtime.Crc;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import org.jspecify.annotations.Nullable;

/**
 * The channel code of a DCI (TS 38.212, 7.3.2 to 7.3.4) for one payload size and aggregation level.
 * It is immutable, so threads may share it.
 *
 * <pre>{@code
 * PdcchCode code = PdcchCode.atLevel(39, 4);
 * BitString coded = code.newEncoder().encode(payload, 0x4601);
 * PdcchResult result = code.newDecoder().rnti(0x4601).decode(llrs);
 * }</pre>
 */
public final class PdcchCode {
  /** The coded bits in one control channel element. */
  public static final int BITS_PER_CCE = 108;

  /** The least size of a DCI: a shorter format gets zeros up to this (7.3.1). */
  public static final int MIN_SIZE = 12;

  private static final int MAX_SIZE = PolarCode.MAX_INTERLEAVED_BITS - Crc.BITS;

  private final int size;
  private final PolarCode polar;
  // Only encoders need it. Threads that race to make it get equal, immutable tables.
  private @Nullable AffineMap table;

  private PdcchCode(int size, PolarCode polar) {
    this.size = size;
    this.polar = polar;
  }

  /**
   * The code for a payload of 12 to 140 bits, without the CRC, in 108, 216, 432, 864 or 1728.
   *
   * @throws DciException if there is no such code
   */
  public static PdcchCode of(int size, int codedBits) {
    if (size < MIN_SIZE) {
      throw noCode(
          size, "TS 38.212, 7.3.1 pads a format to " + MIN_SIZE + " bits, so some are missing");
    }
    if (size > MAX_SIZE) {
      throw noCode(size, "the most is " + MAX_SIZE + " (TS 38.212, 5.3.1.1)");
    }
    int blockBits = size + Crc.BITS;
    if (size > maxSize(codedBits)) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "a DCI of "
              + size
              + " bits has "
              + blockBits
              + " with its CRC, which do not fit "
              + codedBits
              + " coded bits (TS 38.212, 5.3.1)");
    }
    return new PdcchCode(size, PolarCode.downlink(blockBits, codedBits));
  }

  /** As {@link #of}, for aggregation level 1, 2, 4, 8 or 16. */
  public static PdcchCode atLevel(int size, int aggregationLevel) {
    if (!isLevel(aggregationLevel)) {
      throw new DciException(
          Reason.OUT_OF_RANGE,
          "aggregation level " + aggregationLevel + " is not 1, 2, 4, 8 or 16");
    }
    return of(size, aggregationLevel * BITS_PER_CCE);
  }

  /**
   * The largest payload that has a code: 84 bits in 108, and 140 in more.
   *
   * @throws DciException if no aggregation level has this many coded bits
   */
  public static int maxSize(int codedBits) {
    if (codedBits % BITS_PER_CCE != 0 || !isLevel(codedBits / BITS_PER_CCE)) {
      throw new DciException(
          Reason.WRONG_LENGTH,
          "a PDCCH has 108, 216, 432, 864 or 1728 coded bits (108 for each CCE), not " + codedBits);
    }
    return Math.min(MAX_SIZE, codedBits - Crc.BITS);
  }

  private static DciException noCode(int size, String reason) {
    return new DciException(
        Reason.OUT_OF_RANGE, "a DCI of size " + size + " has no code: " + reason);
  }

  private static boolean isLevel(int level) {
    return level <= 16 && level > 0 && Integer.bitCount(level) == 1;
  }

  /** The bits of a payload, A. */
  public int size() {
    return size;
  }

  /** The bits that are sent, E. */
  public int codedBits() {
    return polar.codedBits();
  }

  /** The number of control channel elements. */
  public int aggregationLevel() {
    return codedBits() / BITS_PER_CCE;
  }

  /** The length of the polar code before rate matching, N. */
  public int motherBits() {
    return polar.length();
  }

  /** How N bits become E. */
  public RateMatching rateMatching() {
    return polar.rateMatching();
  }

  /**
   * An encoder, which does not scramble until it is told to. The first one sets up a table of 2 KB
   * for each byte of payload and RNTI, which later ones share.
   */
  public PdcchEncoder newEncoder() {
    AffineMap map = table;
    if (map == null) {
      map = DciTable.tabulate(size, polar);
      table = map;
    }
    return new PdcchEncoder(this, map);
  }

  /** A decoder with a list of 8, which takes any RNTI and does not descramble until it is told. */
  public PdcchDecoder newDecoder() {
    return newDecoder(Decoder.DEFAULT_LIST_SIZE);
  }

  /** As {@link #newDecoder()}, with a list of 1 to 32 paths. */
  public PdcchDecoder newDecoder(int listSize) {
    return new PdcchDecoder(this, listSize);
  }

  PolarCode polar() {
    return polar;
  }

  @Override
  public String toString() {
    return "DCI of " + size + " bits in " + codedBits();
  }
}
