package dev.dcigen.coding;

import dev.dcigen.coding.internal.uci.UciScheme;
import dev.dcigen.runtime.internal.Words;

/**
 * Decodes UCI with one {@link UciCode}. It can be used again and again, by one thread.
 *
 * <p>Up to 11 bits, it finds the most likely payload. It ignores the LLR of a placeholder x, and
 * counts that of a y for the bit before; 0 will do at either.
 */
public final class UciDecoder extends Decoder<UciResult> {
  private final UciCode code;
  private final UciScheme.Decoding decoding;
  private final long[] payload;

  UciDecoder(UciCode code, int listSize) {
    super(code.codedBits(), listSize);
    this.code = code;
    decoding = code.scheme().newDecoding(listSize, scrambler);
    payload = Words.allocate(code.size());
  }

  /** The code that this decoder was made from. */
  public UciCode code() {
    return code;
  }

  /** Undoes {@link UciEncoder#scrambling} in the blocks that follow. Allocates nothing. */
  public UciDecoder scrambling(int init) {
    scrambler.start(init);
    return this;
  }

  /** Takes the blocks that follow as unscrambled. */
  public UciDecoder noScrambling() {
    scrambler.stop();
    return this;
  }

  @Override
  public UciResult newResult() {
    return new UciResult();
  }

  @Override
  void fill(UciResult result, float[] llrs) {
    Verdict verdict = decoding.decode(llrs, payload);
    result.set(verdict, payload, code.size(), code.crcBits(), listSize);
  }
}
