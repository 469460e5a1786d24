package dev.dcigen.rrc;

/** Messages that together have every parameter that is mapped. No network would send them all. */
final class RichDumps {
  private static final String PART =
      "genericParameters { locationAndBandwidth 28875, subcarrierSpacing kHz30 }";
  private static final String ROW =
      "{ k0-r16 1, mappingType-r16 typeA, startSymbolAndLength-r16 40 }";

  private static final String PDSCH =
      """
      resourceAllocation dynamicSwitch, rbg-Size config2, prb-BundlingType dynamicBundling : { },
      dmrs-DownlinkForPDSCH-MappingTypeA setup : { }, dmrs-DownlinkForPDSCH-MappingTypeB setup : { },
      vrb-ToPRB-Interleaver n2, rateMatchPatternGroup1 { cellLevel : 0 }, mcs-Table qam256, maxNrofCodeWordsScheduledByDCI n2,
      aperiodic-ZP-CSI-RS-ResourceSetsToAddModList { { zp-CSI-RS-ResourceSetId 1 } },
      pdsch-TimeDomainAllocationList-r16 setup : { $row }
      """;

  private static final String PUCCH =
      """
      { dl-DataToUL-ACK { 4, 5 }, dl-DataToUL-ACK-DCI-1-2-r16 setup : { 3 },
        numberOfBitsForPUCCH-ResourceIndicatorDCI-1-2-r16 2, secondTPCFieldDCI-1-1-r17 enabled, secondTPCFieldDCI-1-2-r17 enabled,
        ul-AccessConfigListDCI-1-1-r16 setup : { 1 }, ul-AccessConfigListDCI-1-2-r17 setup : { 2 },
        dl-DataToUL-ACK-MulticastDCI-Format4-1-r17 setup : { 6 } }
      """;

  private static final String PDCCH =
      """
      controlResourceSetToAddModList { { controlResourceSetId 1, tci-PresentInDCI enabled, tci-PresentDCI-1-2-r16 2 },
        { controlResourceSetId 2, coresetPoolIndex-r16 1 } },
      searchSpacesToAddModList {
        { searchSpaceId 1, controlResourceSetId 1, searchSpaceType ue-Specific : { $formats } },
        { searchSpaceId 2, controlResourceSetId $coreset, searchSpaceType ue-Specific : { $formats } },
        { searchSpaceId 3, controlResourceSetId 1, searchSpaceType common : {
          dci-Format2-0 { }, dci-Format2-1 { }, dci-Format2-2 { }, dci-Format2-3 { } } } },
      searchSpacesToAddModListExt-r16 { { controlResourceSetId-r16 1 }, { controlResourceSetId-r16 $coreset },
        { searchSpaceType-r16 { common-r16 { dci-Format2-4-r16 { }, dci-Format2-5-r16 { }, dci-Format2-6-r16 { } } } } },
      searchSpacesToAddModListExt-v1700 { { searchSpaceGroupIdList-r17 { 0 } }, { searchSpaceGroupIdList-r17 { 1 } },
        { searchSpaceType-r17 { common-r17 { dci-Format4-1-AndFormat4-2-r17 { } } } } },
      pdcch-SkippingDurationList-r17 { 4 }
      """;

