package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.FactTable;
import java.util.List;
import java.util.Map;

/**
 * The parameters of Release 18 that are understood, by where they stand in TS 38.331 V18.0.0 or
 * V18.6.0. A version that has one elsewhere is thus not taken for one that lacks it.
 */
final class Release18Names {
  /** Each row has parents, and their members that a mapper reads. */
  static final Map<String, List<String>> MAPPED =
      FactTable.parse(
          """
          cellGroup: ltm-Config-r18 ncr-FwdConfig-r18 nesEvent-r18
          physicalCellGroupConfig: cellDTRX-DCI-config-r18
          cellDTRX-DCI-config-r18: sizeDCI-2-9-r18
          spCellConfigDedicated sCellConfigDedicated: tag2-r18 cellDTX-DRX-Config-r18 cellDTXDRX-Config-r18
              cellDTX-DRX-L1activation-r18 positionInDCI-cellDTRX-r18 mc-DCI-SetOfCellsToAddModList-r18

          initialDownlinkBWP bwp-Dedicated: tci-InDCI-r18 tci-SelectionPresentIn-DCI-r18
          tci-InDCI-r18: tci-SelectionPresentInDCI-r18
          pdcch-ConfigCommon: searchSpaceMulticastMCCH-r18 searchSpaceMulticastMTCH-r18
          searchSpacesToAddModList commonSearchSpaceListExt-r18: searchSpaceType-r18
          searchSpaceType-r18: ue-Specific-r18
          common-r18: dci-Format2-9-r18
          ue-Specific-r18: dci-FormatsMC-r18
          ue-Specific: dci-FormatsMC dci-FormatsMC-r18 dci-FormatsNCR-r18 dci-FormatsSL-PRS-r18
          pdsch-Config: advancedReceiver-MU-MIMO-r18 pdsch-ConfigDCI-1-3-r18
          advancedReceiver-MU-MIMO-r18: advReceiver-MU-MIMO-DCI-1-1-r18

          dmrs-DownlinkForPDSCH-MappingTypeA dmrs-DownlinkForPDSCH-MappingTypeA-DCI-1-2-r16
            dmrs-DownlinkForPDSCH-MappingTypeB dmrs-DownlinkForPDSCH-MappingTypeB-DCI-1-2-r16
            dmrs-UplinkForPUSCH-MappingTypeA dmrs-UplinkForPUSCH-MappingTypeA-DCI-0-2-r16
            dmrs-UplinkForPUSCH-MappingTypeB dmrs-UplinkForPUSCH-MappingTypeB-DCI-0-2-r16
            cg-DMRS-Configuration: dmrs-TypeEnh-r18

          pusch-Config: maxRank-n8-r18 maxRank-v1810 codebookTypeUL-r18 sTx-2Panel-r18
              multipanelScheme-r18 multipanelSchemeSDM-r18 multipanelSchemeSFN-r18 pusch-ConfigDCI-0-3-r18
              dynamicTransformPrecoderFieldPresenceDCI-0-1-r18 dynamicTransformPrecoderFieldPresenceDCI-0-2-r18
          multipanelScheme-r18: sdm-r18 sfn-r18
          multipanelSchemeSDM-r18 sdm-r18: maxRankSDM-r18 maxRankSDM-DCI-0-2-r18
          multipanelSchemeSFN-r18 sfn-r18: maxRankSFN-r18 maxRankSFN-DCI-0-2-r18
          phaseTrackingRS: maxNrofPorts-SDM-r18
          pusch-ServingCellConfig: maxMIMO-Layers-n8-r18 maxMIMO-Layers-v1810 maxMIMO-LayersforSDM-r18
              maxMIMO-LayersforSDM-DCI-0-2-r18 maxMIMO-LayersforSFN-r18 maxMIMO-LayersforSFN-DCI-0-2-r18
          srs-ResourceToAddModList: nrofSRS-Ports-n8-r18

          mc-DCI-SetOfCellsToAddModList-r18: setOfCellsId-r18
              scheduledCellListDCI-0-3-r18 scheduledCellComboListDCI-0-3-r18 antennaPortsDCI0-3-r18
              priorityIndicatorDCI-0-3-r18 dormancyDCI-0-3-r18 pdcchMonAdaptDCI-0-3-r18
              minimumSchedulingOffsetK0DCI-0-3-r18 tdra-FieldIndexListDCI-0-3-r18
              srs-RequestListDCI-0-3-r18 srs-OffsetListDCI-0-3-r18 sri-DCI0-3-r18 tpmi-DCI0-3-r18
              scheduledCellListDCI-1-3-r18 scheduledCellComboListDCI-1-3-r18 antennaPortsDCI1-3-r18
              priorityIndicatorDCI-1-3-r18 dormancyDCI-1-3-r18 pdcchMonAdaptDCI-1-3-r18
              minimumSchedulingOffsetK0DCI-1-3-r18 tdra-FieldIndexListDCI-1-3-r18
              srs-RequestListDCI-1-3-r18 srs-OffsetListDCI-1-3-r18 rateMatchListDCI-1-3-r18
              zp-CSI-RSListDCI-1-3-r18 tci-ListDCI-1-3-r18 pucch-sSCellDynDCI-1-3-r18
              pdsch-HARQ-ACK-OneShotFeedbackDCI-1-3-r18 pdsch-HARQ-ACK-enhType3DCI-1-3-r18
              pdsch-HARQ-ACK-enhType3DCIfieldDCI-1-3-r18 pdsch-HARQ-ACK-retxDCI-1-3-r18
          pusch-ConfigDCI-0-3-r18: resourceAllocationDCI-0-3-r18 rbg-SizeDCI-0-3-r18
              resourceAllocationType1GranularityDCI-0-3-r18 numberOfBitsForRV-DCI-0-3-r18
              harq-ProcessNumberSizeDCI-0-3-r18 uci-OnPUSCH-ListDCI-0-3-r18
          pdsch-ConfigDCI-1-3-r18: resourceAllocationDCI-1-3-r18 rbg-SizeDCI-1-3-r18
              resourceAllocationType1GranularityDCI-1-3-r18 numberOfBitsForRV-DCI-1-3-r18
              harq-ProcessNumberSizeDCI-1-3-r18

          aperiodicTriggerStateList semiPersistentOnPUSCH-TriggerStateList: ltm-AssociatedReportConfigInfo-r18
          associatedReportConfigInfoList semiPersistentOnPUSCH-TriggerStateList: csi-ReportSubConfigTriggerList-r18

          sl-ScheduledConfig-r16: sl-PRS-CS-RNTI-r18
          sl-BWP-ToAddModList-r16: sl-BWP-PRS-PoolConfig-r18
          sl-BWP-Generic-r16: sl-Unlicensed-r18
          sl-BWP-ToAddModList-r16 sl-Unlicensed-r18: sl-TransmissionStructureForPSCCHandPSSCH-r18
          sl-ResourcePool-r16: sl-RBSetIndexOfResourcePool-r18 sl-PRS-ResourcesSharedSL-PRS-RP-r18
              sl-SCI-basedSL-PRS-TxTriggerSCI2-D-r18
          sl-ResourcePool-r16 sl-InterUE-CoordinationScheme1-r17: sl-SCI-based-SL-PRS-Tx-Trigger-SCI2-D-r18
          sl-PRS-ResourcePool-r18: sl-SCI-basedSL-PRS-TxTriggerSCI1-B-r18
          """);

