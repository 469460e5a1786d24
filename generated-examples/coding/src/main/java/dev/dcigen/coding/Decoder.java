package dev.dcigen.coding;

import dev.dcigen.coding.internal.Checks;
import dev.dcigen.coding.internal.Scrambler;
import dev.dcigen.coding.internal.SoftBits;
import dev.dcigen.coding.internal.decode.BlockDecoder;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;

/**
 * Turns LLRs into a payload. A decoder can be used again and again, by one thread.
 *
 * <p>An LLR is positive for a 0. Any scale will do, and so will infinities. NaN, and a length that
 * does not fit, are refused with a {@link DciException}. The LLRs are never changed. A result that
 * is passed to a call that is refused is left empty.
 *
 * @param <R> the kind of result
 */
public abstract class Decoder<R extends DecodeResult> {
  /** The paths that a polar decoder follows unless it is told otherwise. */
  public static final int DEFAULT_LIST_SIZE = 8;

  final int listSize;
  final Scrambler scrambler;
  private final int codedBits;
  private final SoftBits softBits;

  Decoder(int codedBits, int listSize) {
    this.listSize = Checks.range("list size", listSize, 1, BlockDecoder.MAX_LIST_SIZE);
    this.codedBits = codedBits;
    scrambler = new Scrambler(codedBits);
    softBits = new SoftBits(codedBits, scrambler);
  }

  /** An empty result, for the calls that allocate nothing to fill. */
  public abstract R newResult();

  /** Decodes a block, which has one LLR for each coded bit. */
  public final R decode(float[] llrs) {
    Checks.length("LLRs", llrs.length, codedBits);
    return decode(llrs, 0, newResult());
  }

  /** Decodes a block, which has one LLR of -128 to 127 for each coded bit. */
  public final R decode(byte[] llrs) {
    Checks.length("LLRs", llrs.length, codedBits);
    return decode(llrs, 0, newResult());
  }

  /** Decodes hard bits, each as certain as any other. */
  public final R decode(BitString coded) {
    Checks.length("coded bits", coded.length(), codedBits);
    byte[] llrs = new byte[codedBits];
    for (int i = 0; i < codedBits; i++) {
      llrs[i] = (byte) (coded.get(i) ? -1 : 1);
    }
    return decode(llrs);
  }

  /** Decodes the block at an offset into a result, and returns that. Allocates nothing. */
  public final R decode(float[] llrs, int offset, R result) {
    result.clear();
    fill(result, softBits.load(llrs, offset));
    return result;
  }

  /** Decodes the block at an offset into a result, and returns that. Allocates nothing. */
  public final R decode(byte[] llrs, int offset, R result) {
    result.clear();
    fill(result, softBits.load(llrs, offset));
    return result;
  }

  /** Decodes LLRs that are checked and descrambled. */
  abstract void fill(R result, float[] llrs);
}