  private static final String DOWNLINK =
      """
      pdcch-Config setup : { $pdcch,
        downlinkPreemption setup : { dci-PayloadSize 28, int-ConfigurationPerServingCell { { positionInDCI 14 } } },
        tpc-PUSCH setup : { tpc-Index 1 }, tpc-PUCCH setup : { tpc-IndexPCell 1 },
        tpc-SRS setup : { startingBitOfFormat2-3 1, fieldTypeFormat2-3 1 },
        uplinkCancellation-r16 setup : { dci-PayloadSizeForCI-r16 28,
          ci-ConfigurationPerServingCell-r16 { { positionInDCI-r16 4, ci-PayloadSize-r16 n14 } } } },
      pdsch-Config setup : { $pdsch, minimumSchedulingOffsetK0-r16 setup : { 1 },
        antennaPortsFieldPresenceDCI-1-2-r16 enabled, dmrs-SequenceInitializationDCI-1-2-r16 enabled,
        aperiodicZP-CSI-RS-ResourceSetsToAddModListDCI-1-2-r16 { { zp-CSI-RS-ResourceSetId 1 } },
        dmrs-DownlinkForPDSCH-MappingTypeA-DCI-1-2-r16 setup : { }, dmrs-DownlinkForPDSCH-MappingTypeB-DCI-1-2-r16 setup : { },
        harq-ProcessNumberSizeDCI-1-2-r16 3, mcs-TableDCI-1-2-r16 qam256, numberOfBitsForRV-DCI-1-2-r16 1,
        pdsch-TimeDomainAllocationListDCI-1-2-r16 setup : { $row }, prb-BundlingTypeDCI-1-2-r16 dynamicBundling-r16 : { },
        priorityIndicatorDCI-1-2-r16 enabled, priorityIndicatorDCI-1-1-r16 enabled, rateMatchPatternGroup2DCI-1-2-r16 { cellLevel : 0 },
        resourceAllocationType1GranularityDCI-1-2-r16 n4, vrb-ToPRB-InterleaverDCI-1-2-r16 n2, resourceAllocationDCI-1-2-r16 dynamicSwitch,
        pdsch-HARQ-ACK-EnhType3DCI-1-2-r17 enabled, pdsch-HARQ-ACK-EnhType3DCI-Field-1-2-r17 enabled,
        pdsch-HARQ-ACK-RetxDCI-1-2-r17 enabled, pucch-sSCellDynDCI-1-2-r17 enabled, harq-ProcessNumberSizeDCI-1-1-r17 5,
        pdsch-TimeDomainAllocationListForMultiPDSCH-r17 setup : { { pdsch-TDRA-List-r17 { $row, $row } } } },
      sps-Config setup : { mcs-Table qam64LowSE },
      sl-PDCCH-Config-r16 setup : { searchSpacesToAddModList { { searchSpaceId 8, searchSpaceType ue-Specific : {
        dci-Formats formats0-0-And-1-0, dci-FormatsSL-r16 formats3-0 } } } },
      cfr-ConfigMulticast-r17 setup : { locationAndBandwidthMulticast-r17 14027,
        pdcch-ConfigMulticast-r17 { controlResourceSetToAddModList { { controlResourceSetId 3, tci-PresentInDCI enabled } } },
        pdsch-ConfigMulticast-r17 { $pdsch, priorityIndicatorDCI-4-2-r17 enabled, sizeDCI-4-2-r17 90 },
        sps-ConfigMulticastToAddModList-r17 { { sps-ConfigIndex-r16 1 } } }
      """;

