package dev.dcigen.coding.internal.uci;

import dev.dcigen.coding.RateMatching;
import dev.dcigen.coding.internal.Scrambler;

/** UCI of 1 to 11 bits: one {@link SmallCode}, repeated or cut short (TS 38.212, 5.4.3). */
public final class SmallScheme implements UciScheme {
  /** The largest payload. */
  public static final int MAX_SIZE = 11;

  private final SmallCode code;
  private final int codedBits;

  public SmallScheme(int size, int codedBits, int modulationOrder) {
    code = SmallCode.of(size, modulationOrder);
    this.codedBits = codedBits;
  }

  @Override
  public int codeBlocks() {
    return 1;
  }

  @Override
  public int crcBits() {
    return 0;
  }

  @Override
  public int motherBits() {
    return code.length();
  }

  @Override
  public RateMatching rateMatching() {
    return codedBits < code.length() ? RateMatching.PUNCTURING : RateMatching.REPETITION;
  }

  @Override
  public char placeholder(int index) {
    int n = index % code.length();
    if (code.xs() << n < 0) {
      return 'x';
    }
    return code.ys() << n < 0 ? 'y' : 0;
  }

  @Override
  public Encoding newEncoding(Scrambler scrambler) {
    return new SmallEncoding(code, codedBits, scrambler);
  }

  @Override
  public Decoding newDecoding(int listSize, Scrambler scrambler) {
    return new SmallDecoding(code, scrambler);
  }
}
