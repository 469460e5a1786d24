package dev.dcigen.nr.uci;

import static dev.dcigen.nr.ratematching.internal.Numbers.inRange;
import static dev.dcigen.nr.ratematching.internal.Numbers.required;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The offset indexes that apply to one PUSCH (TS 38.213, 9.3): the semi-static set, or the one that
 * the DCI's beta offset indicator picks. Immutable.
 */
public final class BetaOffsets {
  /** Offsets are held in thousandths, in which every entry of the tables is a whole number. */
  static final int UNIT = 1000;

  // Table 9.3-1. Later indexes are reserved.
  private static final int[] HARQ_ACK = {
    1_000, 2_000, 2_500, 3_125, 4_000, 5_000, 6_250, 8_000, // 0 to 7
    10_000, 12_625, 15_875, 20_000, 31_000, 50_000, 80_000, 126_000, // 8 to 15
    600, 400, 200, 100, 50, // 16 to 20
  };

  // Table 9.3-2. Later indexes are reserved.
  private static final int[] CSI = {
    1_125, 1_250, 1_375, 1_625, 1_750, 2_000, 2_250, 2_500, // 0 to 7
    2_875, 3_125, 3_500, 4_000, 5_000, 6_250, 8_000, 10_000, // 8 to 15
    12_625, 15_875, 20_000, // 16 to 18
  };

  // For each kind, the offsets for up to 2 bits, up to 11 bits, and more.
  private final Map<UciType, List<Integer>> offsets;

  private BetaOffsets(Map<UciType, List<Integer>> offsets) {
    this.offsets = Map.copyOf(offsets);
  }

  /** Starts with no offset. Only those that the UCI needs have to be set. */
  public static Builder builder() {
    return new Builder();
  }

  /** The offset of Table 9.3-1, for HARQ-ACK and CG-UCI. A reserved index is refused. */
  public static BigDecimal harqAckOffset(int index) {
    return BigDecimal.valueOf(lookUp("the index of Table 9.3-1", HARQ_ACK, index), 3);
  }

  /** The offset of Table 9.3-2, for CSI. A reserved index is refused. */
  public static BigDecimal csiOffset(int index) {
    return BigDecimal.valueOf(lookUp("the index of Table 9.3-2", CSI, index), 3);
  }

  /** The offset in thousandths for this many bits of a kind. */
  int offset(UciType type, int bits) {
    List<Integer> bySize = required("betaOffsets." + key(type), offsets.get(type));
    return bySize.get(bits <= 2 ? 0 : bits <= 11 ? 1 : 2);
  }

  private static int lookUp(String name, int[] table, int index) {
    return table[inRange(name, index, 0, table.length - 1)];
  }

  private static String key(UciType type) {
    return switch (type) {
      case CG_UCI -> "cgUci";
      case HARQ_ACK -> "harqAck";
      case CROSS_PRIORITY_HARQ_ACK -> "crossPriorityHarqAck";
      case CSI_PART_1 -> "csiPart1";
      case CSI_PART_2 -> "csiPart2";
    };
  }

  /** Takes indexes into Tables 9.3-1 and 9.3-2, as RRC signals them, and refuses reserved ones. */
  public static final class Builder {
    private final Map<UciType, List<Integer>> offsets = new EnumMap<>(UciType.class);

    private Builder() {}

    /**
     * {@code betaOffsetACK-Index1} to {@code -Index3}. The first also sizes the reserved elements.
     */
    public Builder harqAck(int upTo2Bits, int upTo11Bits, int moreBits) {
      return set(UciType.HARQ_ACK, HARQ_ACK, upTo2Bits, upTo11Bits, moreBits);
    }

    /**
     * {@code betaOffsetsCrossPri0} for a PUSCH of priority index 1, {@code betaOffsetsCrossPri1}
     * for one of priority index 0.
     */
    public Builder crossPriorityHarqAck(int upTo2Bits, int upTo11Bits, int moreBits) {
      return set(UciType.CROSS_PRIORITY_HARQ_ACK, HARQ_ACK, upTo2Bits, upTo11Bits, moreBits);
    }

    /** {@code betaOffsetCG-UCI}. */
    public Builder cgUci(int index) {
      return set(UciType.CG_UCI, HARQ_ACK, index, index, index);
    }

    /** {@code betaOffsetCSI-Part1-Index1} and {@code -Index2}. */
    public Builder csiPart1(int upTo11Bits, int moreBits) {
      return set(UciType.CSI_PART_1, CSI, upTo11Bits, upTo11Bits, moreBits);
    }

    /** {@code betaOffsetCSI-Part2-Index1} and {@code -Index2}. */
    public Builder csiPart2(int upTo11Bits, int moreBits) {
      return set(UciType.CSI_PART_2, CSI, upTo11Bits, upTo11Bits, moreBits);
    }

    /** The offsets set so far. */
    public BetaOffsets build() {
      return new BetaOffsets(offsets);
    }

    private Builder set(UciType type, int[] table, int... indexes) {
      String name = "an index of betaOffsets." + key(type);
      offsets.put(type, Arrays.stream(indexes).mapToObj(i -> lookUp(name, table, i)).toList());
      return this;
    }
  }
}