  private static final String UPLINK =
      """
      initialUplinkBWP { useInterlacePUCCH-PUSCH-r16 enabled,
        pucch-ConfigurationList-r16 setup : { $pucch, $pucch }, pucch-ConfigurationListMulticast1-r17 setup : { $pucch, $pucch },
        pusch-Config setup : { txConfig codebook, resourceAllocation dynamicSwitch, rbg-Size config2,
          dmrs-UplinkForPUSCH-MappingTypeA setup : $dmrs, dmrs-UplinkForPUSCH-MappingTypeB setup : { },
          dmrs-UplinkForPUSCH-MappingTypeA-DCI-0-2-r16 setup : $dmrs, dmrs-UplinkForPUSCH-MappingTypeB-DCI-0-2-r16 setup : { },
          pusch-PowerControl { tpc-Accumulation disabled }, frequencyHopping intraSlot, frequencyHoppingOffsetLists { 9 },
          pusch-TimeDomainAllocationList setup : { { k2 2, mappingType typeA, startSymbolAndLength 27 } },
          mcs-Table qam256, mcs-TableTransformPrecoder qam256, codebookSubset nonCoherent, maxRank 2, tp-pi2BPSK enabled,
          minimumSchedulingOffsetK2-r16 setup : { 1 }, ul-AccessConfigListDCI-0-1-r16 setup : { 1 }, ul-AccessConfigListDCI-0-2-r17 setup : { 1 },
          harq-ProcessNumberSizeDCI-0-2-v1700 5, harq-ProcessNumberSizeDCI-0-1-r17 5, dmrs-SequenceInitializationDCI-0-2-r16 enabled,
          numberOfBitsForRV-DCI-0-2-r16 1, antennaPortsFieldPresenceDCI-0-2-r16 enabled,
          frequencyHoppingDCI-0-2-r16 pusch-RepTypeA : intraSlot, frequencyHoppingOffsetListsDCI-0-2-r16 setup : { 9 },
          codebookSubsetDCI-0-2-r16 nonCoherent, maxRankDCI-0-2-r16 2, mcs-TableDCI-0-2-r16 qam256, mcs-TableTransformPrecoderDCI-0-2-r16 qam256,
          invalidSymbolPatternIndicatorDCI-0-1-r16 enabled, invalidSymbolPatternIndicatorDCI-0-2-r16 enabled,
          priorityIndicatorDCI-0-1-r16 enabled, priorityIndicatorDCI-0-2-r16 enabled,
          secondTPCFieldDCI-0-1-r17 enabled, secondTPCFieldDCI-0-2-r17 enabled,
          resourceAllocationDCI-0-2-r16 dynamicSwitch, resourceAllocationType1GranularityDCI-0-2-r16 n2,
          uci-OnPUSCH-ListDCI-0-1-r16 setup : { { betaOffsets dynamic : { { } } } },
          uci-OnPUSCH-ListDCI-0-2-r16 setup : { { betaOffsetsDCI-0-2-r16 dynamicDCI-0-2-r16 : oneBit-r16 : { { } } } },
          pusch-TimeDomainAllocationListDCI-0-2-r16 setup : { $puschRow }, pusch-TimeDomainAllocationListForMultiPUSCH-r16 setup : { $puschRow },
          pusch-PowerControl-v1610 setup : { p0-PUSCH-SetList-r16 { { p0-PUSCH-SetId-r16 0 } } }, ul-FullPowerTransmission-r16 fullpowerMode2 },
        configuredGrantConfig setup : { cg-DMRS-Configuration { }, resourceAllocation dynamicSwitch, rbg-Size config2,
          mcs-Table qam256, mcs-TableTransformPrecoder qam256, cg-RetransmissionTimer-r16 4, nrofHARQ-Processes-v1700 20,
          cg-COT-SharingOffset-r16 2, cg-COT-SharingList-r16 { noCOT-Sharing-r16 : NULL } },
        srs-Config setup : { srs-ResourceSetToAddModList $sets, srs-ResourceSetToAddModListDCI-0-2-r16 $sets,
          srs-ResourceToAddModList { { srs-ResourceId 0, nrofSRS-Ports port1 }, { srs-ResourceId 1, nrofSRS-Ports ports2 },
            { srs-ResourceId 2, nrofSRS-Ports ports4 } }, srs-RequestDCI-1-2-r16 1, srs-RequestDCI-0-2-r16 2 } },
      uplinkBWP-ToAddModList { { bwp-Id 1, bwp-Common { $part } } },
      pusch-ServingCellConfig setup : { maxMIMO-Layers 2, maxMIMO-LayersDCI-0-2-r16 setup : 2,
        codeBlockGroupTransmission setup : { maxCodeBlockGroupsPerTransportBlock n2 } },
      carrierSwitching setup : { srs-TPC-PDCCH-Group typeA : { { srs-CC-SetIndexlist { { cc-SetIndex 0, cc-IndexInOneCC-Set 1 } } } } }
      """;

