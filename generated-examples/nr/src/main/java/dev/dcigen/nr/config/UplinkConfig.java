package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.Require;
import java.util.List;

/** The active uplink bandwidth part, and format 0_1 in it (TS 38.331, BWP-Uplink). */
@Config
@Require(
    that = "!has(codebookType) || codebookType != CODEBOOK1 || fullPowerMode != MODE1",
    otherwise = "codebookType codebook1 cannot go with fullpowerMode1 (TS 38.214, 6.1.1.1)")
@Require(
    that = "txConfig == NON_CODEBOOK || !twoTransportBlocks || srsPorts == 8",
    otherwise = "maxRank {maxRank} needs srsPorts 8 (TS 38.212, 7.3.1.1.2)")
@Require(
    that = "txConfig == NON_CODEBOOK || srsResources <= 4 && format0_2.srsResources <= 4",
    otherwise =
        "more than 4 srsResources need txConfig nonCodebook (TS 38.212, Table 7.3.1.1.2-32B)")
@Require(
    that = "!twoTransportBlocks || maxCodeBlockGroups <= 4",
    otherwise =
        "maxCodeBlockGroups is {maxCodeBlockGroups}, but the CBGTI of two transport blocks has at most"
            + " 8 bits (TS 38.212, 7.3.1.1.2)")
@Require(
    that =
        "txConfig == NON_CODEBOOK || twoPanels || (secondSrsResources == 0 || srsPorts < 8)"
            + " && (format0_2.secondSrsResources == 0 || format0_2.srsPorts < 8)",
    otherwise =
        "srsPorts 8 cannot go with secondSrsResources, as the second precoding information has no"
            + " table for 8 ports (TS 38.212, 7.3.1.1.2)")
public interface UplinkConfig extends BandwidthPartKeys, PuschKeys {
  /** Whether the common configuration has interlaced allocation (type 2). */
  @Key(rrc = "useInterlacePUCCH-PUSCH-r16 in BWP-UplinkCommon")
  boolean commonInterlacedAllocation();

  /** Whether the dedicated configuration has it. */
  @Key(rrc = "useInterlacePUCCH-PUSCH-r16 in BWP-UplinkDedicated")
  boolean interlacedAllocation();

  /** The number of RB sets in the active bandwidth part (TS 38.214, 7). */
  @Key(min = 1, max = 5, rrc = "intraCellGuardBandsUL-List-r16")
  int rbSets();

  /** The number of rows in the time domain list of 0_1: a dedicated one, SIB1's, or the default. */
  @Key(
      min = 1,
      max = 64,
      orElse = "16",
      rrc = "pusch-TimeDomainAllocationList, pusch-TimeDomainAllocationListDCI-0-1-r16")
  int timeDomainAllocations();

  /** How many PUSCHs each row of a multi-PUSCH list schedules. 0_1 then uses that list. */
  @Key(min = 1, max = 8, maxSize = 64, rrc = "pusch-TimeDomainAllocationListForMultiPUSCH-r16")
  List<Integer> multiPuschCounts();

  /** The width of the HARQ process number. */
  @Key(min = 4, max = 5, orElse = "4", rrc = "harq-ProcessNumberSizeDCI-0-1-r17")
  int harqProcessBits();

  /** The transmission scheme. */
  @Key(orElse = "codebook", rrc = "txConfig")
  TxConfig txConfig();

  /**
   * The highest rank of codebook-based transmission. Above 4 (maxRank-n8-r18), it brings a second
   * transport block.
   */
  @Override
  @Key(max = 8)
  int maxRank();

  /**
   * The most layers of non-codebook transmission; where RRC gives none, what the UE supports. Above
   * 4 (maxMIMO-Layers-n8-r18), it brings a second transport block.
   */
  @Override
  @Key(max = 8)
  int maxMimoLayers();

  /** The codebook for 8 ports. */
  @Key(rrc = "codebookTypeUL-r18")
  default UplinkCodebook codebookType() {
    return UplinkCodebook.CODEBOOK1;
  }

  /** The antennas of codebook1, for the meaning of precoders of 7 and 8 layers. */
  @Key(rrc = "codebook1-r18")
  default Codebook1Antennas codebook1Antennas() {
    return Codebook1Antennas.NG1N4N1;
  }

  /** How one PUSCH is sent from two panels. Missing where it is not. */
  @Key(rrc = "multipanelScheme-r18")
  default MultipanelScheme multipanelScheme() {
    return MultipanelScheme.SDM;
  }

  /** The most PT-RS ports with the scheme sdm. */
  @Key(min = 1, max = 2, orElse = "1", rrc = "maxNrofPorts-SDM-r18")
  default int sdmPtrsPorts() {
    return 0;
  }

