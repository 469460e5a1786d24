package dev.dcigen.coding.internal.uci;

import dev.dcigen.coding.RateMatching;
import dev.dcigen.coding.Verdict;
import dev.dcigen.coding.internal.Scrambler;
import dev.dcigen.coding.internal.Trace;

/** One of the ways to code UCI, set up for its sizes. Immutable. */
public interface UciScheme {
  /** Encodes one payload after another. */
  interface Encoding {
    /** Returns the coded bits, in an array that the next call overwrites. */
    long[] encode(long[] payload, Trace trace);
  }

  /** Decodes one block after another. */
  interface Decoding {
    /** Takes descrambled LLRs, and overwrites the payload. */
    Verdict decode(float[] llrs, long[] payload);
  }

  int codeBlocks();

  /** L of each code block. */
  int crcBits();

  /** N of each code block. */
  int motherBits();

  RateMatching rateMatching();

  /** The placeholder {@code x} or {@code y} that a coded bit is, or else 0. */
  default char placeholder(int index) {
    return 0;
  }

  /** The encoding scrambles, since that depends on the placeholders. */
  Encoding newEncoding(Scrambler scrambler);

  Decoding newDecoding(int listSize, Scrambler scrambler);
}
