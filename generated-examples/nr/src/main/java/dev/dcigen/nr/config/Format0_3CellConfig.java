package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.Require;

/**
 * One cell that 0_3 schedules, by its active uplink bandwidth part. Its resourceAllocation,
 * rbgSize, harqProcessBits and dynamicBetaOffsets are those of PUSCH-ConfigDCI-0-3. Keys of fields
 * that 0_3 lacks, or has once for all cells, have no effect here, and give a warning.
 */
@Config
@Require(
    that = "secondSrsResources == 0",
    otherwise =
        "a cell of format0_3 cannot have secondSrsResources (TS 38.214, 6.1.1.1 and 6.1.1.2)")
@Require(
    that = "maxCodeBlockGroups == 0",
    otherwise = "a cell of format0_3 cannot have maxCodeBlockGroups (TS 38.214, 6.1.5)")
@Require(
    that = "size(multiPuschCounts) == 0",
    otherwise =
        "0_3 has no multi-PUSCH list, so leave multiPuschCounts out of its cells"
            + " (TS 38.214, Table 6.1.2.1.1-1C)")
@Require(
    that =
        "max(srsPorts, max(srsResourcePorts), srsResources, size(srsResourcePorts)) <= 4"
            + " && !(has(maxRank) && maxRank > 4) && !(has(maxMimoLayers) && maxMimoLayers > 4)",
    otherwise =
        "a cell of format0_3 has at most 4 srsPorts, srsResources and layers (TS 38.212, 7.3.1.1.4)")
@Require(
    that = "!dynamicTransformPrecoder && !has(multipanelScheme)",
    otherwise =
        "0_3 chooses neither waveform nor panel, so leave dynamicTransformPrecoder and"
            + " multipanelScheme out of its cells (TS 38.212, 7.3.1.1.4)")
@Require(
    that = "!twoPanels",
    otherwise =
        "a cell of format0_3 cannot have the two CORESET pools of twoPanels (TS 38.214, 5.1.5)")
public interface Format0_3CellConfig extends UplinkConfig, ScheduledCellKeys {
  /** The width of the HARQ process number. */
  @Override
  @Key(min = 0, max = 5, rrc = "harq-ProcessNumberSizeDCI-0-3-r18")
  int harqProcessBits();

  /** Whether the DCI chooses the beta offsets for the second of two HARQ-ACK codebooks. */
  @Key(rrc = "uci-OnPUSCH-ListDCI-0-3-r18")
  boolean highPriorityDynamicBetaOffsets();

  /** The width of the cell's frequency domain resource assignment (TS 38.212, 7.3.1.1.4). */
  @Formula(
      "interlacedAllocation ? interlaceBits + rivBits(rbSets)"
          + " : allocationBits(resourceAllocation, type1Granularity)")
  int cellAllocationBits();

  /** Ms(r), the width that the cell needs for its SRS resource indicator. */
  @Formula("sriBits(this)")
  int cellSriBits();

  /** Mp(r), the width that it needs for its precoding information. */
  @Formula("precodingBits(this)")
  int cellPrecodingBits();

  /** MA(r), the width that it needs for its antenna ports. */
  @Formula("antennaPortBits(this)")
  int cellAntennaPortBits();

  /** Mc(r), the width that it needs for channel access. */
  @Formula("channelAccessBits(size(channelAccessList))")
  int cellChannelAccessBits();

  /** Mo(r), the width that it needs for open-loop power control. */
  @Formula("openLoopBits(this)")
  int cellOpenLoopBits();

  /** Whether it has a PTRS-DMRS association. Unlike that of 0_1, the row ignores maxMimoLayers. */
  @Formula("ptrs && !transformPrecoder && (txConfig == NON_CODEBOOK || maxLayers(this) > 1)")
  boolean cellAssociatesPtrs();
}
