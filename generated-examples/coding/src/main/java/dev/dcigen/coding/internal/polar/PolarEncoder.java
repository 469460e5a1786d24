package dev.dcigen.coding.internal.polar;

import dev.dcigen.coding.internal.Trace;
import dev.dcigen.coding.internal.bits.BitMoves;
import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.runtime.internal.Words;
import org.jspecify.annotations.Nullable;

/** From a block with its CRC to its rate-matched bits (TS 38.212, 5.3.1 and 5.4.1). */
public final class PolarEncoder {
  private final PolarCode code;
  private final BitMoves placement;
  private final ParityChecks parityChecks;
  private final BitMoves subBlocks;
  private final @Nullable Triangle triangle;
  private final long[] word;
  private final long[] circularBuffer;
  private final long[] selected;
  private final long[] interleaved;

  public PolarEncoder(PolarCode code) {
    this.code = code;
    placement = BitMoves.of(code.blockBits(), 1, k -> k, code::inputOf);
    parityChecks = new ParityChecks(code);
    int subBlock = code.length() / 32;
    subBlocks = BitMoves.of(code.length(), subBlock, code::subBlockSource, n -> n);
    triangle = code.isUplink() ? new Triangle(code.codedBits()) : null;
    word = Words.allocate(code.length());
    circularBuffer = Packed.withSpareWord(code.length());
    selected = Packed.withSpareWord(code.codedBits());
    interleaved = Packed.withSpareWord(code.codedBits());
  }

  /** Returns the E bits, in an array that the next call overwrites. */
  public long[] encode(long[] block, Trace trace) {
    placement.apply(block, word);
    if (!code.isUplink() && trace != Trace.NONE) {
      trace.add("interleaved", "TS 38.212, 5.3.1.1", informationBits(), code.blockBits());
    }
    parityChecks.addTo(word);
    trace.add("polarInput", "TS 38.212, 5.3.1.2", word, code.length());
    PolarTransform.apply(word);
    trace.add("polarOutput", "TS 38.212, 5.3.1.2", word, code.length());
    subBlocks.apply(word, circularBuffer);
    trace.add("subBlockInterleaved", "TS 38.212, 5.4.1.1", circularBuffer, code.length());
    select();
    trace.add("selected", "TS 38.212, 5.4.1.2", selected, code.codedBits());
    if (triangle == null) {
      return selected;
    }
    triangle.interleave(selected, interleaved);
    trace.add("channelInterleaved", "TS 38.212, 5.4.1.3", interleaved, code.codedBits());
    return interleaved;
  }

  private void select() {
    if (code.length() == 32) {
      circularBuffer[0] |= circularBuffer[0] >>> 32;
    }
    // Only repetition goes round, and it starts from 0, so no word straddles the end.
    int first = code.firstSent();
    int last = code.length() - 1;
    for (int i = 0; i < selected.length - 1; i++) {
      selected[i] = Packed.window(circularBuffer, (first + 64 * i) & last);
    }
    Packed.trim(selected, code.codedBits());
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
