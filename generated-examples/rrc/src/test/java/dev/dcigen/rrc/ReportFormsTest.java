package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.dcigen.rrc.Dumps.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.rrc.printed.Form;
import dev.dcigen.runtime.ConfigException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** CSI reports in every printed form. They have the bit strings, and choices of nothing else. */
final class ReportFormsTest {
  private static final Map<String, String> PMI = Map.of("reportQuantity", "cri-RI-PMI-CQI");

  private static final String SUBBANDS =
      """
      reportFreqConfiguration { cqi-FormatIndicator subbandCQI, pmi-FormatIndicator subbandPMI,
        csi-ReportingBand subbands7 : '0001000'B }, subbandSize value2, cqi-BitsPerSubband-r17 bits4,
      """;

  /** Reports on 8 ports. In hex, their restrictions of the rank have only 0s and 1s. */
  private static final List<String> CODEBOOKS =
      List.of(
          singlePanel("two-two", 64),
          singlePanel("four-one", 16),
          """
          codebookConfig { codebookType type1 : { subType typeI-MultiPanel : {
            ng-n1-n2 two-two-one-TypeI-MultiPanel-Restriction : 'FF'H, ri-Restriction '0001'B }, codebookMode 1 } }
          """,
          """
          codebookConfig { codebookType type2 : { subType typeII : {
            n1-n2-codebookSubsetRestriction two-two : '%s'B, typeII-RI-Restriction '10'B },
            phaseAlphabetSize n8, subbandAmplitude TRUE, numberOfBeams three } }
          """
              .formatted("1".repeat(43)),
          """
          codebookConfig { codebookType type2 : { subType typeII-PortSelection : { portSelectionSamplingSize n2,
            typeII-PortSelectionRI-Restriction '01'B }, phaseAlphabetSize n4, subbandAmplitude FALSE, numberOfBeams two } }
          """,
          """
          codebookConfig-r16 { codebookType type2 : { subType typeII-r16 : {
            n1-n2-codebookSubsetRestriction-r16 four-one : 'FFFFFFFF'H, typeII-RI-Restriction-r16 '0001'B },
            numberOfPMI-SubbandsPerCQI-Subband-r16 1, paramCombination-r16 2 } }
          """,
          """
          codebookConfig-r16 { codebookType type2 : { subType typeII-PortSelection-r16 : {
            portSelectionSamplingSize-r16 n2, typeII-PortSelectionRI-Restriction-r16 '0110'B },
            numberOfPMI-SubbandsPerCQI-Subband-r16 2, paramCombination-r16 1 } }
          """);

  private static String singlePanel(String dimensions, int bits) {
    return """
        codebookConfig { codebookType type1 : { subType typeI-SinglePanel : {
          nrOfAntennaPorts moreThanTwo : { n1-n2 %s-TypeI-SinglePanel-Restriction : '%s'B },
          typeI-SinglePanel-ri-Restriction '00010001'B }, codebookMode 2 } }
        """
        .formatted(dimensions, "1".repeat(bits));
  }

  private static String cell(int ports, String quantity, String report) {
    String measurement =
        """
        csi-MeasConfig setup : {
          nzp-CSI-RS-ResourceToAddModList { { nzp-CSI-RS-ResourceId 0, resourceMapping { nrofPorts p%d } } },
          nzp-CSI-RS-ResourceSetToAddModList { { nzp-CSI-ResourceSetId 0, nzp-CSI-RS-Resources { 0 }, repetition off } },
          csi-SSB-ResourceSetToAddModList { { csi-SSB-ResourceSetId 0, csi-SSB-ResourceList { 0, 1, 2 } } },
          csi-ResourceConfigToAddModList { { csi-ResourceConfigId 1, csi-RS-ResourceSetList nzp-CSI-RS-SSB : {
            nzp-CSI-RS-ResourceSetList { 0 }, csi-SSB-ResourceSetList { 0 } }, bwp-Id 0 } },
          csi-ReportConfigToAddModList { { reportConfigId 7, resourcesForChannelMeasurement 1,
            reportConfigType semiPersistentOnPUSCH : { }, reportQuantity %s : NULL, %s } } }
        """;
    return Dumps.sib1() + Dumps.change(measurement.formatted(ports, quantity, report));
  }

  private static RrcConfiguration read(String dump) {
    return RrcDumps.create().add("dump", dump).read();
  }

  private static void assertSameReport(Form form, int ports, String quantity, String report) {
    String notation = cell(ports, quantity, report);
    Map<String, String> given = form == Form.ASN1C ? Map.of("reportQuantity", quantity) : Map.of();
    assertWithMessage(report)
        .that(read(form.print(notation)).csiReport(7, given))
        .isEqualTo(read(notation).csiReport(7));
  }

  @ParameterizedTest
  @EnumSource
  void eachCodebookGivesTheSameReport(Form form) {
    CODEBOOKS.forEach(codebook -> assertSameReport(form, 8, "cri-RI-PMI-CQI", SUBBANDS + codebook));
    assertSameReport(form, 32, "cri-RI-PMI-CQI", singlePanel("sixteen-one", 64));
  }

  @ParameterizedTest
  @EnumSource
  void aBeamReportIsTheSame(Form form) {
    assertSameReport(form, 1, "ssb-Index-RSRP", "groupBasedBeamReporting enabled : NULL");
    assertSameReport(
        form, 1, "ssb-Index-RSRP", "groupBasedBeamReporting disabled : { nrofReportedRS n3 }");
  }

  @ParameterizedTest
  @EnumSource
  void hexOfOnlyZerosAndOnesIsNotTakenForBits(Form form) {
    String dump = form.print(cell(8, "cri-RI-PMI-CQI", singlePanel("four-one", 16)));

    assertThat(read(dump).csiReport(7, PMI).allowedRanks()).containsExactly(1, 5);
  }

  @Test
  void jerMayGiveALengthWithItsBitsButNoSetBitPastIt() {
    String jer = Form.JER.print(cell(8, "cri-RI-PMI-CQI", SUBBANDS + singlePanel("four-one", 16)));

    assertThat(read(jer.replace("\"11\"", "{\"value\": \"11\", \"length\": 8}")).csiReport(7))
        .isEqualTo(read(jer).csiReport(7));
    assertThat(refusal(() -> read(jer.replace("\"10\"", "\"11\"")).csiReport(7)))
        .contains("must be a string of 7 bits");
  }

  @Test
  void whatAsn1cPrintsAlikeIsRefusedByName() {
    RrcConfiguration rrc =
        read(Form.ASN1C.print(cell(24, "cri-RI-PMI-CQI", singlePanel("six-two", 192))));

    assertThat(assertThrows(ConfigException.class, () -> rrc.csiReport(7)).missingKey())
        .hasValue("reportQuantity");
    assertThat(refusal(() -> rrc.csiReport(7, PMI)))
        .containsMatch("alternative of n1-n2 this is: four-three\\S+ or six-two");
  }
}
