package dev.dcigen.coding.internal.uci;

import dev.dcigen.coding.internal.Scrambler;
import dev.dcigen.coding.internal.Trace;
import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.runtime.internal.Words;

/** Encodes 1 to 11 bits, and scrambles them around the placeholders (TS 38.211, 6.3.1.1). */
final class SmallEncoding implements UciScheme.Encoding {
  private final SmallCode code;
  private final int codedBits;
  private final Scrambler scrambler;
  private final long[] coded;
  private final long[] xs;
  private final long[] ys;

  SmallEncoding(SmallCode code, int codedBits, Scrambler scrambler) {
    this.code = code;
    this.codedBits = codedBits;
    this.scrambler = scrambler;
    coded = Words.allocate(codedBits);
    xs = rateMatch(code.xs(), Words.allocate(codedBits));
    ys = rateMatch(code.ys(), Words.allocate(codedBits));
  }

  @Override
  public long[] encode(long[] payload, Trace trace) {
    int codeword = code.codeword((int) Words.get(payload, 0, code.size()));
    coded[0] = (long) codeword << 32;
    trace.add("encoded", "TS 38.212, 5.3.3", coded, code.length());
    rateMatch(codeword, coded);
    trace.add("rateMatched", "TS 38.212, 5.4.3", coded, codedBits);
    if (scrambler.isOn()) {
      scramble(scrambler.sequence());
    }
    return coded;
  }

  private long[] rateMatch(int codeword, long[] words) {
    int length = code.length();
    long repeated = (long) codeword << 32;
    for (int done = length; done < 64; done *= 2) {
      repeated |= repeated >>> done;
    }
    int step = 64 % length;
    for (int i = 0; i < words.length; i++) {
      words[i] = repeated;
      // The next word starts this much later in the period, and ends as it did a period before.
      repeated = repeated << step | repeated << step >>> length;
    }
    Packed.trim(words, codedBits);
    return words;
  }

  /** An x stays 1, and a y is inverted with the bit before it, which is in the same word. */
  private void scramble(long[] sequence) {
    for (int i = 0; i < coded.length; i++) {
      coded[i] ^= (sequence[i] & ~(xs[i] | ys[i])) | (sequence[i] >>> 1 & ys[i]);
    }
  }
}
