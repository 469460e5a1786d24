package dev.dcigen.nr.uci;

import static dev.dcigen.nr.ratematching.internal.Numbers.inRange;
import static dev.dcigen.nr.ratematching.internal.Numbers.oneOf;
import static dev.dcigen.nr.ratematching.internal.Numbers.required;

import dev.dcigen.nr.ratematching.CodeBlocks;
import dev.dcigen.nr.ratematching.CodeRate;
import dev.dcigen.nr.uci.Arrangement.Sequence;
import dev.dcigen.nr.uci.CodedUci.Position;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One PUSCH transmission, which gives UCI its coded modulation symbols (TS 38.212, 6.3.2.4).
 * Immutable.
 *
 * <pre>{@code
 * UciAllocation uci = pusch.allocate(Map.of(UciType.HARQ_ACK, 4, UciType.CSI_PART_1, 20));
 * uci.symbols(UciType.CSI_PART_1);
 * }</pre>
 */
public final class UciOnPusch {
  private final Capacity capacity;
  private final BetaOffsets offsets;
  private final int bitsPerSymbol;
  private final int priorityIndex;
  private final boolean repetitionTypeB;

  private UciOnPusch(Builder builder) {
    capacity = builder.capacity();
    offsets = required("betaOffsets", builder.offsets);
    bitsPerSymbol =
        required("layers", builder.layers) * required("modulationOrder", builder.modulationOrder);
    priorityIndex = builder.priorityIndex;
    repetitionTypeB = builder.actualRepetition != null;
  }

  /** Starts describing a PUSCH. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Shares the PUSCH among UCI of these sizes in bits (6.3.2.1 and 6.3.2.4). A kind that is missing
   * has none.
   *
   * @throws DciException if the clauses have no rule for this UCI, or an offset is not set
   */
  public UciAllocation allocate(Map<UciType, Integer> bits) {
    return allocate(arrange(bits));
  }

  private UciAllocation allocate(Arrangement uci) {
    int ack = uci.ack().isEmpty() ? 0 : symbols(uci.ack(), capacity.ackLimit());
    int reserved = 0;
    if (uci.reserves()) {
      long wanted = capacity.wanted(2, offsets.offset(uci.ack().offsetType(), 2));
      reserved = (int) Math.min(wanted, capacity.ackLimit());
    }

    // Part 1 keeps clear of the reserved elements; part 2 fills them and is punctured.
    int part1 = 0;
    if (!uci.part1().isEmpty()) {
      int room = capacity.limit() - (uci.reserves() ? reserved : ack);
      part1 = hasUlSch() || !uci.part2().isEmpty() ? symbols(uci.part1(), room) : room;
    }
    int part2 = 0;
    if (!uci.part2().isEmpty()) {
      int room = capacity.limit() - (uci.reserves() ? 0 : ack) - part1;
      part2 = hasUlSch() ? symbols(uci.part2(), room) : room;
    }

    List<CodedUci> sequences = new ArrayList<>();
    add(sequences, Position.HARQ_ACK, uci.ack(), ack);
    add(sequences, Position.CSI_PART_1, uci.part1(), part1);
    add(sequences, Position.CSI_PART_2, uci.part2(), part2);
    return new UciAllocation(sequences, reserved, uci.dropped());
  }

  /**
   * The test of TS 38.214, 5.2.3: whether a CSI part 2 of a size in bits can be sent without
   * further omission, beside the other UCI. A size for part 2 in {@code bits} is replaced by the
   * one tested.
   *
   * <p>No bits always fit. Any other size fails where part 2 is {@linkplain UciAllocation#dropped
   * dropped}, or beyond the 1706 bits of a polar code. As the offset changes after 11 bits, a size
   * can fit although a smaller one does not.
   */
  public IntPredicate csiPart2Fits(Map<UciType, Integer> bits) {
    Map<UciType, Integer> others = Map.copyOf(bits);
    return size -> {
      Map<UciType, Integer> all = new HashMap<>(others);
      all.put(UciType.CSI_PART_2, size);
      Arrangement uci = arrange(all);
      return size == 0
          || (size <= Sequence.MAX_BITS && uci.part2().has(UciType.CSI_PART_2) && part2Fits(uci));
    };
  }

  private boolean part2Fits(Arrangement uci) {
    int symbols = allocate(uci).symbols(UciType.CSI_PART_2);
    if (capacity instanceof Capacity.WithoutUlSch alone) {
      return alone.belowThreshold(uci.part2(), offsets, symbols * bitsPerSymbol);
    }
    return capacity.wanted(uci.part2(), offsets) <= symbols;
  }

