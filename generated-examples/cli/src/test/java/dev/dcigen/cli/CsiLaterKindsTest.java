package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reports of Releases 17 and 18 in the command. */
class CsiLaterKindsTest {
  private static final String DUMP = " --config ../../docs/examples/csi-reports.asn1 ";
  private static final String TYPE_I =
      " --set channel=pucch --set reportQuantity=cri-RI-PMI-CQI --set codebookType=typeI-SinglePanel ";

  private static String subReports(int count, String one) {
    return "--set subReports="
        + Collections.nCopies(count, one).toString().replace(" ", "").replace('\'', '"')
        + " ";
  }

  @Test
  void aPairHasGroupedFieldsAndMeanings() {
    String text =
        Run.of("csi encode --report-id 1" + DUMP + "cri=2 rankCombination=1 trp2.i11=3").text();

    assertThat(text).contains("rankCombination 01 1 ranks 1 and 2");
    assertThat(text).contains("6-9 trp2.i11 0011 3");
    assertThat(text).contains("trp2: resource 1, resource group group2, rank 2");
  }

  @Test
  void aPairsFieldWithoutItsCriIsRefusedWithTheCause() {
    assertThat(Run.of("csi encode --report-id 1" + DUMP + "rankCombination=1").refusal())
        .contains("fields such as cri and ri decide that");
  }

  @Test
  void theSizesOfAPairHaveBothRanks() {
    assertThat(Run.of("csi sizes --report-id 1" + DUMP).text()).contains("1+2 rankCombination=1");
  }

  @Test
  void aFieldThatIsNamedChoosesTheLayoutThatHasIt() {
    Run run = Run.of("csi layout --json --report-id 1" + DUMP + "rankCombination=0");

    assertThat((List<?>) run.get("part1", "layouts")).hasSize(1);
    assertThat(run.get("part2", "layouts", 0, "when", 0))
        .isEqualTo(Run.object("{'cri': 2, 'rankCombination': 0}"));
  }

  @Test
  void aSubReportsWidthHasTheLineOfItsOwnKey() {
    assertThat(Run.of("csi layout --report-id 3 --trigger-state 2" + DUMP).text())
        .containsMatch("subReports\\[1].n1 = 2 \\(n1-n2; .*csi-reports.asn1:\\d+\\)");
    assertThat(
            Run.of("csi sizes --json --report-id 3 --sub-configs 1" + DUMP)
                .get("reports", 0, "dependsOn"))
        .isEqualTo(List.of("subReport1.ri"));
  }

  /** RI has 1 bit, the codebook index at most 2, and the CQI 4. */
  @Test
  void aSubReportIsPaddedToItsOwnSize() {
    String report = TYPE_I + subReports(2, "{'ports':2,'allowedRanks':[1,2]}");

    assertThat(Run.of("csi layout" + report + "subReport2.ri=1").text())
        .contains("subReport2.padding fills subReport2 to 7 bits");
  }

  /** Each has an i2 of 2 bits for each subband at rank 1, and of 1 bit at rank 2. */
  @Test
  void aSizeTellsWhichSubReportsLackALevel() {
    String report =
        TYPE_I
            + subReports(2, "{'ports':2,'allowedRanks':[1]}")
            + "--set subbands=2 --set subbandPmi=true ";

    assertThat(
            Run.of("csi decode --json --sr 0 --part2-size 6" + report + "00000000 110110").json())
        .containsAtLeastEntriesIn(Run.object("{'omittedLevels': 0, 'omittedSubReports': 1}"));
    assertThat(Run.of("csi decode" + report + "00000000 110110").refusal())
        .contains("omittedLevels=0 and omittedSubReports=1");
  }

  @Test
  void theRanksOfEightSubReportsAreNotMultipliedOut() {
    String report = TYPE_I + subReports(8, "{'ports':2,'allowedRanks':[1,2]}");
    String ofFour =
        TYPE_I
            + subReports(8, "{'ports':4,'n1':2,'n2':1,'codebookMode':1,'allowedRanks':[1,2,3,4]}");

    assertThat(Run.of("csi layout" + report + "subReport8.ri=1").text())
        .contains("1 of 256 layouts");
    Run sizes = Run.of("csi sizes --json --set subbands=2 --set subbandPmi=true" + ofFour);
    assertThat(sizes.get("part2Sizes", 0))
        .isEqualTo(Run.object("{'omittedLevels': 0, 'smallest': 40, 'largest': 56}"));
    assertThat(sizes.get("reports", 0, "byRank")).isEqualTo(List.of());
  }

  @Test
  void aLongListHasSeveralElementsInARow() {
    String text =
        Run.of(
                "csi encode --config ../../docs/examples/enhanced-type2.json ri=1 nonZeroCoefficients=25 i24Group1=1,2")
            .text();

    assertThat(text)
        .contains("45-68 i24Group1[0..7] 001 010 000 000 000 000 000 000 1 2 0 0 0 0 0 0");
  }

  @Test
  void anLtmReportHasItsOwnIdAndGoesFirst(@TempDir Path folder) throws IOException {
    String ltm =
        """
        ltm-CSI-ReportConfigToAddModList-r18 { { ltm-CSI-ReportConfigId-r18 1,
          ltm-ResourcesForChannelMeasurement-r18 0, ltm-ReportConfigType-r18 periodic-r18 : { },
          ltm-ReportContent-r18 { nrOfReportedCells-r18 n2, nrOfReportedRS-PerCell-r18 n1 } } },
        csi-ReportConfigToAddModList""";
    String cellGroup =
        Files.readString(Path.of("../../docs/examples/csi-pucch.asn1"))
            .replace("value CellGroupConfig ::=", "")
            .replace("csi-ReportConfigToAddModList", ltm);
    String message =
        """
        value DL-DCCH-Message ::= { message c1 : rrcReconfiguration : { criticalExtensions rrcReconfiguration : {
          nonCriticalExtension { masterCellGroup CONTAINING %s,
            nonCriticalExtension { ltm-Config-r18 setup : { ltm-CSI-ResourceConfigToAddModList-r18 { {
              ltm-CSI-ResourceConfigId-r18 0, ltm-CSI-SSB-ResourceSet-r18 {
                ltm-CSI-SSB-ResourceList-r18 { 0, 1 }, ltm-CandidateIdList-r18 { 1, 2 } } } } } } } } } }
        """;
    Path dump = Files.writeString(folder.resolve("ltm.txt"), message.formatted(cellGroup));

    Run run =
        Run.of(
            "csi encode --json --report-id 1 --ltm-report-id 1 ltmReport1.rsrp=127 --config", dump);

    assertThat(run.get("reports", 0, "name")).isEqualTo("ltmReport1");
    assertThat(run.get("part1")).isEqualTo("00" + "1111111" + "0000" + "000000000");
    assertThat(Run.of("csi encode --config", dump).refusal()).contains("--ltm-report-id");
  }
}
