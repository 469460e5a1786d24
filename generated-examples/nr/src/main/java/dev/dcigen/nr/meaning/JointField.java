package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.CellSetKeys;
import dev.dcigen.nr.config.Format1_3CellConfig;
import dev.dcigen.nr.config.Format1_3Config;
import dev.dcigen.nr.config.ScheduledCellKeys;
import java.util.List;

/**
 * A field of type 1B: an entry of a joint list, which gives each cell a value of the field that 0_1
 * or 1_1 has under the same name.
 */
enum JointField {
  TIME(Grant.TIME, "jointTimeDomainRows"),
  SRS_REQUEST("srsRequest", "jointSrsRequests"),
  SRS_OFFSET("srsOffsetIndicator", "jointSrsOffsets"),
  RATE_MATCHING("rateMatchingIndicator", "jointRateMatching"),
  ZP_CSI_RS("zpCsiRsTrigger", "jointZpCsiRsTriggers"),
  TCI("tci", "jointTciCodepoints");

  final String field;

  /** The key of a cell's column. */
  final String key;

  JointField(String field, String key) {
    this.field = field;
    this.key = key;
  }

  /** The length of the joint list: 0 where the format lacks the field. */
  int entries(CellSetKeys set) {
    return switch (this) {
      case TIME -> set.timeDomainEntries();
      case SRS_REQUEST -> set.srsRequestEntries();
      case SRS_OFFSET -> set.srsOffsetEntries();
      case RATE_MATCHING -> set instanceof Format1_3Config own ? own.rateMatchEntries() : 0;
      case ZP_CSI_RS -> set instanceof Format1_3Config own ? own.zpCsiRsEntries() : 0;
      case TCI -> set instanceof Format1_3Config own ? own.tciEntries() : 0;
    };
  }

  /** One cell's value in each entry, for a field that the format has. */
  List<Integer> column(LinkMeanings cell) {
    ScheduledCellKeys keys = (ScheduledCellKeys) cell.bwp();
    return switch (this) {
      case TIME -> keys.jointTimeDomainRows();
      case SRS_REQUEST -> keys.jointSrsRequests();
      case SRS_OFFSET -> keys.jointSrsOffsets();
      case RATE_MATCHING -> ((Format1_3CellConfig) keys).jointRateMatching();
      case ZP_CSI_RS -> ((Format1_3CellConfig) keys).jointZpCsiRsTriggers();
      case TCI -> ((Format1_3CellConfig) keys).jointTciCodepoints();
    };
  }
}
