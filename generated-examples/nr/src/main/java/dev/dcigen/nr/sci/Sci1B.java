package dev.dcigen.nr.sci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Reserved;
import dev.dcigen.nr.config.CellConfig;

/** SCI format 1-B: schedules SL PRS in a dedicated pool (8.3.1.2). */
@FieldTable(name = "SCI 1-B", clause = "8.3.1.2", config = CellConfig.class)
public interface Sci1B {
  /** Priority: the priority value less 1. */
  @Field(bits = 3, see = "TS 23.586, 5.7")
  int priority();

  /** Source ID. */
  @Field(width = "sidelinkPrs.sourceIdBits", see = "TS 38.213, 16.4A")
  int sourceId();

  /** Destination ID. */
  @Field(bits = 24, see = "TS 38.213, 16.4A")
  int destinationId();

  /** Cast type indicator. */
  @Field(bits = 2, see = "Table 8.3.1.2-1")
  int castType();

  /** Resource reservation period. */
  @Field(width = "ceilLog2(sidelinkPrs.reservationPeriods)", see = "TS 38.213, 16.4A")
  int reservationPeriod();

  /** Time resource assignment. */
  @Field(width = "sidelinkPrs.timeAssignmentBits", see = "TS 38.214, 8.2.4.2A")
  int timeResourceAssignment();

  /** Resource ID indication. */
  @Field(width = "sidelinkPrs.resourceIdBits")
  int resourceIdIndication();

  /** SL PRS request. */
  @Field(bits = 1, when = "sidelinkPrs.prsRequest", see = "TS 38.214, 8.4.4")
  int prsRequest();

  /** Reserved. */
  @Reserved(width = "sidelinkPrs.reservedBits")
  int reserved();
}
