package dev.dcigen.nr.config;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;
import java.util.List;

/** What 0_1 and 0_2 each have their own parameter for (TS 38.331, PUSCH-Config, SRS-Config). */
@Fragment
public interface PuschKeys extends FormatKeys {
  /** Whether frequency hopping is configured for the format's repetition type. */
  @Key(rrc = "frequencyHopping, frequencyHoppingDCI-0-1-r16, -0-2-r16")
  boolean frequencyHopping();

  /** The frequency hopping offsets in resource blocks, for meanings. */
  @Key(min = 1, max = 274, maxSize = 4, rrc = "frequencyHoppingOffsetLists")
  List<Integer> frequencyHoppingOffsets();

  /** The MCS table with transform precoding, for meanings. */
  @Key(orElse = "qam64", rrc = "mcs-TableTransformPrecoder")
  McsTable mcsTableTransformPrecoder();

  /** The number of resources in the SRS resource set whose usage matches txConfig. */
  @Key(min = 1, max = 8, orElse = "1", rrc = "srs-ResourceIdList")
  int srsResources();

  /** The number of resources in a second such set, or 0 without one. */
  @Key(max = 4, orElse = "0", rrc = "srs-ResourceSetToAddModList")
  int secondSrsResources();

  /** The most ports of a resource in those sets; 8 stands for nrofSRS-Ports-n8-r18. */
  @Key(
      values = {1, 2, 4, 8},
      orElse = "1",
      rrc = "nrofSRS-Ports")
  int srsPorts();

  /** The most ports of a resource in the second set. Missing where it equals srsPorts. */
  @Key(
      values = {1, 2, 4},
      rrc = "nrofSRS-Ports")
  int secondSrsPorts();

  /** The ports of each resource in the first set, for meanings. Empty where they are equal. */
  @Key(
      values = {1, 2, 4, 8},
      maxSize = 8,
      rrc = "nrofSRS-Ports")
  List<Integer> srsResourcePorts();

  /** The same for the second set. */
  @Key(
      values = {1, 2, 4},
      maxSize = 4,
      rrc = "nrofSRS-Ports")
  List<Integer> secondSrsResourcePorts();

  /** The highest rank of codebook-based transmission. */
  @Key(min = 1, max = 4, rrc = "maxRank")
  int maxRank();

  /** The precoders that the DCI chooses from. */
  @Key(rrc = "codebookSubset")
  CodebookSubset codebookSubset();

  /** The most layers of non-codebook transmission; where RRC gives none, what the UE supports. */
  @Key(min = 1, max = 4, rrc = "maxMIMO-Layers")
  int maxMimoLayers();

  /** The most layers of one panel, with a multi-panel scheme. */
  @Key(min = 1, max = 2, rrc = "maxRankSDM-r18, maxRankSFN-r18, maxMIMO-LayersforSDM-r18, -SFN-r18")
  default int multipanelMaxRank() {
    return 0;
  }

  /** Whether the format chooses the waveform. */
  @Key(rrc = "dynamicTransformPrecoderFieldPresenceDCI-0-1-r18, -0-2-r18")
  default boolean dynamicTransformPrecoder() {
    return false;
  }

  /** The width of the CSI request. */
  @Key(max = 6, orElse = "0", rrc = "reportTriggerSize")
  int reportTriggerSize();

  /** Whether a DM-RS configuration of the format has PT-RS. */
  @Key(rrc = "phaseTrackingRS")
  boolean ptrs();

  /** The most PT-RS ports. */
  @Key(min = 1, max = 2, orElse = "1", rrc = "maxNrofPorts")
  int ptrsPorts();

  /** The width of the open-loop power control field without an SRI, or 0 without P0 sets. */
  @Key(max = 2, orElse = "0", rrc = "p0-PUSCH-SetList-r16, olpc-ParameterSet")
  int openLoopPowerControlBits();

  /** Whether the format has an invalid symbol pattern indicator. */
  @Key(rrc = "invalidSymbolPatternIndicatorDCI-0-1-r16, -0-2-r16")
  boolean invalidSymbolPatternIndicator();

  /** The configured entries of Table 7.3.1.1.2-35 or -35A of TS 38.212. */
  @Key(max = 63, maxSize = 64, rrc = "ul-AccessConfigListDCI-0-1, -0-2")
  List<Integer> channelAccessList();

  /** The most ports of a resource in the second SRS resource set. */
  @Formula("has(secondSrsPorts) ? secondSrsPorts : srsPorts")
  int secondSetPorts();

  /** The most ports of a resource in either set, which size the precoding information. */
  @Formula("secondSrsResources > 0 ? max(srsPorts, secondSetPorts) : srsPorts")
  int mostSrsPorts();
}
