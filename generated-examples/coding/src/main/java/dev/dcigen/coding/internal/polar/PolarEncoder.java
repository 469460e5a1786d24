package dev.dcigen.coding.internal.polar;

import dev.dcigen.coding.internal.Trace;
import dev.dcigen.coding.internal.bits.BitMoves;
import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.runtime.internal.Words;
import java.util.Arrays;

/** From a block with its CRC to its rate-matched bits (TS 38.212, 5.3.1 and 5.4.1). */
public final class PolarEncoder {
  private final PolarCode code;
  private final BitMoves placement;
  private final BitMoves subBlocks;
  private final BitMoves channelInterleaver;
  private final long[] word;
  private final long[] circularBuffer;
  private final long[] selected;
  private final long[] interleaved;

  public PolarEncoder(PolarCode code) {
    this.code = code;
    placement = BitMoves.of(code.blockBits(), k -> k, code::inputOf);
    subBlocks = BitMoves.of(code.length(), code::subBlockSource, n -> n);
    short[] sources = Triangle.sources(code.isUplink() ? code.codedBits() : 0);
    channelInterleaver = BitMoves.of(sources.length, k -> sources[k], k -> k);
    word = Words.allocate(code.length());
    circularBuffer = Words.allocate(code.length());
    selected = Words.allocate(code.codedBits());
    interleaved = Words.allocate(code.codedBits());
  }

  /** Returns the E bits, in an array that the next call overwrites. */
  public long[] encode(long[] block, Trace trace) {
    int length = code.length();
    int codedBits = code.codedBits();
    placement.apply(block, word);
    if (code.parityChecks() > 0) {
      addParityChecks();
    }
    if (!code.isUplink() && trace != Trace.NONE) {
      trace.add("interleaved", "TS 38.212, 5.3.1.1", informationBits(), code.blockBits());
    }
    trace.add("polarInput", "TS 38.212, 5.3.1.2", word, length);
    PolarTransform.apply(word);
    trace.add("polarOutput", "TS 38.212, 5.3.1.2", word, length);
    subBlocks.apply(word, circularBuffer);
    trace.add("subBlockInterleaved", "TS 38.212, 5.4.1.1", circularBuffer, length);
    Arrays.fill(selected, 0);
    Words.copy(circularBuffer, code.firstSent(), selected, 0, Math.min(length, codedBits));
    Packed.repeat(selected, length, codedBits);
    trace.add("selected", "TS 38.212, 5.4.1.2", selected, codedBits);
    if (!code.isUplink()) {
      return selected;
    }
    channelInterleaver.apply(selected, interleaved);
    trace.add("channelInterleaved", "TS 38.212, 5.4.1.3", interleaved, codedBits);
    return interleaved;
  }

  private void addParityChecks() {
    int sums = 0;
    for (int n = 0; n < code.length(); n++) {
      if (code.isParityCheck(n)) {
        Packed.xor(word, n, sums >>> n % 5 & 1);
      } else {
        sums ^= Packed.bit(word, n) << n % 5;
      }
    }
  }

  private long[] informationBits() {
    long[] bits = Words.allocate(code.blockBits());
    for (int n = 0, k = 0; n < code.length(); n++) {
      if (code.isInformation(n)) {
        Packed.xor(bits, k++, Packed.bit(word, n));
      }
    }
    return bits;
  }
}