  private Arrangement arrange(Map<UciType, Integer> bits) {
    if (bits.getOrDefault(UciType.CG_UCI, 0) > 0 && (!hasUlSch() || repetitionTypeB)) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "TS 38.212, 6.3.2.4.1.4 has no rule for CG-UCI "
              + (repetitionTypeB ? "with repetition type B" : "without UL-SCH"));
    }
    return Arrangement.of(bits, priorityIndex, hasUlSch());
  }

  private boolean hasUlSch() {
    return capacity instanceof Capacity.WithUlSch;
  }

  private int symbols(Sequence sequence, int room) {
    return (int) Math.min(capacity.wanted(sequence, offsets), room);
  }

  private void add(List<CodedUci> sequences, Position position, Sequence sequence, int symbols) {
    if (sequence.bits() > Sequence.MAX_BITS) {
      throw new DciException(
          Reason.OUT_OF_RANGE,
          sequence.contents() + " is more than the 1706 bits of a polar code (TS 38.212, 5.2.1)");
    }
    if (!sequence.isEmpty()) {
      sequences.add(new CodedUci(position, sequence, symbols, symbols * bitsPerSymbol));
    }
  }

  /**
   * The parameters of 6.3.2.4.1. Those without a default are needed, and one of {@code ulSch} and
   * {@code withoutUlSch}: the later call counts.
   */
  public static final class Builder {
    private @Nullable PuschResources resources;
    private @Nullable PuschResources actualRepetition;
    private @Nullable Long codeBlockBits;
    private @Nullable CodeRate rateWithoutUlSch;
    private @Nullable Integer modulationOrder;
    private @Nullable Integer layers;
    private @Nullable Scaling scaling;
    private @Nullable BetaOffsets offsets;
    private int slots = 1;
    private int priorityIndex;

    private Builder() {}

    /** The PUSCH in the slot with the UCI; with repetition type B, a nominal repetition. */
    public Builder resources(PuschResources resources) {
      this.resources = resources;
      return this;
    }

    /**
     * Uses repetition type B, with the UCI in this actual repetition. By default it is not used.
     */
    public Builder actualRepetition(PuschResources resources) {
      actualRepetition = resources;
      return this;
    }

    /** The PUSCH carries all these code blocks of UL-SCH, which give the sum of K_r. */
    public Builder ulSch(CodeBlocks blocks) {
      return ulSch(blocks, blocks.count());
    }

    /** The PUSCH carries only as many of the code blocks as a CBGTI field leaves. */
    public Builder ulSch(CodeBlocks blocks, int transmitted) {
      inRange("the number of transmitted code blocks", transmitted, 1, blocks.count());
      codeBlockBits = (long) transmitted * blocks.blockSize();
      rateWithoutUlSch = null;
      return this;
    }

    /** The PUSCH carries only UCI, and its MCS has this code rate R. */
    public Builder withoutUlSch(CodeRate rate) {
      rateWithoutUlSch = rate;
      return this;
    }

    /** Q_m. */
    public Builder modulationOrder(int order) {
      modulationOrder = oneOf("modulationOrder", order, 1, 2, 4, 6, 8);
      return this;
    }

    /** N_L. */
    public Builder layers(int count) {
      layers = inRange("layers", count, 1, 4);
      return this;
    }

    /** Alpha. */
    public Builder scaling(Scaling scaling) {
      this.scaling = scaling;
      return this;
    }

    /** The beta offsets (TS 38.213, 9.3). */
    public Builder betaOffsets(BetaOffsets offsets) {
      this.offsets = offsets;
      return this;
    }

    /** N_s, the {@code numberOfSlotsTBoMS} of the time-domain row. The default is 1. */
    public Builder slots(int count) {
      slots = oneOf("slots", count, 1, 2, 4, 8);
      return this;
    }

    /** The priority index of the PUSCH (6.3.2.1.5): 0, the default, or 1. */
    public Builder priorityIndex(int index) {
      priorityIndex = inRange("priorityIndex", index, 0, 1);
      return this;
    }

    /** Checks that 6.3.2.4.1 has a rule for this PUSCH. */
    public UciOnPusch build() {
      return new UciOnPusch(this);
    }

    private Capacity capacity() {
      PuschResources pusch = required("resources", resources);
      Scaling alpha = required("scaling", scaling);
      int ackLimit = alpha.of(pusch.elementsAfterDmrs());
      if (rateWithoutUlSch != null) {
        if (slots > 1 || actualRepetition != null) {
          throw new ConfigException(
              Reason.NOT_ALLOWED,
              null,
              "slots and actualRepetition apply only to a PUSCH with UL-SCH");
        }
        int order = required("modulationOrder", modulationOrder);
        return new Capacity.WithoutUlSch(rateWithoutUlSch, order, ackLimit, pusch.elements());
      }
      int limit = alpha.of(pusch.elements());
      if (actualRepetition != null) {
        if (slots > 1) {
          throw new ConfigException(
              Reason.NOT_ALLOWED,
              null,
              "repetition type B excludes a transport block over several slots");
        }
        limit = Math.min(limit, actualRepetition.elements());
        ackLimit = limit;
      }
      long bits = required("ulSch", codeBlockBits);
      return new Capacity.WithUlSch(pusch.elements(), slots, bits, ackLimit, limit);
    }
  }
}