  /**
   * Whether each of two CORESET pools schedules a panel of its own, with its own SRS resource set.
   */
  @Key(rrc = "sTx-2Panel-r18, coresetPoolIndex-r16")
  default boolean twoPanels() {
    return false;
  }

  /** The full-power mode. */
  @Key(orElse = "none", rrc = "ul-FullPowerTransmission-r16")
  FullPowerMode fullPowerMode();

  /** Whether transform precoding is enabled for 0_1 and 0_2. */
  @Key(rrc = "transformPrecoder, msg3-transformPrecoder")
  boolean transformPrecoder();

  /** Whether it is enabled for 0_0, for meanings. */
  @Key(rrc = "msg3-transformPrecoder")
  boolean msg3TransformPrecoder();

  /** Whether the UE asked to repeat Msg3, which splits the MCS field of 0_0 with TC-RNTI. */
  boolean msg3Repetition();

  /** The numbers of repetitions that the field then chooses from. Empty for 1 to 4. */
  @Key(min = 1, max = 16, maxSize = 4, rrc = "numberOfMsg3-RepetitionsList-r17")
  List<Integer> msg3RepetitionCounts();

  /** The MCS indices that the field then chooses from. Empty for 0 to 7. */
  @Key(max = 31, maxSize = 8, rrc = "mcs-Msg3-Repetitions-r17")
  List<Integer> msg3McsIndices();

  /** Whether TPC commands for PUSCH are absolute instead of accumulated, for meanings. */
  @Key(rrc = "tpc-Accumulation")
  boolean absoluteTpc();

  /** Whether pi/2-BPSK is enabled, for meanings. */
  @Key(rrc = "tp-pi2BPSK")
  boolean pi2Bpsk();

  /** Whether pi/2-BPSK has its own DM-RS, for meanings. */
  @Key(rrc = "dmrs-UplinkTransformPrecoding-r16")
  boolean pi2BpskDmrs();

  /** The most code block groups of a transport block. */
  @Key(
      values = {0, 2, 4, 6, 8},
      orElse = "0",
      rrc = "maxCodeBlockGroupsPerTransportBlock")
  int maxCodeBlockGroups();

  /** Whether 0_1 chooses the beta offsets. */
  @Key(rrc = "betaOffsets")
  boolean dynamicBetaOffsets();

  /** Whether minimum scheduling offsets are configured. */
  @Key(rrc = "minimumSchedulingOffsetK2-r16")
  boolean minimumSchedulingOffset();

  /** The parameters that end in DCI-0-2. */
  Format0_2Config format0_2();

  /** The bits of an allocation of type 2 that choose the interlaces (TS 38.212, 7.3.1.1.1). */
  @Formula("subcarrierSpacing == 15 ? 6 : 5")
  int interlaceBits();

  /** Whether 0_1 has a second transport block (7.3.1.1.2). */
  @Formula(
      "txConfig == CODEBOOK ? has(maxRank) && maxRank > 4 : has(maxMimoLayers) && maxMimoLayers > 4")
  default boolean twoTransportBlocks() {
    return false;
  }

  /**
   * Whether no DCI of the format turns transform precoding off. If one can, that gives the widths.
   */
  @Formula("transformPrecoder && !format.dynamicTransformPrecoder")
  default boolean alwaysTransformPrecodes(PuschKeys format) {
    return false;
  }

  /** Whether the format has an SRS resource set indicator, and so the second fields (7.3.1.1.2). */
  @Formula("format.secondSrsResources > 0 && !twoPanels")
  default boolean indicatesSrsSet(PuschKeys format) {
    return false;
  }

  /** Whether two panels send different layers. */
  @Formula("has(multipanelScheme) && multipanelScheme == SDM")
  default boolean panelsSplitLayers() {
    return false;
  }

  /** The most layers that the first SRI or precoding field gives, from maxRank or maxMimoLayers. */
  @Formula("has(multipanelScheme) ? max(limit, format.multipanelMaxRank) : limit")
  default int firstLayers(PuschKeys format, int limit) {
    return 0;
  }

  /** The same for the second SRI or precoding field. */
  @Formula(
      "has(multipanelScheme) ? format.multipanelMaxRank"
          + " : txConfig == CODEBOOK ? format.maxRank : format.maxMimoLayers")
  default int secondLayers(PuschKeys format) {
    return 0;
  }

