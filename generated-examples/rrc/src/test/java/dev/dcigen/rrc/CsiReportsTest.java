package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.ConfigException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class CsiReportsTest {
  private static final String PERIODIC = "reportConfigType periodic : { }, ";
  private static final String PMI = "reportQuantity cri-RI-PMI-CQI : NULL, ";

  private static final String SINGLE_PANEL =
      """
      codebookConfig { codebookType type1 : { subType typeI-SinglePanel : {
        nrOfAntennaPorts moreThanTwo : { n1-n2 four-one-TypeI-SinglePanel-Restriction : 'FFFF'H },
        typeI-SinglePanel-ri-Restriction '0A'H }, codebookMode 2 } }
      """;

  private static final String SUBBANDS =
      "reportFreqConfiguration { cqi-FormatIndicator subbandCQI, csi-ReportingBand subbands7 : '1101 110'B }, ";

  /** Report 7 on sets of two and of one resource with 8 ports. There is no SIB1. */
  private static RrcConfiguration read(String report, String sets, String more) {
    return dumps(report, sets, more).read();
  }

  static RrcDumps dumps(String report, String sets, String more) {
    String config =
        """
        csi-MeasConfig setup : {
          nzp-CSI-RS-ResourceToAddModList { { nzp-CSI-RS-ResourceId 0, resourceMapping { nrofPorts p8 } },
            { nzp-CSI-RS-ResourceId 1, resourceMapping { nrofPorts p8 } } },
          nzp-CSI-RS-ResourceSetToAddModList { { nzp-CSI-ResourceSetId 3, nzp-CSI-RS-Resources { 0, 1 } },
            { nzp-CSI-ResourceSetId 4, nzp-CSI-RS-Resources { 1 } },
            { nzp-CSI-ResourceSetId 5, nzp-CSI-RS-Resources { 0, 1 }, repetition on } },
          csi-SSB-ResourceSetToAddModList { { csi-SSB-ResourceSetId 0, csi-SSB-ResourceList { 0, 1, 2 } } },
          csi-ResourceConfigToAddModList { { csi-ResourceConfigId 1, csi-RS-ResourceSetList nzp-CSI-RS-SSB : {
            nzp-CSI-RS-ResourceSetList { %s }, csi-SSB-ResourceSetList { 0 } }, bwp-Id 0 } },
          csi-ReportConfigToAddModList { { reportConfigId 7, resourcesForChannelMeasurement 1, %s } } %s }
        """;
    return RrcDumps.create().add("dump", Dumps.change(config.formatted(sets, report, more)));
  }

  private static Map<String, Object> keys(String report) {
    // Type II has no CRI, so it takes the set of one. Binding shows that the keys fit together.
    return ImmutableCsiConfig.schema()
        .toMap(read(report, report.contains("type2") ? "4" : "3", "").csiReport(7));
  }

  @ParameterizedTest
  @CsvSource({"six, 6, 12", "eight, 8, 16", "twelve, 12, 24", "sixteen, 16, 32"})
  void theNameOfARestrictionSpellsItsDimensions(String word, int n1, int ports) {
    String report = PERIODIC + PMI + SINGLE_PANEL.replace("four-one", word + "-one");

    assertThat(read(report, "4", "").csiReportKeys(7, Map.of("ports", ports)))
        .containsAtLeast("n1", n1, "n2", 1);
  }

  @ParameterizedTest
  @CsvSource({"semiPersistentOnPUCCH, pucch", "semiPersistentOnPUSCH, pusch"})
  void aSemiPersistentReportNamesItsChannel(String type, String channel) {
    assertThat(keys("reportConfigType " + type + " : { }, " + PMI + SINGLE_PANEL))
        .containsEntry("channel", channel);
  }

  @Test
  void typeTwoHasItsDimensionsBeamsAndRanks() {
    String codebook =
        """
        codebookConfig { codebookType type2 : { phaseAlphabetSize n8, subbandAmplitude FALSE, numberOfBeams four,
          subType typeII : { n1-n2-codebookSubsetRestriction two-two : 'FFFF'H, typeII-RI-Restriction '10'B } } }
        """;

    assertThat(keys("reportConfigType aperiodic : { }, " + PMI + codebook))
        .containsAtLeast(
            "n1", 2, "n2", 2, "beams", 4, "phaseAlphabetSize", 8, "allowedRanks", List.of(2));
  }

  @Test
  void aCarrierThatIsThePrimaryCellsIndexMeansThatCell() {
    RrcDumps dumps = dumps(PERIODIC + PMI + "carrier 8, " + SINGLE_PANEL, "3", "");
    dumps.add("index", "{ cellGroupId 0, spCellConfig { servCellIndex 8 } }");

    assertThat(dumps.read().csiReportKeys(7)).containsEntry("ports", 8);
  }

  @Test
  void aTypeOneReportNeedsNothingOfTheCell() {
    assertThat(keys(PERIODIC + PMI + SUBBANDS + SINGLE_PANEL))
        .containsExactly(
            "channel",
            "pucch",
            "reportQuantity",
            "cri-RI-PMI-CQI",
            "resources",
            2,
            "ports",
            8,
            "codebookType",
            "typeI-SinglePanel",
            "n1",
            4,
            "n2",
            1,
            "codebookMode",
            2,
            "allowedRanks",
            List.of(2, 4),
            "subbands",
            5,
            "subbandCqi",
            true);
  }

  @Test
  void aBeamReportCountsItsSsbs() {
    assertThat(
            keys(
                PERIODIC
                    + "reportQuantity ssb-Index-RSRP : NULL, groupBasedBeamReporting disabled : { nrofReportedRS n3 }"))
        .containsExactly(
            "channel",
            "pucch",
            "reportQuantity",
            "ssb-Index-RSRP",
            "resources",
            3,
            "reportedResources",
            3);
    assertThat(
            keys(
                PERIODIC
                    + "reportQuantity none : NULL, reportQuantity-r16 cri-SINR-r16 : NULL, groupBasedBeamReporting enabled : NULL"))
        .containsAtLeast("reportQuantity", "cri-SINR", "resources", 2, "reportedResources", 2);
  }

  @Test
  void withoutAPmiTheRanksAreThoseThatHavePorts() {
    assertThat(
            keys(
                PERIODIC
                    + "reportQuantity cri-RI-CQI : NULL, non-PMI-PortIndication { portIndex8 : { rank1-8 0, rank3-8 { 0, 1, 2 } } }"))
        .containsEntry("allowedRanks", List.of(1, 3));
  }

  @Test
  void otherCodebooksHaveTheirOwnKeys() {
    assertThat(
            keys(
                PERIODIC
                    + PMI
                    + "codebookConfig { codebookType type1 : { subType typeI-MultiPanel : {"
                    + " ng-n1-n2 two-two-one-TypeI-MultiPanel-Restriction : 'FF'H, ri-Restriction '0011'B }, codebookMode 1 } }"))
        .containsAtLeast(
            "codebookType",
            "typeI-MultiPanel",
            "panels",
            2,
            "n1",
            2,
            "n2",
            1,
            "allowedRanks",
            List.of(1, 2));
    assertThat(
            keys(
                PERIODIC
                    + PMI
                    + "codebookConfig { codebookType type2 : { subType typeII-PortSelection : { portSelectionSamplingSize n2,"
                    + " typeII-PortSelectionRI-Restriction '10'B }, phaseAlphabetSize n8, subbandAmplitude TRUE, numberOfBeams three } }"))
        .containsAtLeast(
            "portSelectionSamplingSize",
            2,
            "phaseAlphabetSize",
            8,
            "subbandAmplitude",
            true,
            "beams",
            3,
            "allowedRanks",
            List.of(2));
    assertThat(
            keys(
                "reportConfigType aperiodic : { }, "
                    + PMI
                    + SUBBANDS
                    + "codebookConfig-r16 { codebookType type2 : { subType typeII-r16 : {"
                    + " n1-n2-codebookSubsetRestriction-r16 two-two : '00'H, typeII-RI-Restriction-r16 '1111'B },"
                    + " numberOfPMI-SubbandsPerCQI-Subband-r16 1, paramCombination-r16 5 } }"))
        .containsAtLeast(
            "channel",
            "pusch",
            "codebookType",
            "typeII-r16",
            "paramCombination",
            5,
            "pmiSubbandsPerCqiSubband",
            1,
            "subbands",
            5);
  }

  @Test
  void release17AddsQuantitiesAndWholeSubbandCqis() {
    assertThat(
            read(
                    PERIODIC
                        + "reportQuantity none : NULL, reportQuantity-r17 cri-RSRP-Index-r17 : NULL, groupBasedBeamReporting disabled : { }",
                    "5",
                    "")
                .csiReportKeys(7))
        .containsAtLeast(
            "reportQuantity", "cri-RSRP-Index", "repetition", true, "reportedResources", 1);
    assertThat(keys(PERIODIC + PMI + SUBBANDS + "cqi-BitsPerSubband-r17 bits4, " + SINGLE_PANEL))
        .containsEntry("cqiBitsPerSubband", 4);
  }

  /**
   * 106 blocks in subbands of 16. The edges have 13 and 13 from block 3, 8 and 2 from 8, 7 and 3
   * from 9.
   */
  @ParameterizedTest
  @CsvSource({"3, 1111111, 0", "8, 11111111, 2", "8, 11111110, 1", "9, 00000011, 1"})
  void anEdgeSubbandOfAtMostHalfTheSizeIsNarrow(int offset, String band, int narrow) {
    String report =
        "reportConfigType aperiodic : { }, "
            + PMI
            + "subbandSize value2, reportFreqConfiguration { csi-ReportingBand subbands"
            + band.length()
            + " : '"
            + band
            + "'B },"
            + " codebookConfig-r16 { codebookType type2 : { subType typeII-PortSelection-r16 : { portSelectionSamplingSize-r16 n1,"
            + " typeII-PortSelectionRI-Restriction-r16 '0011'B }, numberOfPMI-SubbandsPerCQI-Subband-r16 2, paramCombination-r16 1 } }";
    String sib1 = Dumps.sib1().replace("offsetToCarrier 3", "offsetToCarrier " + offset);

    assertThat(dumps(report, "4", "").add("sib1", sib1).read().csiReportKeys(7))
        .containsEntry("narrowEdgeSubbands", narrow);
  }

  @Test
  void triggerStatesChooseAmongTheSetsOfAnAperiodicReport() {
    String report = "reportConfigType aperiodic : { }, " + PMI + SINGLE_PANEL;
    String trigger =
        ", aperiodicTriggerStateList setup : { { associatedReportConfigInfoList { { reportConfigId 7, resourcesForChannel nzp-CSI-RS : { resourceSet 2 } } } } }";

    assertThat(read(report, "3, 4", trigger).csiReportKeys(7)).containsEntry("resources", 1);
    assertThat(refusal(() -> read(report, "3, 4", "").csiReportKeys(7)))
        .contains("differ in resources");
    assertThat(read(report, "3, 4", "").csiReportKeys(7, Map.of("resources", 2)))
        .containsEntry("resources", 2);
  }

  @Test
  void theQuantityThatSrsranDoesNotPrintIsAskedFor() {
    RrcConfiguration rrc = read(PERIODIC + "reportQuantity { }, " + SINGLE_PANEL, "3", "");

    assertThat(assertThrows(ConfigException.class, () -> rrc.csiReportKeys(7)).missingKey())
        .hasValue("reportQuantity");
    assertThat(rrc.csiReportKeys(7, Map.of("reportQuantity", "cri-RI-PMI-CQI")))
        .containsEntry("n1", 4);
  }

  @Test
  void aReportThatCannotBeMappedIsRefusedOnlyWhenItIsAskedFor() {
    RrcConfiguration rrc = read(PERIODIC + PMI + "codebookConfig-r19 { }", "3", "");

    assertThat(rrc.csiReportIds()).containsExactly(7);
    assertThat(refusal(() -> rrc.csiReportKeys(7))).contains("codebookConfig-r19");
    assertThat(refusal(() -> rrc.csiReportKeys(1))).endsWith("They have: 7.");
  }
}
