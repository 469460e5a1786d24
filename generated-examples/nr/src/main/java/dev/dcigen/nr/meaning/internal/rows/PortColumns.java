package dev.dcigen.nr.meaning.internal.rows;

import dev.dcigen.nr.config.DmrsConfig;
import java.util.List;
import java.util.Optional;

/** Chooses an antenna port table without transform precoding (TS 38.212, 7.3.1.1.2, 7.3.1.2.2). */
public final class PortColumns {
  private static final List<String> UPLINK =
      List.of(
          UplinkPortRows.TABLES_8_TO_11,
          UplinkPortRows.TABLES_12_TO_15,
          UplinkPortRows.TABLES_16_TO_19,
          UplinkPortRows.TABLES_20_TO_23);
  private static final List<String> UPLINK_FROM_RANK_5 =
      List.of(
          "",
          UplinkPortRows.TABLES_15A_TO_15D,
          UplinkPortRows.TABLES_19A_TO_19B,
          UplinkPortRows.TABLES_23A_TO_23D);
  private static final List<Integer> HIGHEST_RANK = List.of(4, 8, 6, 8);
  private static final List<String> ENHANCED_UPLINK =
      List.of(
          EnhancedUplinkPortRows.TABLES_38_TO_41,
          EnhancedUplinkPortRows.TABLES_42_TO_45,
          EnhancedUplinkPortRows.TABLES_46_TO_49,
          EnhancedUplinkPortRows.TABLES_50_TO_53,
          EnhancedUplinkPortRows.TABLES_54_TO_57,
          EnhancedUplinkPortRows.TABLES_58_TO_61,
          EnhancedUplinkPortRows.TABLES_62_TO_65,
          EnhancedUplinkPortRows.TABLES_66_TO_69);
  private static final List<String> DOWNLINK =
      List.of(
          DownlinkPortRows.TABLE_1,
          DownlinkPortRows.TABLE_2,
          DownlinkPortRows.TABLE_3,
          DownlinkPortRows.TABLE_4);

  private static final List<String> ENHANCED_DOWNLINK =
      List.of(
          EnhancedDownlinkPortRows.TABLE_7,
          EnhancedDownlinkPortRows.TABLE_8,
          EnhancedDownlinkPortRows.TABLE_9,
          EnhancedDownlinkPortRows.TABLE_10);

  private PortColumns() {}

  /** The table for a rank of 1 to 8, unless the DM-RS has too few ports for it. */
  public static Optional<Column> uplink(DmrsConfig dmrs, int rank, boolean panelsSplitLayers) {
    int kind = kind(dmrs);
    String letter = panelsSplitLayers && rank == 3 ? "A" : "";
    if (dmrs.enhanced()) {
      String rows = ENHANCED_UPLINK.get(2 * kind + (rank - 1) / 4);
      return Optional.of(new Column((37 + 8 * kind + rank) + letter, rows, (rank - 1) % 4));
    }
    if (rank <= 4) {
      return Optional.of(new Column((7 + 4 * kind + rank) + letter, UPLINK.get(kind), rank - 1));
    }
    if (rank > HIGHEST_RANK.get(kind)) {
      return Optional.empty();
    }
    String number = (11 + 4 * kind) + "ABCD".substring(rank - 5, rank - 4);
    return Optional.of(new Column(number, UPLINK_FROM_RANK_5.get(kind), rank - 5));
  }

  /** The table for 1 or 2 codewords. */
  public static Column downlink(DmrsConfig dmrs, boolean twoTciStates, int codewords) {
    int kind = kind(dmrs);
    String letter = twoTciStates ? "A" : "";
    if (dmrs.enhanced()) {
      return new Column((7 + kind) + letter, ENHANCED_DOWNLINK.get(kind), codewords - 1);
    }
    return new Column((1 + kind) + letter, DOWNLINK.get(kind), codewords - 1);
  }

  /** Both links order their tables by DM-RS type, and then by maxLength. */
  private static int kind(DmrsConfig dmrs) {
    return 2 * (dmrs.type() - 1) + dmrs.maxLength() - 1;
  }
}
