package dev.dcigen.coding;

import dev.dcigen.coding.internal.Checks;
import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a decoder found, and how far it can be trusted. It changes only when it is passed to a
 * decoder to be filled again. Only {@link #payload} and {@link #bestGuess} allocate. While it is
 * empty, each question is refused with a {@link DciException}.
 */
public abstract class DecodeResult {
  private final long[] words;
  private @Nullable Verdict verdict;
  private int size;
  private int checkBits;
  private int listSize;

  DecodeResult(int maxSize) {
    words = Words.allocate(maxSize);
  }

  final void clear() {
    verdict = null;
  }

  /** Takes the first {@code size} bits as the payload. */
  final void set(Verdict verdict, long[] bits, int size, int checkBits, int listSize) {
    System.arraycopy(bits, 0, words, 0, (size + 63) / 64);
    Packed.trim(words, size);
    this.verdict = verdict;
    this.size = size;
    this.checkBits = checkBits;
    this.listSize = listSize;
  }

  /** What the decoder made of the block. */
  public final Verdict verdict() {
    if (verdict == null) {
      throw new DciException(Reason.NO_PAYLOAD, "no block has been decoded into this result");
    }
    return verdict;
  }

  /**
   * Whether the block has a CRC, it holds, and the LLRs decided the bits. See {@link #hasPayload}
   * for UCI of up to 11 bits, which has none.
   */
  public final boolean crcOk() {
    return verdict() == Verdict.CRC_PASSED;
  }

  /** Whether there is a payload: its CRC holds, or it has none and fits better than any other. */
  public final boolean hasPayload() {
    return crcOk() || verdict() == Verdict.MOST_LIKELY;
  }

  /**
   * The payload, without the CRC.
   *
   * @throws DciException unless {@link #hasPayload}
   */
  public final BitString payload() {
    requirePayload();
    return bestGuess();
  }

  /** As {@link #payload}, packed into bytes. The last one is filled up with zeros. */
  public final void copyPayload(byte[] bytes, int offset) {
    requirePayload();
    Checks.bitsFit("payload bits", size, offset, bytes);
    Words.store(bytes, offset, size, words);
  }

  /** The payload if there is one, and otherwise the decoder's best candidate, which is suspect. */
  public final BitString bestGuess() {
    verdict();
    return Packed.toBitString(words, size);
  }

  /**
   * How many bits checked each candidate: for a DCI 24, or 8 if the RNTI is not known; for UCI 0, 6
   * or 11 in each code block.
   */
  public final int checkBits() {
    verdict();
    return checkBits;
  }

  /**
   * About how often noise passes the CRC with this decoder: the chance that one of its list's paths
   * passes {@link #checkBits} bits. Of two code blocks, it is that of one. It is 1 without a CRC.
   */
  public final double falseAlarmProbability() {
    return 1 - Math.pow(1 - Math.scalb(1.0, -checkBits()), listSize);
  }

  final void requirePayload() {
    if (hasPayload()) {
      return;
    }
    throw switch (verdict()) {
      case CRC_FAILED -> new DciException(Reason.WRONG_CRC, "the CRC failed");
      case NO_SIGNAL -> new DciException(Reason.AMBIGUOUS, "the LLRs of the payload are all 0");
      default -> new DciException(Reason.AMBIGUOUS, "the LLRs fit several payloads equally well");
    };
  }

  /** The verdict, and the payload if there is one. */
  @Override
  public String toString() {
    if (verdict == null) {
      return "empty";
    }
    return hasPayload() ? verdict + " " + payload() : verdict.toString();
  }
}