  private static final String GROUP =
      """
      { cellGroupId 0,
        mac-CellGroupConfig { g-RNTI-ConfigToAddModList-r17 { { mbs-RNTI-SpecificConfigId-r17 0, harq-FeedbackEnablerMulticast-r17 dci-enabler } } },
        physicalCellGroupConfig { pdsch-HARQ-ACK-Codebook semiStatic, tpc-SRS-RNTI 1, tpc-PUCCH-RNTI 2, tpc-PUSCH-RNTI 3,
          cs-RNTI setup : 4, mcs-C-RNTI 5, dcp-Config-r16 setup : { sizeDCI-2-6-r16 28, ps-PositionDCI-2-6-r16 3 },
          nfi-TotalDAI-Included-r16 true, ul-TotalDAI-Included-r16 true, ackNackFeedbackMode-r16 joint,
          downlinkAssignmentIndexDCI-0-2-r16 enabled, downlinkAssignmentIndexDCI-1-2-r16 n2,
          pdsch-HARQ-ACK-CodebookList-r16 setup : { dynamic, dynamic },
          pdsch-HARQ-ACK-EnhType3ToAddModList-r17 { { pdsch-HARQ-ACK-EnhType3Index-r17 0 } }, pdsch-HARQ-ACK-EnhType3DCI-Field-r17 enabled,
          pdsch-HARQ-ACK-Retx-r17 enabled, pucch-sSCell-r17 1, pucch-sSCellDyn-r17 enabled,
          multicastConfig-r17 setup : { pdsch-HARQ-ACK-CodebookListMulticast-r17 setup : { dynamic, semiStatic } } },
        spCellConfig { spCellConfigDedicated {
          initialDownlinkBWP { $downlink }, downlinkBWP-ToAddModList { { bwp-Id 1, bwp-Common { $part } } },
          uplinkConfig { $uplink }, supplementaryUplink { $uplink },
          pdcch-ServingCellConfig setup : {
            slotFormatIndicator setup : { dci-PayloadSize 28,
              slotFormatCombToAddModList { { servingCellId 0, positionInDCI 2, slotFormatCombinations { { slotFormatCombinationId 5 } } } },
              co-DurationsPerCellToAddModList-r16 { { servingCellId-r16 0, positionInDCI-r16 8, co-DurationList-r16 { 1, 2 } } },
              availableRB-SetsToAddModList-r16 { { servingCellId-r16 0, positionInDCI-r16 12 } },
              switchTriggerToAddModList-r16 { { servingCellId-r16 0, positionInDCI-r16 19 } } },
            availabilityIndicator-r16 setup : { dci-PayloadSizeAI-r16 28, availableCombToAddModList-r16 { {
              availabilityCombinationsPerCellIndex-r16 0, positionInDCI-AI-r16 0, availabilityCombinations-r16 { { availabilityCombinationId-r16 3 } } } } } },
          pdsch-ServingCellConfig setup : { pdsch-CodeBlockGroupTransmissionList-r16 setup : { $blocks, $blocks } },
          csi-MeasConfig setup : { reportTriggerSize 2, reportTriggerSizeDCI-0-2-r16 1 },
          crossCarrierSchedulingConfig { schedulingCellInfo other : { schedulingCellId 1, cif-InSchedulingCell 1 } },
          tag-Id 0, intraCellGuardBandsDL-List-r16 { { guardBandSCS-r16 kHz30, intraCellGuardBands-r16 { { startCRB-r16 50, nrofCRBs-r16 6 } } } },
          channelAccessConfig-r16 setup : { ul-toDL-COT-SharingED-Threshold-r16 -60 },
          semiStaticChannelAccessConfigUE-r17 setup : { periodUE-r17 ms1 }, fdmed-ReceptionMulticast-r17 true } },
        sCellToAddModList { { sCellIndex 1, sCellConfigDedicated {
          initialDownlinkBWP { pdcch-Config setup : { $pdcch } }, uplinkConfig { initialUplinkBWP { pucch-Config setup : $pucch } },
          crossCarrierSchedulingConfig { schedulingCellInfo own : { cif-Presence TRUE },
            carrierIndicatorSize-r16 { carrierIndicatorSizeDCI-1-2-r16 1, carrierIndicatorSizeDCI-0-2-r16 2 } },
          tag-Id 0, dormantBWP-Config-r16 setup : { withinActiveTimeConfig-r16 setup : { dormancyGroupWithinActiveTime-r16 0 } } } } } }
      """;

