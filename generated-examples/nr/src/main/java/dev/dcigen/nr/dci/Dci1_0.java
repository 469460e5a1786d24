package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Constant;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Reserved;
import dev.dcigen.annotations.ReservedWhen;
import dev.dcigen.annotations.Variant;
import dev.dcigen.nr.config.CellConfig;

/**
 * Format 1_0 with C-RNTI, CS-RNTI or MCS-C-RNTI: schedules a PDSCH, or orders random access
 * (7.3.1.2.1).
 */
@DciFormat(
    name = "1_0",
    rnti = {"C", "CS", "MCS-C"},
    clause = "7.3.1.2.1",
    config = CellConfig.class)
@Define(
    name = "bandwidth",
    value = "pdcch.initialBwpSizes ? commonBandwidth : downlink.activeBwpSize")
@Define(name = "commonInFr2_2", value = "frequencyRange == FR2_2 && pdcch.searchSpace == COMMON")
public interface Dci1_0 {
  /** Identifier for DCI formats: 1 for the downlink. */
  @Constant(bits = 1, value = 1)
  int identifier();

  /** Frequency domain resource assignment. */
  @Field(width = "downlink.rivBits(bandwidth)", see = "TS 38.214, 5.1.2.2.2")
  int frequencyDomainAssignment();

  /** An order to start random access. */
  @Variant(field = "frequencyDomainAssignment", value = Variant.ALL_ONES, when = "pdcch.rnti == C")
  interface PdcchOrder extends Dci1_0 {
    /** Random Access Preamble index. */
    @Field(bits = 6, see = "TS 38.321, 5.1.2")
    int preambleIndex();

    /**
     * UL/SUL indicator; reserved without a preamble index or, for the serving cell, a second
     * uplink.
     */
    @Field(bits = 1, see = "Table 7.3.1.1.1-1")
    @ReservedWhen("preambleIndex == 0 || cellIndicator == 0 && !has(supplementaryUplink)")
    int ulSulIndicator();

    /** SS/PBCH index; reserved without a preamble index. */
    @Field(bits = 6)
    @ReservedWhen("preambleIndex == 0")
    int ssbIndex();

    /** PRACH Mask index; reserved without a preamble index. */
    @Field(bits = 4, see = "TS 38.321, 5.1.1")
    @ReservedWhen("preambleIndex == 0")
    int prachMaskIndex();

    /**
     * Cell indicator: 0 for the serving cell, then the candidate cells in order of their
     * identities.
     */
    @Field(width = "ceilLog2(earlyUlSyncCandidates + 1)")
    default int cellIndicator() {
      return 0;
    }

    /** PRACH association indicator. */
    @Field(bits = 1, when = "twoTags")
    @ReservedWhen("cellIndicator > 0")
    default int prachAssociationIndicator() {
      return 0;
    }

    /** PRACH retransmission indicator. */
    @Field(bits = 1, when = "earlyUlSyncCandidates > 0", see = "Table 7.3.1.2.1-3")
    @ReservedWhen("cellIndicator == 0")
    default int prachRetransmissionIndicator() {
      return 0;
    }

    /** Reserved bits. */
    @Reserved(
        width =
            "(sharedSpectrumInFr1 || commonInFr2_2 ? 12 : 10)"
                + " - (earlyUlSyncCandidates > 0 ? ceilLog2(earlyUlSyncCandidates + 1) + 1 : 0)"
                + " - (twoTags ? 1 : 0)")
    int reserved();
  }

  /** A downlink assignment. */
  @Variant
  interface Assignment extends Dci1_0 {
    /** Time domain resource assignment. */
    @Field(bits = 4, see = "TS 38.214, 5.1.2.1")
    int timeDomainAssignment();

    /** VRB-to-PRB mapping. */
    @Field(bits = 1, see = "Table 7.3.1.2.2-5")
    int vrbToPrbMapping();

    /** Modulation and coding scheme. */
    @Field(bits = 5, see = "TS 38.214, 5.1.3")
    int mcs();

    /** New data indicator. */
    @Field(bits = 1)
    int ndi();

    /** Redundancy version. */
    @Field(bits = 2, see = "Table 7.3.1.1.1-2")
    int rv();

    /** HARQ process number. */
    @Field(bits = 4)
    int harqProcess();

    /** Downlink assignment index. */
    @Field(bits = 2, see = "TS 38.213, 9.1.3")
    int dai();

    /** TPC command for scheduled PUCCH. */
    @Field(bits = 2, see = "TS 38.213, 7.2.1")
    int tpcCommand();

    /** PUCCH resource indicator. */
    @Field(bits = 3, see = "TS 38.213, 9.2.3")
    int pucchResource();

    /** PDSCH-to-HARQ_feedback timing indicator. */
    @Field(bits = 3, see = "TS 38.213, 9.2.3")
    int harqFeedbackTiming();

    /** ChannelAccess-CPext. */
    @Field(bits = 2, when = "signalsChannelAccess", see = "Tables 7.3.1.1.1-4, -4A, -4B")
    int channelAccess();

    /** Reserved bits. */
    @Reserved(bits = 2, when = "commonInFr2_2 && !sharedSpectrum")
    int reserved();
  }
}
