package dev.dcigen.benchmarks;

import dev.dcigen.annotations.Pinned;
import dev.dcigen.nr.dci.Dci1_1;

/** Format 1_1 with two codewords, code block groups and carrier aggregation. */
@Pinned(
    table = Dci1_1.class,
    size = 89,
    config = {
      "servingCells=2",
      "crossCarrierScheduling=true",
      "downlink.activeBwpSize=273",
      "downlink.dedicatedBwps=3",
      "downlink.resourceAllocation=dynamicSwitch",
      "downlink.vrbToPrbInterleaver=true",
      "downlink.dynamicPrbBundling=true",
      "downlink.rateMatchPatternGroups=2",
      "downlink.aperiodicZpCsiRsSets=3",
      "downlink.maxCodewords=2",
      "downlink.dmrsMappingTypeA.type=2",
      "downlink.dmrsMappingTypeA.maxLength=2",
      "downlink.tciPresentInDci=true",
      "downlink.maxCodeBlockGroups=4",
      "downlink.codeBlockGroupFlushIndicator=true",
      "downlink.priorityIndicator=true"
    })
interface Long1_1 {}
