package dev.dcigen.nr.uci;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Map;

/** One UCI bit sequence (TS 38.212, 6.3.2.1) and its share of the PUSCH (6.3.2.4). Immutable. */
public final class CodedUci {
  /** The rule that rate matches and multiplexes a sequence, whatever it holds (6.3.2.4.1.6). */
  public enum Position {
    /** The sequence a, treated as HARQ-ACK, CG-UCI or both (6.3.2.4.1.1, .4 and .5). */
    HARQ_ACK,
    /** The sequence a(1), treated as CSI part 1 (6.3.2.4.1.2). */
    CSI_PART_1,
    /** The sequence a(2), treated as CSI part 2 (6.3.2.4.1.3). */
    CSI_PART_2
  }

  private final Position position;
  private final Arrangement.Sequence sequence;
  private final int symbols;
  private final int codedBits;

  CodedUci(Position position, Arrangement.Sequence sequence, int symbols, int codedBits) {
    this.position = position;
    this.sequence = sequence;
    this.symbols = symbols;
    this.codedBits = codedBits;
  }

  /** Which of the three sequences of 6.3.2.1 this is. */
  public Position position() {
    return position;
  }

  /**
   * The bits of each kind in the sequence, in their order. Empty for the two zeros of 6.3.2.1.1.
   */
  public Map<UciType, Integer> contents() {
    return sequence.contents();
  }

  /**
   * A of 6.3.2.1: the contents, and the zeros that bring HARQ-ACK to two bits where it needs them.
   */
  public int bits() {
    return sequence.bits();
  }

  /** L of 6.3.2.4: 0 for small block lengths, else the 6 or 11 CRC bits of each code block. */
  public int crcBits() {
    return sequence.crcBits();
  }

  /** Q' of 6.3.2.4, the coded modulation symbols per layer. It is 0 where no room is left. */
  public int symbols() {
    return symbols;
  }

  /** E_UCI of 6.3.2.4: the symbols times the layers and the modulation order. */
  public int codedBits() {
    return codedBits;
  }

  /**
   * Builds the bit sequence of 6.3.2.1 from the kinds in {@link #contents}; others are not read.
   *
   * @throws DciException if one of them is missing or has another length
   */
  public BitString sequence(Map<UciType, BitString> uci) {
    BitString result = BitString.EMPTY;
    for (Map.Entry<UciType, Integer> entry : contents().entrySet()) {
      BitString bits = uci.getOrDefault(entry.getKey(), BitString.EMPTY);
      if (bits.length() != entry.getValue()) {
        throw new DciException(
            Reason.WRONG_LENGTH,
            entry.getKey() + " has " + bits.length() + " bits, not " + entry.getValue());
      }
      result = result.concat(bits);
    }
    return result.concat(BitString.zeros(sequence.padding()));
  }

  @Override
  public String toString() {
    return contents() + " as " + position + " in " + symbols + " symbols";
  }
}
