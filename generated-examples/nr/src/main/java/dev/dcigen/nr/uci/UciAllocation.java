package dev.dcigen.nr.uci;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How UCI shares a PUSCH (TS 38.212, 6.3.2.4). Immutable. */
public final class UciAllocation {
  private final List<CodedUci> sequences;
  private final int reservedSymbols;
  private final Set<UciType> dropped;

  UciAllocation(List<CodedUci> sequences, int reservedSymbols, Set<UciType> dropped) {
    this.sequences = List.copyOf(sequences);
    this.reservedSymbols = reservedSymbols;
    this.dropped = Set.copyOf(dropped);
  }

  /** The up to three sequences of 6.3.2.1 that are encoded, in the order of their positions. */
  public List<CodedUci> sequences() {
    return sequences;
  }

  /** The sequence of 6.3.2.1 that holds this kind, if it is sent. */
  public Optional<CodedUci> sequenceOf(UciType type) {
    return sequences.stream().filter(s -> s.contents().containsKey(type)).findFirst();
  }

  /** Q' of the sequence that holds this kind, or 0 if it is not sent (6.3.2.4). */
  public int symbols(UciType type) {
    return sequenceOf(type).map(CodedUci::symbols).orElse(0);
  }

  /** The resource elements that 6.2.7 reserves for up to 2 HARQ-ACK bits, or 0 if it does not. */
  public int reservedSymbols() {
    return reservedSymbols;
  }

  /** The UCI of priority index 0 that would need a fourth sequence (TS 38.213, 9). */
  public Set<UciType> dropped() {
    return dropped;
  }

  @Override
  public String toString() {
    return sequences + ", " + reservedSymbols + " reserved, dropped " + dropped;
  }
}
