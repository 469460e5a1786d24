package dev.dcigen.nr.dci;

import dev.dcigen.annotations.At;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.nr.config.CellConfig;

/**
 * Format 2_0: slot formats, available RB sets, COT durations and search space switching
 * (7.3.1.3.1).
 */
@DciFormat(
    name = "2_0",
    rnti = "SFI",
    clause = "7.3.1.3.1",
    config = CellConfig.class,
    size = "format2_0.payloadSize",
    monitoredWhen = "has(format2_0)")
public interface Dci2_0 {
  /** Slot format indicator. */
  @Repeat(count = "size(format2_0.slotFormats)")
  @At("format2_0.slotFormats[i].position")
  @Field(width = "format2_0.slotFormats[i].indicatorBits", see = "TS 38.213, 11.1.1")
  int slotFormatIndicator(int i);

  /** Available RB set indicator: one bit for each RB set. */
  @Repeat(count = "size(format2_0.availableRbSets)")
  @At("format2_0.availableRbSets[i].position")
  @Field(width = "format2_0.availableRbSets[i].rbSets", see = "TS 38.213, 11.1.1")
  int availableRbSets(int i);

  /** COT duration indicator. */
  @Repeat(count = "size(format2_0.cotDurations)")
  @At("format2_0.cotDurations[i].position")
  @Field(width = "max(ceilLog2(format2_0.cotDurations[i].durations), 1)", see = "TS 38.213, 11.1.1")
  int cotDuration(int i);

  /** Search space set group switching flag. */
  @Repeat(count = "size(format2_0.switchingFlagPositions)")
  @At("format2_0.switchingFlagPositions[i]")
  @Field(bits = 1, see = "TS 38.213, 10.4")
  int searchSpaceSwitchingFlag(int i);
}