  /** A band of frequency range 2, whose CORESET 0 has a multiplexing pattern, with early paging. */
  static final String SIB1_FR2 =
      Dumps.sib1(
              257,
              60,
              "controlResourceSetZero 8, commonSearchSpaceListExt2-r17 { { searchSpaceType-r17 { common-r17 { dci-Format2-7-r17 { } } } } }",
              "")
          .replace("kHz60 }, pdcch", "kHz60, cyclicPrefix extended }, pdcch")
          .replace("kHz60 } } },", "kHz60, cyclicPrefix extended } } },")
          .replace(
              "initialDownlinkBWP",
              "pei-Config-r17 { po-NumPerPEI-r17 po2, payloadSizeDCI-2-7-r17 14, subgroupConfig-r17 { subgroupsNumPerPO-r17 4 } }, initialDownlinkBWP");

  static final String SIB17 =
      "value SIB17-IEs-r17 ::= { trs-ResourceSetConfig-r17 { { indBitID-r17 2 } } }";

  static final String SIB20 =
      """
      value SIB20-r17 ::= { mcch-Config-r17 { mcch-WindowStartSlot-r17 0 }, cfr-ConfigMCCH-MTCH-r17 {
        locationAndBandwidthBroadcast-r17 locationAndBandwidth : 14027,
        pdsch-ConfigMCCH-r17 { mcs-Table-r17 qam64LowSE,
          pdsch-TimeDomainAllocationList-r17 { { mappingType-r16 typeA, startSymbolAndLength-r16 40 } } } } }
      """;

  static final String MCCH =
      """
      value MCCH-Message-r17 ::= { message c1 : mbsBroadcastConfiguration-r17 : { criticalExtensions mbsBroadcastConfiguration-r17 : {
        pdsch-ConfigMTCH-r17 { xOverhead-r17 xOh6 } } } }
      """;

  /** Two pools for format 3_0, of 10 and of 4 subchannels, and a grant of type 1. */
  static final String SIDELINK =
      sidelink(
          """
          sl-CS-RNTI-r16 8, sl-PSFCH-ToPUCCH-r16 { 1, 2, 3 }, sl-ConfiguredGrantConfigList-r16 { sl-ConfiguredGrantConfigToAddModList-r16 {
            { sl-ConfigIndexCG-r16 3, rrc-ConfiguredSidelinkGrant-r16 { sl-TimeResourceCG-Type1-r16 0 } } } }
          """,
          """
          sl-PoolToAddModList-r16 { { sl-ResourcePoolID-r16 1, sl-ResourcePool-r16 {
            sl-PSCCH-Config-r16 setup : { sl-NumReservedBits-r16 3 }, sl-PSSCH-Config-r16 setup : { sl-PSSCH-DMRS-TimePatternList-r16 { 2, 3 } },
            sl-PSFCH-Config-r16 setup : { sl-PSFCH-Period-r16 sl2 }, sl-NumSubchannel-r16 10, sl-Additional-MCS-Table-r16 qam256-qam64LowSE,
            sl-UE-SelectedConfigRP-r16 { sl-MultiReserveResource-r16 enabled, sl-MaxNumPerReserve-r16 n3,
              sl-ResourceReservePeriodList-r16 { sl-ResourceReservePeriod2-r16 : 5, sl-ResourceReservePeriod2-r16 : 9 } },
            sl-InterUE-CoordinationConfig-r17 setup : { sl-InterUE-CoordinationScheme1-r17 { sl-DetermineResourceType-r17 ueb },
              sl-InterUE-CoordinationScheme2-r17 { sl-IndicationUE-B-r17 enabled } } } },
            { sl-ResourcePoolID-r16 2, sl-ResourcePool-r16 { sl-NumSubchannel-r16 4, sl-UE-SelectedConfigRP-r16 { sl-MaxNumPerReserve-r16 n2 } } } }
          """);

  private RichDumps() {}

