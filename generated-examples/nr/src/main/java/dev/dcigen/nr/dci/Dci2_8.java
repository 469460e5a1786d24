package dev.dcigen.nr.dci;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;
import dev.dcigen.annotations.UeSpecific;
import dev.dcigen.nr.config.CellConfig;

/** Format 2_8: the aperiodic beams of a repeater, and their time resources (7.3.1.3.9). */
@DciFormat(
    name = "2_8",
    rnti = "NCR",
    clause = "7.3.1.3.9",
    config = CellConfig.class,
    monitoredWhen = "has(format2_8)")
@UeSpecific
@Define(name = "timeResourceBits", value = "max(ceilLog2(format2_8.timeResources), 1)")
@Define(
    name = "allBits",
    value = "format2_8.numberOfFields * (format2_8.beamFieldWidth + timeResourceBits)")
@Require(
    that = "allBits <= 128",
    otherwise = "the keys of format2_8 give {allBits} bits, but TS 38.212, 7.3.1.3.9 allows 128")
public interface Dci2_8 {
  /** Beam index. */
  @Repeat(count = "format2_8.numberOfFields")
  @Field(width = "format2_8.beamFieldWidth", see = "TS 38.213, 20")
  int beamIndex(int i);

  /** Time resource indication for the beam of the same index: 0 is the smallest identity. */
  @Repeat(count = "format2_8.numberOfFields")
  @Field(width = "timeResourceBits", see = "TS 38.213, 20")
  int timeResource(int i);
}
