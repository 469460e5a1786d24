package dev.dcigen.nr.sci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Require;
import dev.dcigen.annotations.Variant;
import dev.dcigen.nr.config.CellConfig;

/**
 * SCI format 2-D: decodes a PSSCH, and schedules SL PRS in a shared pool (8.4.1.4). The embedded
 * format 2-A is padded to the size of 2-B.
 */
@FieldTable(name = "SCI 2-D", clause = "8.4.1.4", config = CellConfig.class)
@Require(
    that = "!sidelink.unlicensed && !sidelink.cotSharing",
    otherwise =
        "TS 38.212, Table 8.3.1.1-1 rules it out where sidelink.transmissionStructure or"
            + " sidelink.cotSharing is set")
public interface Sci2D {
  /** SL PRS resource ID. */
  @Field(width = "ceilLog2(sidelink.prsResources)")
  int prsResourceId();

  /** SL PRS request. */
  @Field(bits = 1, when = "sidelink.prsRequest", see = "TS 38.214, 8.4.4")
  int prsRequest();

  /** Embedded SCI format: 0 for 2-A, 1 for 2-B. */
  @Require(
      that = "embeddedFormat < 2",
      otherwise = "embeddedFormat is {embeddedFormat}, which TS 38.212, Table 8.4.1.4-1 reserves")
  @Field(bits = 2, see = "Table 8.4.1.4-1")
  int embeddedFormat();

  /** Embedded SCI format payload: all fields of format 2-A. */
  @Variant
  interface Format2A extends Sci2D, Sci2A {}

  /** Embedded SCI format payload: all fields of format 2-B. */
  @Variant(field = "embeddedFormat", value = 1)
  interface Format2B extends Sci2D, Sci2B {}
}
