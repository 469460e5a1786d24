package dev.dcigen.rrc.internal.read.facts;

import dev.dcigen.rrc.internal.FactTable;
import java.util.List;
import java.util.Map;

/**
 * The names behind the indices of Wireshark's JSON, for each ENUMERATED and BOOLEAN whose value is
 * mapped. One that counts only by its presence is not listed.
 */
public final class Enumerations {
  /** A member with several meanings stands only after its parents. */
  private static final Map<String, List<String>> NAMES =
      FactTable.parse(
          """
          cif-Presence codeBlockGroupFlushIndicator endc-ReleaseAndAdd-r15 subbandAmplitude: false true

          subcarrierSpacing ssbSubcarrierSpacing guardBandSCS-r16:
              kHz15 kHz30 kHz60 kHz120 kHz240 kHz480-v1700 kHz960-v1700
          subCarrierSpacingCommon: scs15or60 scs30or120
          dmrs-TypeA-Position: pos2 pos3
          ra-ResponseWindow: sl1 sl2 sl4 sl8 sl10 sl20 sl40 sl80
          ra-ResponseWindow-v1610: sl60 sl160
          ra-ResponseWindow-v1700: sl240 sl320 sl640 sl960 sl1280 sl1920 sl2560
          msgB-ResponseWindow-r16: sl1 sl2 sl4 sl8 sl10 sl20 sl40 sl80 sl160 sl320
          msgB-ResponseWindow-v1700: sl240 sl640 sl960 sl1280 sl1920 sl2560
          numberOfMsg3-RepetitionsList-r17: n1 n2 n3 n4 n7 n8 n12 n16
          po-NumPerPEI-r17: po1 po2 po4 po8

          dci-Formats: formats0-0-And-1-0 formats0-1-And-1-1
          dci-FormatsExt-r16: formats0-2-And-1-2 formats0-1-And-1-1And-0-2-And-1-2
          dci-FormatsSL-r16: formats0-0-And-1-0 formats0-1-And-1-1 formats3-0 formats3-1 formats3-0-And-3-1
          nrofCandidates/aggregationLevel1 nrofCandidates/aggregationLevel2 nrofCandidates/aggregationLevel4
            nrofCandidates/aggregationLevel8 nrofCandidates/aggregationLevel16: n0 n1 n2 n3 n4 n5 n6 n8
          ci-PayloadSize-r16: n1 n2 n4 n5 n7 n8 n10 n14 n16 n20 n28 n32 n35 n42 n56 n112

          pdsch-HARQ-ACK-Codebook pdsch-HARQ-ACK-CodebookList-r16 pdsch-HARQ-ACK-CodebookListMulticast-r17:
              semiStatic dynamic
          pdsch-HARQ-ACK-Codebook-r16: enhancedDynamic
          ackNackFeedbackMode-r16: joint separate
          downlinkAssignmentIndexDCI-1-2-r16 nrofHARQ-BundlingGroups-r17: n1 n2 n4
          harq-FeedbackEnablerMulticast-r17: dci-enabler enabled
          maxCodeBlockGroupsPerTransportBlock: n2 n4 n6 n8

          resourceAllocation resourceAllocationDCI-0-2-r16 resourceAllocationDCI-1-2-r16:
              resourceAllocationType0 resourceAllocationType1 dynamicSwitch
          resourceAllocationType1GranularityDCI-0-2-r16 resourceAllocationType1GranularityDCI-1-2-r16:
              n2 n4 n8 n16
          pdsch-Config/rbg-Size pdsch-ConfigMulticast-r17/rbg-Size: config1 config2
          pusch-Config/rbg-Size configuredGrantConfig/rbg-Size configuredGrantConfigToAddModList-r16/rbg-Size:
              config2
          mappingType mappingType-r16: typeA typeB
          pdsch-Config/mcs-Table pdsch-ConfigMulticast-r17/mcs-Table pusch-Config/mcs-Table
            configuredGrantConfig/mcs-Table configuredGrantConfigToAddModList-r16/mcs-Table
            pdsch-ConfigMCCH-r17/mcs-Table-r17 pdsch-ConfigMTCH-r17/mcs-Table-r17
            mcs-TableDCI-0-2-r16 mcs-TableDCI-1-2-r16 mcs-TableTransformPrecoder
            mcs-TableTransformPrecoderDCI-0-2-r16: qam256 qam64LowSE
          sps-Config/mcs-Table sps-ConfigToAddModList-r16/mcs-Table sps-ConfigMulticastToAddModList-r17/mcs-Table:
              qam64LowSE
          pdsch-Config/mcs-Table-r17 pdsch-ConfigMulticast-r17/mcs-Table-r17 mcs-TableDCI-1-2-r17: qam1024
          dmrs-Type: type2
          maxLength: len2
          msg3-transformPrecoder: enabled
          maxNrofCodeWordsScheduledByDCI maxNrofPorts: n1 n2

          transformPrecoder sl-IndicationUE-B-r17: enabled disabled
          txConfig: codebook nonCodebook
          codebookSubset codebookSubsetDCI-0-2-r16:
              fullyAndPartialAndNonCoherent partialAndNonCoherent nonCoherent
          ul-FullPowerTransmission-r16: fullpower fullpowerMode1 fullpowerMode2
          pusch-RepTypeIndicatorDCI-0-1-r16: pusch-RepTypeA pusch-RepTypeB
          usage: beamManagement codebook nonCodebook antennaSwitching
          nrofSRS-Ports: port1 ports2 ports4

          cqi-FormatIndicator: widebandCQI subbandCQI
          pmi-FormatIndicator: widebandPMI subbandPMI
          cqi-BitsPerSubband-r17: bits4
          subbandSize: value1 value2
          nrofPorts: p1 p2 p4 p8 p12 p16 p24 p32
          nrofReportedRS portSelectionSamplingSize portSelectionSamplingSize-r16: n1 n2 n3 n4
          numberOfBeams: two three four
          phaseAlphabetSize: n4 n8
          repetition: on off
          csi-ResourceConfigToAddModList/resourceType: aperiodic semiPersistent periodic
          nrofReportedGroups-r17 nrOfReportedCells-r18 nrOfReportedRS-PerCell-r18: n1 n2 n3 n4
          csi-ReportMode-r17: mode1 mode2
          numberOfSingleTRP-CSI-Mode1-r17: n0 n1 n2
          valueOfN-r17 valueOfN-CJT-r18 valueOfN-Doppler-r18: n2 n4
          valueOfO3-r18: n1 n4
          vectorLengthDD-r18: n1 n2 n4 n8
          tdCQI-r18: n11 n12 n2

          sl-Additional-MCS-Table-r16: qam256 qam64LowSE qam256-qam64LowSE
          sl-DetermineResourceType-r17: uea ueb
          sl-MaxNumPerReserve-r16: n2 n3
          sl-PSFCH-Period-r16: sl0 sl1 sl2 sl4

          dmrs-TypeEnh-r18: enabled
          maxNrofPorts-SDM-r18: n1 n2
          codebook1-r18: ng1n4n1 ng1n2n2
          codebook2-r18: ng2
          codebook3-r18: ng4
          codebook4-r18: ng8
          dci-FormatsMC dci-FormatsMC-r18: formats0-3 formats1-3 formats0-3-And-1-3
          antennaPortsDCI0-3-r18 antennaPortsDCI1-3-r18 sri-DCI0-3-r18 tpmi-DCI0-3-r18: type1a type2
          resourceAllocationDCI-0-3-r18 resourceAllocationDCI-1-3-r18:
              resourceAllocationType0 resourceAllocationType1 dynamicSwitch
          resourceAllocationType1GranularityDCI-0-3-r18 resourceAllocationType1GranularityDCI-1-3-r18:
              n2 n4 n8 n16
          rbg-SizeDCI-0-3-r18: config2 config3
          rbg-SizeDCI-1-3-r18: config1 config2 config3
          cellDTX-DRX-ConfigType-r18 cellDTXDRXconfigType-r18: dtx drx dtxdrx
          dci-FormatsSL-PRS-r18: formats3-2 formats3-0-And-3-2 formats3-0-And-3-1-And-3-2 formats3-1-And-3-2
          sl-TransmissionStructureForPSCCHandPSSCH-r18: contiguousRB interlaceRB
          sl-MaxNumPerReserveDedicatedSL-PRS-RP-r18: n2 n3
          sl-SRC-ID-LenDedicatedSL-PRS-RP-r18: n12 n24
          sl-SCI-basedSL-PRS-TxTriggerSCI1-B-r18 sl-SCI-basedSL-PRS-TxTriggerSCI2-D-r18
            sl-SCI-based-SL-PRS-Tx-Trigger-SCI2-D-r18: false true
          """);

  private Enumerations() {}

  /** The names of a member's values by their index; none where they are not known. */
  public static List<String> names(Place place) {
    return place.in(NAMES);
  }

  /** Every member that is listed, with its names. */
  static Map<String, List<String>> all() {
    return NAMES;
  }
}