  /** A reconfiguration with these members of SL-ScheduledConfig and of sl-TxPoolScheduling. */
  static String sidelink(String scheduled, String pools) {
    return """
        value RRCReconfiguration ::= { rrc-TransactionIdentifier 0, criticalExtensions rrcReconfiguration : { nonCriticalExtension {
          sl-ConfigDedicatedNR-r16 setup : { sl-PHY-MAC-RLC-Config-r16 {
          sl-ScheduledConfig-r16 setup : { sl-RNTI-r16 7, %s },
          sl-FreqInfoToAddModList-r16 { { sl-Freq-Id-r16 1, sl-BWP-ToAddModList-r16 { { sl-BWP-Id 0,
            sl-BWP-Generic-r16 { sl-BWP-r16 { locationAndBandwidth 28875, subcarrierSpacing kHz30 } },
            sl-BWP-PoolConfig-r16 { sl-TxPoolScheduling-r16 { %s } } } } } } } } } } }
        """
        .formatted(scheduled, pools);
  }

  /** A connected UE, whose second search space is in CORESET 1 as the first is, or in 2. */
  static RrcDumps connected(int coreset) {
    return RrcDumps.create().add("log", connectedLog(coreset));
  }

  /** The messages of that UE. */
  static String connectedLog(int coreset) {
    String uplink =
        """
        initialUplinkBWP { $part,
          rach-ConfigCommon setup : { rach-ConfigGeneric { ra-ResponseWindow sl40 }, msg3-transformPrecoder enabled },
          pusch-ConfigCommon setup : { pusch-TimeDomainAllocationList { { mappingType typeA, startSymbolAndLength 27 } } },
          useInterlacePUCCH-PUSCH-r16 enabled, numberOfMsg3-RepetitionsList-r17 { n1, n2, n4, n8 }, mcs-Msg3-Repetitions-r17 { 0, 1, 2, 3, 4, 5, 6, 9 },
          msgA-ConfigCommon-r16 setup : { rach-ConfigCommonTwoStepRA-r16 { rach-ConfigGenericTwoStepRA-r16 { msgB-ResponseWindow-r16 sl40 } } } }
        """;
    String sib1 =
        Dumps.sib1(
                46,
                30,
                "controlResourceSetZero 1",
                "supplementaryUplink { initialUplinkBWP { $part } }, channelAccessMode-r16 semiStatic : { period ms1 },")
            .replace("initialUplinkBWP { " + PART + " }", uplink);
    String group =
        GROUP
            .replace("$downlink", DOWNLINK)
            .replace("$uplink", UPLINK)
            .replace("$pdcch", PDCCH)
            .replace("$pdsch", PDSCH)
            .replace("$pucch", PUCCH)
            .replace("$row", ROW)
            .replace("$coreset", String.valueOf(coreset))
            .replace(
                "$formats",
                Dumps.NON_FALLBACK + ", dci-FormatsExt-r16 formats0-1-And-1-1And-0-2-And-1-2")
            .replace(
                "$blocks",
                "{ maxCodeBlockGroupsPerTransportBlock n4, codeBlockGroupFlushIndicator TRUE }")
            .replace(
                "$puschRow",
                "{ k2-r16 1, puschAllocationList-r16 { { mappingType-r16 typeA, startSymbolAndLength-r16 27 } } }")
            .replace(
                "$dmrs",
                """
                { phaseTrackingRS setup : { transformPrecoderDisabled { maxNrofPorts n2 } },
                  transformPrecodingEnabled { dmrs-UplinkTransformPrecoding-r16 setup : { pi2BPSK-ScramblingID0 1 } } }
                """)
            .replace(
                "$sets",
                """
                { { srs-ResourceSetId 0, srs-ResourceIdList { 0, 2 }, usage codebook, availableSlotOffsetList-r17 { 0, 1 } },
                  { srs-ResourceSetId 1, srs-ResourceIdList { 0, 1 }, usage codebook } }
                """);
    return String.join("\n", Dumps.mib(1), sib1, SIB17, SIB20, MCCH, group, SIDELINK)
        .replace("$part", PART);
  }
}
