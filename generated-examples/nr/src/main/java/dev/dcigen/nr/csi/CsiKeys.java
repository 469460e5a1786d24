package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The keys of a {@link CsiConfig} (TS 38.214, 5.2.1 and 5.2.2.2). */
@Fragment
public interface CsiKeys {
  /** The channel that the report is configured for, whichever one carries it. */
  @Key(rrc = "reportConfigType")
  CsiChannel channel();

  /** What the report carries. */
  @Key(rrc = "reportQuantity")
  ReportQuantity reportQuantity();

  /**
   * The number of CSI-RS resources or SS/PBCH blocks in the set for channel measurement. Only LTM
   * has more than 64.
   */
  @Key(min = 1, max = 512, orElse = "1", rrc = "resourcesForChannelMeasurement")
  int resources();

  /** Whether the CSI-RS resource set has repetition on, so that no CRI is reported. */
  @Key(rrc = "repetition")
  boolean repetition();

  /** The number of resources in a beam report, or for each cell of an LTM report. */
  @Key(min = 1, max = 4, orElse = "1", rrc = "nrofReportedRS")
  int reportedResources();

  /** The number of CSI-RS ports. */
  @Key(
      values = {1, 2, 4, 8, 12, 16, 24, 32},
      rrc = "nrofPorts")
  int ports();

  /** The codebook. One port and cri-RI-CQI need none. */
  @Key(rrc = "codebookType")
  CodebookType codebookType();

  /** The number of panels of the multi-panel codebook, Ng. */
  @Key(
      values = {2, 4},
      rrc = "ng-n1-n2")
  int panels();

  /** A panel's antenna ports for each polarization in the first dimension, N1. */
  @Key(min = 1, max = 16, rrc = "n1-n2")
  int n1();

  /** The same in the second dimension, N2. */
  @Key(min = 1, max = 4, rrc = "n1-n2")
  int n2();

  /** The mode of a Type I codebook with more than 2 ports, or of CJT. */
  @Key(min = 1, max = 2, rrc = "codebookMode")
  int codebookMode();

  /** The ranks that may be reported, in increasing order. */
  @Key(min = 1, max = 8, maxSize = 8, rrc = "ri-Restriction")
  List<Integer> allowedRanks();

  /** The number of subbands that are reported. */
  @Key(min = 1, max = 19, rrc = "csi-ReportingBand")
  int subbands();

  /** Whether each subband has a PMI of its own. Enhanced Type II has no such choice. */
  @Key(rrc = "pmi-FormatIndicator")
  boolean subbandPmi();

  /** Whether each subband has a CQI of its own. */
  @Key(rrc = "cqi-FormatIndicator")
  boolean subbandCqi();

  /** 2 for differential subband CQIs, 4 for whole ones. */
  @Key(
      values = {2, 4},
      orElse = "2",
      rrc = "cqi-BitsPerSubband")
  int cqiBitsPerSubband();

  /** The number of beams that Type II combines, L. */
  @Key(min = 2, max = 4, rrc = "numberOfBeams")
  int beams();

  /** The number of phases of a Type II coefficient. */
  @Key(
      values = {4, 8},
      rrc = "phaseAlphabetSize")
  int phaseAlphabetSize();

  /** Whether Type II reports subband amplitudes. */
  @Key(rrc = "subbandAmplitude")
  boolean subbandAmplitude();

  /** The step between the first ports that port selection can choose, d. */
  @Key(min = 1, max = 4, rrc = "portSelectionSamplingSize")
  int portSelectionSamplingSize();

  /**
   * The row of the table of parameters of an enhanced Type II codebook, such as Table 5.2.2.2.5-1.
   */
  @Key(min = 1, max = 9, rrc = "paramCombination-r16")
  int paramCombination();

  /** The precoding matrices for each subband of enhanced Type II, R. */
  @Key(min = 1, max = 2, rrc = "numberOfPMI-SubbandsPerCQI-Subband-r16")
  int pmiSubbandsPerCqiSubband();

  /**
   * How many reported subbands lie at an edge of the bandwidth part and have at most half the
   * subband size. Needed where R is 2, as each has only one precoding matrix.
   */
  @Key(max = 2, rrc = "csi-ReportingBand")
  int narrowEdgeSubbands();

  /**
   * How many of the report's three priority levels are omitted from part 2 (Table 5.2.3-1): 1 for
   * the odd subbands or group 2, 2 for all subbands or groups 1 and 2, 3 for all of part 2.
   */
  @Key(max = 3, orElse = "0")
  int omittedLevels();
}
