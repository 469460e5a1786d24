package dev.dcigen.nr.dci;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Padding;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.runtime.BitString;

/**
 * Format 4_2: schedules a PDSCH for multicast, with configurable fields (7.3.1.5.3).
 *
 * <p>Where the clause fills a field's top bits with zeros, for one of two priorities or mapping
 * types, the field has the larger width.
 */
@DciFormat(
    name = "4_2",
    rnti = {"G", "G-CS"},
    clause = "7.3.1.5.3",
    config = CellConfig.class,
    size = "has(multicast.payloadSize) ? multicast.payloadSize : 0",
    monitoredWhen = "contains(multicast.monitored, FORMAT_4_2)")
@Define(
    name = "cfrSize",
    value = "has(multicast.cfrSize) ? multicast.cfrSize : downlink.activeBwpSize")
@Define(
    name = "cfrStart",
    value = "has(multicast.cfrStart) ? multicast.cfrStart : downlink.activeBwpStart")
@Define(name = "rbgSize", value = "downlink.nominalRbgSize(cfrSize, multicast.rbgSize)")
@Define(name = "rbgs", value = "min(ceilDiv(cfrSize + cfrStart % rbgSize, rbgSize), 19)")
@Define(name = "rivBits", value = "downlink.rivBits(cfrSize)")
@Define(name = "ndiBits", value = "1")
@Define(name = "rvBits", value = "2")
@Define(
    name = "timings",
    value =
        "multicast.feedbackTimingRows > 0"
            + " ? multicast.feedbackTimingRows : downlink.feedbackTimingRows")
@Define(
    name = "highPriorityTimings",
    value =
        "has(multicast.highPriorityDlDataToUlAckEntries)"
            + " ? multicast.highPriorityDlDataToUlAckEntries"
            + " : multicast.feedbackTimingRows > 0 ? 0 : highPriority.dlDataToUlAckEntries")
public interface Dci4_2 {
  /** Frequency domain resource assignment. */
  @Field(
      width =
          "multicast.resourceAllocation == TYPE0 ? rbgs"
              + " : multicast.resourceAllocation == TYPE1 ? rivBits : max(rivBits, rbgs) + 1",
      see = "TS 38.214, 5.1.2.2")
  int frequencyDomainAssignment();

  /** Time domain resource assignment. */
  @Field(width = "ceilLog2(multicast.timeDomainRows)", see = "TS 38.214, 5.1.2.1")
  int timeDomainAssignment();

  /** VRB-to-PRB mapping. */
  @Field(
      bits = 1,
      when = "multicast.vrbToPrbInterleaver && multicast.resourceAllocation != TYPE0",
      see = "Table 7.3.1.2.2-5")
  int vrbToPrbMapping();

  /** PRB bundling size indicator. */
  @Field(bits = 1, when = "multicast.dynamicPrbBundling", see = "TS 38.214, 5.1.2.3")
  int prbBundlingSize();

  /** Rate matching indicator, with group 1 in the top bit. */
  @Field(width = "multicast.rateMatchPatternGroups")
  int rateMatchingIndicator();

  /** ZP CSI-RS trigger. */
  @Field(width = "ceilLog2(multicast.aperiodicZpCsiRsSets + 1)", see = "TS 38.214, 5.1.4.2")
  int zpCsiRsTrigger();

  /** Transport block 1. */
  @Group
  TransportBlock tb1();

  /** Transport block 2. */
  @Group(when = "multicast.maxCodewords == 2")
  TransportBlock tb2();

  /** HARQ process number. */
  @Field(bits = 4)
  int harqProcess();

  /** Downlink assignment index: the counter DAI. */
  @Field(
      bits = 2,
      when =
          "has(multicastHarqAckCodebook) && multicastHarqAckCodebook != SEMI_STATIC"
              + " || multicast.priorityIndicator && has(highPriority.multicastHarqAckCodebook)"
              + " && highPriority.multicastHarqAckCodebook != SEMI_STATIC",
      see = "TS 38.213, 9.1.3")
  int dai();

  /** PUCCH resource indicator. */
  @Field(bits = 3, see = "TS 38.213, 9.2.3")
  int pucchResource();

  /** PDSCH-to-HARQ_feedback timing indicator. */
  @Field(
      width = "ceilLog2(max(timings, multicast.priorityIndicator ? highPriorityTimings : 0))",
      see = "TS 38.213, 9.2.3")
  int harqFeedbackTiming();

  /** Antenna port(s). */
  @Field(
      width =
          "max(multicast.dmrsMappingTypeA.downlinkPortBits,"
              + " multicast.dmrsMappingTypeB.downlinkPortBits)",
      see = "Tables 7.3.1.2.2-1 to -4, -7 to -10")
  int antennaPorts();

  /** Transmission configuration indication. */
  @Field(bits = 3, when = "multicast.tciPresentInDci", see = "TS 38.214, 5.1.5")
  int tci();

  /** DMRS sequence initialization. */
  @Field(bits = 1)
  int dmrsSequenceInit();

  /** Priority indicator. */
  @Field(bits = 1, when = "multicast.priorityIndicator", see = "TS 38.213, 9")
  int priorityIndicator();

  /** Enabling/disabling HARQ-ACK feedback indication: 1 enables it. */
  @Field(bits = 1, when = "multicast.dciHarqFeedbackEnabler")
  int harqFeedbackEnabled();

  /** The remaining bits of a configured size, which are reserved. */
  @Padding
  BitString reserved();
}
