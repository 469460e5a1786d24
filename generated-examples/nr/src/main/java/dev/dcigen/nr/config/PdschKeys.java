package dev.dcigen.nr.config;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;
import java.util.List;

/** What 1_1 and 1_2 each have their own parameter for (TS 38.331, PDSCH-Config). */
@Fragment
public interface PdschKeys extends FormatKeys {
  /** Whether interleaved VRB-to-PRB mapping is configured. */
  @Key(rrc = "vrb-ToPRB-Interleaver")
  boolean vrbToPrbInterleaver();

  /** Whether the DCI chooses the PRB bundling size. */
  @Key(rrc = "prb-BundlingType")
  boolean dynamicPrbBundling();

  /** The number of rate match pattern groups. */
  @Key(max = 2, orElse = "0", rrc = "rateMatchPatternGroup1, rateMatchPatternGroup2")
  int rateMatchPatternGroups();

  /** The number of aperiodic ZP CSI-RS resource sets. */
  @Key(max = 3, orElse = "0", rrc = "aperiodic-ZP-CSI-RS-ResourceSetsToAddModList")
  int aperiodicZpCsiRsSets();

  /** The number of feedback timings to choose from. */
  @Key(min = 1, max = 8, orElse = "8", rrc = "dl-DataToUL-ACK")
  int dlDataToUlAckEntries();

  /** Those feedback timings in slots, for meanings. The inapplicable value is -1. */
  @Key(min = -1, max = 127, maxSize = 8, rrc = "dl-DataToUL-ACK")
  List<Integer> dlDataToUlAck();

  /** Whether the format can ask for a Type 3 codebook, enhanced or not. */
  @Key(rrc = "pdsch-HARQ-ACK-OneShotFeedback-r16, pdsch-HARQ-ACK-EnhType3DCI-1-2-r17")
  boolean oneShotHarqAck();

  /** Whether the format says which enhanced Type 3 codebook it asks for. */
  @Key(rrc = "pdsch-HARQ-ACK-EnhType3DCI-Field-r17")
  boolean enhancedType3Indicator();

  /** Whether the format can ask for HARQ-ACK to be sent again. */
  @Key(rrc = "pdsch-HARQ-ACK-Retx-r17")
  boolean harqAckRetransmission();

  /** Whether the format chooses the cell for PUCCH. */
  @Key(rrc = "pucch-sSCellDyn-r17")
  boolean dynamicPucchCell();

  /** The configured entries of Table 7.3.1.2.2-6 or -6A of TS 38.212. */
  @Key(max = 15, maxSize = 16, rrc = "ul-AccessConfigListDCI-1-1, -1-2")
  List<Integer> channelAccessList();

  /** The width of the antenna ports field: that of the wider mapping type (7.3.1.2.2). */
  @Formula("max(dmrsMappingTypeA.downlinkPortBits, dmrsMappingTypeB.downlinkPortBits)")
  int antennaPortBits();

  /** The number of feedback timings. Without a count, the length of their list stands in. */
  @Formula(
      "has(dlDataToUlAckEntries) || size(dlDataToUlAck) == 0"
          + " ? dlDataToUlAckEntries : size(dlDataToUlAck)")
  default int feedbackTimingRows() {
    return 0;
  }
}
