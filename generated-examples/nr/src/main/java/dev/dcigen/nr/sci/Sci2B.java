package dev.dcigen.nr.sci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.config.CellConfig;

/** SCI format 2-B: decodes a PSSCH whose feedback is only NACK, or none (8.4.1.2). */
@FieldTable(name = "SCI 2-B", clause = "8.4.1.2", config = CellConfig.class)
@Require(
    that = "!sidelink.unlicensed",
    otherwise =
        "TS 38.212, Table 8.3.1.1-1 rules it out where sidelink.transmissionStructure is set")
public interface Sci2B extends SecondStage {
  /** Zone ID. */
  @Field(bits = 12, see = "TS 38.331, 5.8.11")
  int zoneId();

  /** Communication range requirement. */
  @Field(bits = 4)
  int communicationRange();
}
