package dev.dcigen.nr.sci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Reserved;
import dev.dcigen.nr.config.CellConfig;

/** SCI format 1-A: schedules a PSSCH and its 2nd-stage SCI (8.3.1.1). */
@FieldTable(name = "SCI 1-A", clause = "8.3.1.1", config = CellConfig.class)
public interface Sci1A {
  /** Priority: the priority value less 1. */
  @Field(bits = 3, see = "TS 23.287, 5.4.3.3")
  int priority();

  /** Frequency resource assignment. With interlaces, the RB sets go above the subchannels. */
  @Field(
      width =
          "(sidelink.interlaced ? sidelink.rbSetFrivBits(sidelink.maxReservations) : 0)"
              + " + sidelink.frequencyAssignmentBits",
      see = "TS 38.214, 8.1.5")
  int frequencyResourceAssignment();

  /** Time resource assignment. */
  @Field(width = "sidelink.timeAssignmentBits", see = "TS 38.214, 8.1.5")
  int timeResourceAssignment();

  /** Resource reservation period. */
  @Field(width = "ceilLog2(sidelink.reservationPeriods)", see = "TS 38.213, 16.4")
  int reservationPeriod();

  /** DMRS pattern. */
  @Field(width = "ceilLog2(sidelink.dmrsPatterns)", see = "TS 38.211, 8.4.1.1.2")
  int dmrsPattern();

  /** 2nd-stage SCI format. */
  @Field(bits = 2, see = "Table 8.3.1.1-1")
  int secondStageFormat();

  /** Beta_offset indicator. */
  @Field(bits = 2, see = "Table 8.3.1.1-2")
  int betaOffsetIndicator();

  /** Number of DMRS port. */
  @Field(bits = 1, see = "Table 8.3.1.1-3")
  int dmrsPorts();

  /** Modulation and coding scheme. */
  @Field(bits = 5, see = "TS 38.214, 8.1.3")
  int mcs();

  /** Additional MCS table indicator. */
  @Field(width = "sidelink.additionalMcsTables", see = "TS 38.214, 8.1.3.1")
  int additionalMcsTable();

  /** PSFCH overhead indication. */
  @Field(
      bits = 1,
      when = "sidelink.psfchPeriod == 2 || sidelink.psfchPeriod == 4",
      see = "TS 38.214, 8.1.3.2")
  int psfchOverhead();

  /** Reserved. */
  @Reserved(
      width =
          "sidelink.reservedBits - (sidelink.conflictReceiverFlag ? 1 : 0)"
              + " - (has(sidelink.transmissionStructure) ? 1 : 0)")
  int reserved();

  /** COT sharing flag. */
  @Field(bits = 1, when = "has(sidelink.transmissionStructure)")
  default int cotSharingFlag() {
    return 0;
  }

  /** Conflict information receiver flag. */
  @Field(bits = 1, when = "sidelink.conflictReceiverFlag", see = "TS 38.213, 16.3.0")
  int conflictReceiverFlag();
}