  /** The ways to choose from 1 to this many of the SRS resources. */
  @Formula(
      "resources"
          + " + (layers >= 2 ? binomial(resources, 2) : 0)"
          + " + (layers >= 3 ? binomial(resources, 3) : 0)"
          + " + (layers >= 4 ? binomial(resources, 4) : 0)"
          + " + (layers >= 5 ? binomial(resources, 5) : 0)"
          + " + (layers >= 6 ? binomial(resources, 6) : 0)"
          + " + (layers >= 7 ? binomial(resources, 7) : 0)"
          + " + (layers >= 8 ? binomial(resources, 8) : 0)")
  default int srsSubsets(int resources, int layers) {
    return 0;
  }

  /** The width of the SRS resource indicator (7.3.1.1.2); of two sets, that of the larger. */
  @Formula("ceilLog2(sriCodepoints(format, max(format.srsResources, format.secondSrsResources)))")
  int sriBits(PuschKeys format);

  /** The choices of one SRS resource or, without a codebook, of up to Lmax resources. */
  @Formula(
      "txConfig == CODEBOOK || resources == 1 ? resources"
          + " : srsSubsets(resources, firstLayers(format, format.maxMimoLayers))")
  int sriCodepoints(PuschKeys format, int resources);

  /** The width of the second SRS resource indicator. Of up to 4 resources, 1 or 2 give the most. */
  @Formula(
      "txConfig == CODEBOOK || twoPanels || format.secondSrsResources <= 1"
          + " ? (indicatesSrsSet(format) ? ceilLog2(format.secondSrsResources) : 0)"
          // Tables 7.3.1.1.2-28 and -29
          + " : panelsSplitLayers ? ceilLog2(srsSubsets(format.secondSrsResources, secondLayers(format)))"
          // Tables 7.3.1.1.2-29A, -30A and -31A, then -28
          + " : format.secondSrsResources > 2 && secondLayers(format) > 1"
          + " ? ceilLog2(binomial(format.secondSrsResources, 2)) : ceilLog2(format.secondSrsResources)")
  int secondSriBits(PuschKeys format);

  /** Whether precoding follows the one-layer tables, 7.3.1.1.2-3, -3A, -5 and -5A. */
  @Formula("alwaysTransformPrecodes(format) || firstLayers(format, format.maxRank) == 1")
  boolean oneLayerPrecoding(PuschKeys format);

  /** One of three widths, in the order of the columns of Table 7.3.1.1.2-2. */
  @Formula(
      "format.codebookSubset == FULLY_AND_PARTIAL_AND_NON_COHERENT ? full"
          + " : format.codebookSubset == PARTIAL_AND_NON_COHERENT ? partial : none")
  int byCoherence(PuschKeys format, int full, int partial, int none);

  /** The width of the precoding information and number of layers (7.3.1.1.2). */
  @Formula(
      "txConfig == NON_CODEBOOK || format.mostSrsPorts == 1 ? 0"
          + " : format.mostSrsPorts == 8 ? eightPortPrecodingBits(alwaysTransformPrecodes(format) ? 1 : format.maxRank)"
          + " : oneLayerPrecoding(format) ? oneLayerPrecodingBits(format, format.mostSrsPorts)"
          + " : layeredPrecodingBits(format, format.mostSrsPorts, firstLayers(format, format.maxRank))")
  int precodingBits(PuschKeys format);

  /** The width of a field that gives a precoder and up to this many layers, of 2 or more. */
  @Formula(
      // Tables 7.3.1.1.2-4A and -4
      "ports == 2 ? (fullPowerMode == MODE1 ? 2 : byCoherence(format, 4, 4, 2))"
          // Table 7.3.1.1.2-2
          + " : fullPowerMode != MODE1 ? byCoherence(format, 6, 5, 4)"
          // Tables 7.3.1.1.2-2A and -2B
          + " : rank == 2 ? byCoherence(format, 5, 5, 4) : byCoherence(format, 6, 6, 4)")
  default int layeredPrecodingBits(PuschKeys format, int ports, int rank) {
    return 0;
  }

  /** The width of the precoding information for 8 ports and up to this many layers. */
  @Formula(
      // Tables 7.3.1.1.2-5B to -5E
      "codebookType == CODEBOOK1 ? (rank == 1 ? 4 : rank == 2 ? 6 : 7)"
          // Tables 7.3.1.1.2-5I and -5J, or -5O and -5R
          + " : codebookType == CODEBOOK2 ? (rank == 1 ? (fullPowerMode == MODE1 ? 6 : 5) : rank == 2 ? 9 : 10)"
          // Tables 7.3.1.1.2-5K and -5L, or -5P and -5S
          + " : codebookType == CODEBOOK3"
          + " ? (rank == 1 ? (fullPowerMode == MODE1 ? 5 : 4) : rank == 2 ? 7 : rank == 3 ? 9 : 10)"
          // Tables 7.3.1.1.2-5F to -5H, or -5M, -5N and -5Q
          + " : rank == 1 ? (fullPowerMode == MODE1 ? 4 : 3) : rank == 2 ? 6 : rank == 3 ? 7"
          + " : rank >= 7 && fullPowerMode == MODE1 ? 9 : 8")
  default int eightPortPrecodingBits(int rank) {
    return 0;
  }

