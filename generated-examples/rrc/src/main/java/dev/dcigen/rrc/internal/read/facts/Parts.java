package dev.dcigen.rrc.internal.read.facts;

import dev.dcigen.rrc.internal.FactTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The parts of a message that people paste alone, by the names that give them away. */
public final class Parts {
  /** Each part follows its type, and the members that it may start with in any order of keys. */
  private static final Map<String, List<String>> PARTS =
      FactTable.parse(
          """
          SpCellConfig spCellConfig: spCellConfig
          ReconfigurationWithSync reconfigurationWithSync newUE-Identity: reconfigurationWithSync
          ServingCellConfigCommon spCellConfigCommon: spCellConfigCommon
          ServingCellConfigCommonSIB servingCellConfigCommon: servingCellConfigCommon
          ServingCellConfig spCellConfigDedicated tag-Id: spCellConfigDedicated
          SCellConfig sCellToAddModList sCellConfigCommon sCellConfigDedicated: sCellToAddModList
          PhysicalCellGroupConfig physicalCellGroupConfig pdsch-HARQ-ACK-Codebook: physicalCellGroupConfig
          MAC-CellGroupConfig mac-CellGroupConfig: mac-CellGroupConfig
          DownlinkConfigCommon DownlinkConfigCommonSIB downlinkConfigCommon: downlinkConfigCommon
          UplinkConfigCommon UplinkConfigCommonSIB uplinkConfigCommon: uplinkConfigCommon
          UplinkConfig uplinkConfig: uplinkConfig
          TDD-UL-DL-ConfigCommon tdd-UL-DL-ConfigurationCommon: tdd-UL-DL-ConfigurationCommon

          initialDownlinkBWP: the bandwidth part initialDownlinkBWP
          initialUplinkBWP: the bandwidth part initialUplinkBWP
          downlinkBWP-ToAddModList: the bandwidth parts of downlinkBWP-ToAddModList
          uplinkBWP-ToAddModList: the bandwidth parts of uplinkBWP-ToAddModList
          BWP-Downlink BWP-DownlinkCommon BWP-DownlinkDedicated BWP-Uplink BWP-UplinkCommon
            BWP-UplinkDedicated bwp-Id bwp-Common bwp-Dedicated genericParameters:
              a bandwidth part (BWP)

          PDCCH-ConfigCommon pdcch-ConfigCommon controlResourceSetZero commonControlResourceSet
            commonSearchSpaceList: pdcch-ConfigCommon
          PDSCH-ConfigCommon pdsch-ConfigCommon: pdsch-ConfigCommon
          PUSCH-ConfigCommon pusch-ConfigCommon: pusch-ConfigCommon
          PUCCH-ConfigCommon pucch-ConfigCommon: pucch-ConfigCommon
          RACH-ConfigCommon rach-ConfigCommon rach-ConfigGeneric: rach-ConfigCommon
          PDCCH-Config pdcch-Config controlResourceSetToAddModList searchSpacesToAddModList: pdcch-Config
          ControlResourceSet cce-REG-MappingType frequencyDomainResources: a ControlResourceSet
          SearchSpace searchSpaceId monitoringSlotPeriodicityAndOffset: a SearchSpace
          PDSCH-Config pdsch-Config dmrs-DownlinkForPDSCH-MappingTypeA dmrs-DownlinkForPDSCH-MappingTypeB
            prb-BundlingType: pdsch-Config
          PUSCH-Config pusch-Config dmrs-UplinkForPUSCH-MappingTypeA dmrs-UplinkForPUSCH-MappingTypeB
            pusch-PowerControl: pusch-Config
          pdsch-TimeDomainAllocationList PDSCH-TimeDomainResourceAllocationList: pdsch-TimeDomainAllocationList
          pusch-TimeDomainAllocationList PUSCH-TimeDomainResourceAllocationList: pusch-TimeDomainAllocationList
          PUCCH-Config pucch-Config resourceSetToAddModList dl-DataToUL-ACK: pucch-Config
          SRS-Config srs-Config srs-ResourceSetToAddModList srs-ResourceToAddModList: srs-Config
          SPS-Config sps-Config: sps-Config
          ConfiguredGrantConfig configuredGrantConfig cg-DMRS-Configuration: configuredGrantConfig
          PDSCH-ServingCellConfig pdsch-ServingCellConfig: pdsch-ServingCellConfig
          PUSCH-ServingCellConfig pusch-ServingCellConfig: pusch-ServingCellConfig
          CSI-MeasConfig csi-MeasConfig nzp-CSI-RS-ResourceToAddModList csi-IM-ResourceSetToAddModList
            csi-ReportConfigToAddModList: csi-MeasConfig
          CSI-ReportConfig resourcesForChannelMeasurement cqi-Table: a CSI-ReportConfig
          CodebookConfig codebookConfig: codebookConfig
          """);

  private Parts() {}

  /** What to call the part that has this name, or starts with it. */
  public static Optional<String> givenAwayBy(String name) {
    return Optional.ofNullable(PARTS.get(name)).map(words -> String.join(" ", words));
  }
}
