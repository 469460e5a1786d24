package dev.dcigen.nr.uci;

import static dev.dcigen.nr.uci.UciType.CG_UCI;
import static dev.dcigen.nr.uci.UciType.CROSS_PRIORITY_HARQ_ACK;
import static dev.dcigen.nr.uci.UciType.CSI_PART_1;
import static dev.dcigen.nr.uci.UciType.CSI_PART_2;
import static dev.dcigen.nr.uci.UciType.HARQ_ACK;

import dev.dcigen.nr.ratematching.internal.Numbers;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The three bit sequences of TS 38.212, 6.3.2.1, named for the rule that rate matches each, and the
 * UCI that finds no place in them (TS 38.213, 9).
 */
record Arrangement(Sequence ack, Sequence part1, Sequence part2, Set<UciType> dropped) {

  /** The bits of each kind that is encoded in one sequence, and the zeros after them. */
  record Sequence(Map<UciType, Integer> contents, int padding) {
    /** The most bits that polar coding takes (5.2.1). */
    static final int MAX_BITS = 1706;

    int bits() {
      return contents.values().stream().mapToInt(Integer::intValue).sum() + padding;
    }

    boolean isEmpty() {
      return bits() == 0;
    }

    boolean has(UciType type) {
      return contents.containsKey(type);
    }

    /** L of 6.3.2.4.1, which is 11 also for two code blocks, and 0 for small block lengths. */
    int crcBits() {
      return bits() <= 11 ? 0 : bits() <= 19 ? 6 : 11;
    }

    /**
     * The kind whose offset applies: that of HARQ-ACK where CG-UCI comes with it, or nothing does.
     */
    UciType offsetType() {
      return contents.size() == 1 ? contents.keySet().iterator().next() : HARQ_ACK;
    }

    int offset(BetaOffsets offsets) {
      // Joint bits never take the index for up to 2 bits (TS 38.213, 9.3).
      return offsets.offset(offsetType(), contents.size() > 1 ? Math.max(3, bits()) : bits());
    }
  }

  static Arrangement of(Map<UciType, Integer> bits, int priorityIndex, boolean ulSch) {
    Sequence own = pick(bits, CG_UCI, HARQ_ACK);
    Sequence cross = pick(bits, CROSS_PRIORITY_HARQ_ACK);
    Sequence csi1 = pick(bits, CSI_PART_1);
    Sequence csi2 = pick(bits, CSI_PART_2);
    if (csi1.isEmpty() && !csi2.isEmpty()) {
      throw new DciException(Reason.NOT_ALLOWED, "CSI part 2 cannot be sent without CSI part 1");
    }

    // HARQ-ACK of priority 1 leads; then comes the rest of priority 1, then priority 0 (6.3.2.1.5).
    List<Sequence> order =
        priorityIndex == 0 && !cross.isEmpty()
            ? List.of(cross, own, csi1, csi2)
            : List.of(own, csi1, csi2, cross);
    Sequence ack = order.get(0);
    List<Sequence> rest = order.stream().skip(1).filter(s -> !s.isEmpty()).toList();
    Sequence part1 = !rest.isEmpty() ? rest.get(0) : pick(bits);
    Sequence part2 = rest.size() > 1 ? rest.get(1) : pick(bits);
    Set<UciType> dropped = rest.size() > 2 ? rest.get(2).contents().keySet() : Set.of();

    // Nothing else would fill the reserved resource elements (6.3.2.1.1 and 6.3.2.1.5).
    if (!ulSch && part1.has(CSI_PART_1) && part2.isEmpty() && ack.bits() < 2) {
      ack = new Sequence(ack.contents(), 2 - ack.bits());
    }
    return new Arrangement(ack, part1, part2, dropped);
  }

  /** Whether HARQ-ACK punctures reserved resource elements instead of having its own (6.2.7). */
  boolean reserves() {
    return ack.bits() <= 2 && !ack.has(CG_UCI);
  }

  private static Sequence pick(Map<UciType, Integer> bits, UciType... types) {
    Map<UciType, Integer> contents = new EnumMap<>(UciType.class);
    for (UciType type : types) {
      int count = bits.getOrDefault(type, 0);
      if (Numbers.inRange("the number of " + type + " bits", count, 0, Integer.MAX_VALUE / 2) > 0) {
        contents.put(type, count);
      }
    }
    return new Sequence(Collections.unmodifiableMap(contents), 0);
  }
}