  /** The width of the second precoding information, for a second set with this many ports. */
  @Formula(
      "txConfig == NON_CODEBOOK || ports == 1 ? 0"
          + " : alwaysTransformPrecodes(format) || secondLayers(format) == 1 ? oneLayerPrecodingBits(format, ports)"
          + " : panelsSplitLayers ? layeredPrecodingBits(format, ports, 2)"
          // Tables 7.3.1.1.2-4C and -4B
          + " : ports == 2 ? (fullPowerMode == MODE1 ? 2 : byCoherence(format, 3, 3, 1))"
          // Tables 7.3.1.1.2-2D and -2E, then -2C
          + " : fullPowerMode == MODE1 ? byCoherence(format, 4, 4, 3) : byCoherence(format, 5, 4, 3)")
  int secondPrecodingBits(PuschKeys format, int ports);

  /** The width of either precoding field by Tables 7.3.1.1.2-5A, -5, -3A and -3, in that order. */
  @Formula(
      "ports == 2 ? (fullPowerMode == MODE1 ? 2 : byCoherence(format, 3, 3, 1))"
          + " : fullPowerMode == MODE1 ? byCoherence(format, 4, 4, 3) : byCoherence(format, 5, 4, 2)")
  int oneLayerPrecodingBits(PuschKeys format, int ports);

  /** The width of the antenna ports field: that of the wider mapping type (7.3.1.1.2). */
  @Formula(
      "max(format.dmrsMappingTypeA.uplinkPortBits(alwaysTransformPrecodes(format)),"
          + " format.dmrsMappingTypeB.uplinkPortBits(alwaysTransformPrecodes(format)))")
  int antennaPortBits(PuschKeys format);

  /** The most layers that the format schedules, as the PTRS-DMRS association rows count them. */
  @Formula(
      "txConfig == NON_CODEBOOK ? format.maxMimoLayers"
          + " : has(format.maxRank) || format.mostSrsPorts > 1 ? format.maxRank : 1")
  int maxLayers(PuschKeys format);

  /** Whether the format has a PTRS-DMRS association field (7.3.1.1.2). */
  @Formula(
      "format.ptrs && !alwaysTransformPrecodes(format)"
          + " && (firstLayers(format, maxLayers(format)) > 1 || panelsSplitLayers && sdmPtrsPorts == 1)")
  boolean associatesPtrs(PuschKeys format);

  /** Whether that field follows Table 7.3.1.1.2-25B or -26A, for more than 4 layers. */
  @Formula("maxLayers(format) > 4 && !indicatesSrsSet(format) && !has(multipanelScheme)")
  default boolean associatesPtrsOfTwoCodewords(PuschKeys format) {
    return false;
  }

  /** The width of the open-loop power control parameter set indication (7.3.1.1.2). */
  @Formula(
      "sriBits(format) > 0 ? min(format.openLoopPowerControlBits, 1)"
          + " : format.openLoopPowerControlBits")
  int openLoopBits(PuschKeys format);

  /** The length of the time domain list: the given count, or else that of a given table. */
  @Formula(
      "has(timeDomainAllocations) ? timeDomainAllocations"
          + " : size(timeDomainTable) > 0 ? size(timeDomainTable)"
          + " : size(commonTimeDomainTable) > 0 ? size(commonTimeDomainTable) : timeDomainAllocations")
  int timeDomainRows();

  /** The number of time domain rows that 0_1 chooses from. */
  @Formula(
      "size(multiPuschCounts) > 0 ? size(multiPuschCounts)"
          + " : size(extendedTimeDomainTable) > 0 && !has(timeDomainAllocations)"
          + " ? size(extendedTimeDomainTable) : timeDomainRows")
  int format0_1TimeDomainRows();

  /** The number of time domain rows that 0_2 chooses from. */
  @Formula(
      "has(format0_2.timeDomainAllocations) ? format0_2.timeDomainAllocations"
          + " : size(format0_2.timeDomainTable) > 0 ? size(format0_2.timeDomainTable) : timeDomainRows")
  int format0_2TimeDomainRows();
}
