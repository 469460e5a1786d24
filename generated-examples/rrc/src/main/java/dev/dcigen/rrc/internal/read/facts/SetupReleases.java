package dev.dcigen.rrc.internal.read.facts;

import dev.dcigen.rrc.internal.FactTable;
import java.util.List;
import java.util.Map;

/** The members that are mapped and are a SetupRelease, whose {@code setup} asn1c does not show. */
public final class SetupReleases {
  private static final Map<String, List<String>> MEMBERS =
      FactTable.parse(
          """
          additionalRACH-ConfigList-r17 aperiodicTriggerStateList availabilityIndicator-r16
            carrierSwitching cfr-ConfigMulticast-r17 channelAccessConfig-r16
            codeBlockGroupTransmission configuredGrantConfig cs-RNTI csi-MeasConfig dcp-Config-r16
            dl-DataToUL-ACK-DCI-1-2-r16 dl-DataToUL-ACK-DCI-1-2-r17
            dl-DataToUL-ACK-MulticastDCI-Format4-1-r17 dl-DataToUL-ACK-r16 dl-DataToUL-ACK-r17
            dl-DataToUL-ACK-v1700 dmrs-DownlinkForPDSCH-MappingTypeA
            dmrs-DownlinkForPDSCH-MappingTypeA-DCI-1-2-r16 dmrs-DownlinkForPDSCH-MappingTypeB
            dmrs-DownlinkForPDSCH-MappingTypeB-DCI-1-2-r16 dmrs-UplinkForPUSCH-MappingTypeA
            dmrs-UplinkForPUSCH-MappingTypeA-DCI-0-2-r16 dmrs-UplinkForPUSCH-MappingTypeB
            dmrs-UplinkForPUSCH-MappingTypeB-DCI-0-2-r16 dmrs-UplinkTransformPrecoding-r16
            dormantBWP-Config-r16 downlinkPreemption frequencyHoppingOffsetListsDCI-0-2-r16
            maxMIMO-Layers-r16 maxMIMO-LayersDCI-0-2-r16 minimumSchedulingOffsetK0-r16
            minimumSchedulingOffsetK0-r17 minimumSchedulingOffsetK2-r16
            minimumSchedulingOffsetK2-r17 mrdc-SecondaryCellGroupConfig msgA-ConfigCommon-r16
            multicastConfig-r17 outsideActiveTimeConfig-r16 pdcch-Config pdcch-ConfigCommon
            pdcch-ServingCellConfig pdsch-CodeBlockGroupTransmissionList-r16 pdsch-Config
            pdsch-ConfigCommon pdsch-HARQ-ACK-CodebookList-r16
            pdsch-HARQ-ACK-CodebookListMulticast-r17 pdsch-ServingCellConfig
            pdsch-Config/pdsch-TimeDomainAllocationList
            pdsch-ConfigMulticast-r17/pdsch-TimeDomainAllocationList
            pdsch-TimeDomainAllocationList-r16 pdsch-TimeDomainAllocationListDCI-1-2-r16
            pdsch-TimeDomainAllocationListForMultiPDSCH-r17 phaseTrackingRS pucch-Config
            pucch-ConfigMulticast1-r17 pucch-ConfigMulticast2-r17 pucch-ConfigurationList-r16
            pucch-ConfigurationListMulticast1-r17 pucch-ConfigurationListMulticast2-r17 pusch-Config
            pusch-ConfigCommon pusch-PowerControl-v1610 pusch-ServingCellConfig
            pusch-Config/pusch-TimeDomainAllocationList pusch-TimeDomainAllocationListDCI-0-1-r16
            pusch-TimeDomainAllocationListDCI-0-2-r16
            pusch-TimeDomainAllocationListForMultiPUSCH-r16 rach-ConfigCommon
            semiPersistentOnPUSCH-TriggerStateList
            semiStaticChannelAccessConfigUE-r17 sl-BWP-DiscPoolConfig-r17 sl-ConfigDedicatedNR-r16
            sl-InterUE-CoordinationConfig-r17 sl-PSCCH-Config-r16 sl-PSFCH-Config-r16
            sl-PSSCH-Config-r16 sl-ScheduledConfig-r16 slotFormatIndicator sps-Config srs-Config
            tpc-PUCCH tpc-PUSCH tpc-SRS uci-OnPUSCH uci-OnPUSCH-ListDCI-0-1-r16
            uci-OnPUSCH-ListDCI-0-2-r16 ul-AccessConfigListDCI-0-1-r16
            ul-AccessConfigListDCI-0-1-r17 ul-AccessConfigListDCI-0-2-r17
            ul-AccessConfigListDCI-1-1-r16 ul-AccessConfigListDCI-1-1-r17
            ul-AccessConfigListDCI-1-2-r17 uplinkCancellation-r16 withinActiveTimeConfig-r16: setup

          advancedReceiver-MU-MIMO-r18 aperiodicFwdConfig-r18 cellDTRX-DCI-config-r18
            cellDTX-DRX-Config-r18 cellDTXDRX-Config-r18 codebookTypeUL-r18 ltm-Config-r18
            ncr-FwdConfig-r18 pdsch-ConfigDCI-1-3-r18 pusch-ConfigDCI-0-3-r18
            sl-BWP-PRS-PoolConfig-r18 sl-Unlicensed-r18 tci-InDCI-r18 uci-OnPUSCH-ListDCI-0-3-r18: setup
          """);

  private SetupReleases() {}

  /** Whether the member is known to be one. */
  public static boolean contains(Place place) {
    return !place.in(MEMBERS).isEmpty();
  }
}