  /** The same for members that hold mapped ones, or stand beside them and change no width. */
  private static final Map<String, List<String>> WITHOUT_KEYS =
      FactTable.parse(
          """
          physicalCellGroupConfig: ncr-RNTI-r18
          cellDTRX-DCI-config-r18: cellDTRX-RNTI-r18
          tag2-r18: tag2-Id-r18 tag2-flag-r18 n-TimingAdvanceOffset2-r18
          tci-InDCI-r18: applyIndicatedTCI-StateDCI-1-0-r18
          pdcch-ConfigCommon: commonSearchSpaceListExt-r18
          searchSpaceType-r18: common-r18
          advancedReceiver-MU-MIMO-r18: precodingAndResourceAllocation-r18 dmrsPowerBoosting-r18
              pdsch-TimeDomainAllocation-r18 mcs-Table-r18
          pdsch-Config: pdsch-ConfigDCI-1-3-v1860
          pdsch-ConfigDCI-1-3-v1860: enabledDefaultBeamForMultiCellScheduling-r18
          codebookTypeUL-r18: codebook1-r18 codebook2-r18 codebook3-r18 codebook4-r18
          mc-DCI-SetOfCellsToAddModList-r18: nCI-Value-r18
          associatedReportConfigInfoList: resourcesForChannelTDCP-r18
          resourcesForChannelTDCP-r18: resourceSet2TDCP-r18 resourceSet3TDCP-r18
          sl-ScheduledConfig-r16: sl-PRS-RNTI-r18
          """);

  private Release18Names() {}

  /** Whether a member is understood under this parent, which for an entry's member is the list. */
  static boolean has(String parent, String member) {
    return MAPPED.getOrDefault(parent, List.of()).contains(member)
        || WITHOUT_KEYS.getOrDefault(parent, List.of()).contains(member);
  }
}
