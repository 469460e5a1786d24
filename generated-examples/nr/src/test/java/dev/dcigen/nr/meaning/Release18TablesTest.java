package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.dcigen.nr.config.MappingType.TYPE_A;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.meaning.internal.rows.TableCell;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The structure of the tables of Release 18, and rows that are read off the clauses. */
class Release18TablesTest {
  private static String dmrs(String link, int type, int length, boolean enhanced) {
    return " %1$s.type=%2$s %1$s.maxLength=%3$s %1$s.enhanced=%4$s "
        .formatted(link + ".dmrsMappingTypeA", type, length, enhanced);
  }

  private static PuschMeanings pusch(String keys) {
    return PuschMeanings.format0_1(Cells.cell(keys));
  }

  private static PuschMeanings eightPorts(int codebook, int rank, String keys) {
    return pusch(
        "uplink.srsPorts=8 uplink.codebookType=codebook%s uplink.maxRank=%s %s"
            .formatted(codebook, rank, keys));
  }

  private static void assertBothWays(CodeTable<?> table, int rows) {
    assertWithMessage(table.name())
        .that(table.rows().keySet())
        .containsExactlyElementsIn(IntStream.range(0, rows).boxed().toList());
    assertWithMessage(table.name())
        .that(codepoints(table))
        .containsExactlyElementsIn(table.rows().keySet())
        .inOrder();
  }

  private static <T> List<Integer> codepoints(CodeTable<T> table) {
    return table.rows().values().stream().map(table::codepoint).toList();
  }

  /** TS 38.211, Tables 6.4.1.1.3-1, -2 and -5, which the downlink shares. */
  private static void assertFitsDmrs(AntennaPorts row, int type, int length, boolean enhanced) {
    int groups = type == 1 ? 2 : 3;
    assertThat(row.ports()).containsNoDuplicates();
    assertThat(row.cdmGroupsWithoutData()).isAtMost(groups);
    assertThat(row.frontLoadSymbols()).isAtMost(length);
    for (int port : row.ports()) {
      assertWithMessage(row.text()).that(port).isLessThan((enhanced ? 8 : 4) * groups);
      assertWithMessage(row.text()).that(port / 2 % groups).isLessThan(row.cdmGroupsWithoutData());
      assertWithMessage(row.text())
          .that(port / (2 * groups) % 2)
          .isLessThan(row.frontLoadSymbols());
    }
  }

  @ParameterizedTest
  @CsvSource({
    // The bits, then the rows for each rank and for rank 3 with SDM, and the table of rank 5.
    "1, 1, false, 3, 6 4 1 1 0 0 0 0, 2, rank 5)",
    "1, 2, false, 4, 14 10 3 4 1 1 1 1, 4, -15A",
    "2, 1, false, 4, 12 7 3 2 1 1 0 0, 5, -19A",
    "2, 2, false, 5, 28 19 6 5 2 2 1 1, 8, -23A",
    "1, 1, true, 4, 12 8 5 5 1 1 1 1, 6, -42",
    "1, 2, true, 5, 32 31 16 17 4 4 4 4, 17, -50",
    "2, 1, true, 5, 24 15 10 8 3 3 2 2, 11, -58",
    "2, 2, true, 6, 56 39 19 14 7 7 6 6, 20, -66"
  })
  void uplinkPorts(
      int type, int length, boolean enhanced, int bits, String rows, int sdmRows, String rank5) {
    String keys = dmrs("uplink", type, length, enhanced);
    for (int rank = 1; rank <= 8; rank++) {
      CodeTable<AntennaPorts> table = eightPorts(4, 8, keys).antennaPorts(TYPE_A, rank);
      assertThat(table.bits()).isEqualTo(bits);
      assertBothWays(table, Integer.parseInt(rows.split(" ", -1)[rank - 1]));
      for (AntennaPorts row : table.rows().values()) {
        assertThat(row.ports()).hasSize(rank);
        assertFitsDmrs(row, type, length, enhanced);
      }
    }
    assertThat(eightPorts(4, 8, keys).antennaPorts(TYPE_A, 5).name()).endsWith(rank5);
    CodeTable<AntennaPorts> sdm =
        pusch(keys + "uplink.multipanelScheme=sdm").antennaPorts(TYPE_A, 3);
    assertBothWays(sdm, sdmRows);
    assertThat(sdm.name()).endsWith("A");
    assertThat(sdm.rows().get(sdmRows - 1).ports()).containsExactly(0, 2, 3).inOrder();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 7, 5, 27, 4",
    "1, 2, 8, 7, 66, 16",
    "2, 1, 9, 6, 54, 10",
    "2, 2, 10, 8, 136, 26"
  })
  void enhancedDownlinkPorts(int type, int length, int number, int bits, int one, int two) {
    String keys = dmrs("downlink", type, length, true) + "downlink.maxCodewords=2";
    PdschMeanings pdsch = PdschMeanings.format1_1(Cells.cell(keys));
    for (int codewords = 1; codewords <= 2; codewords++) {
      CodeTable<AntennaPorts> table = pdsch.antennaPorts(TYPE_A, codewords);
      assertThat(table.bits()).isEqualTo(bits);
      assertBothWays(table, codewords == 1 ? one : two);
      for (AntennaPorts row : table.rows().values()) {
        assertThat((row.ports().size() + 3) / 4).isEqualTo(codewords);
        assertFitsDmrs(row, type, length, true);
      }
    }
    CodeTable<AntennaPorts> twoStates =
        PdschMeanings.format1_1(Cells.cell(keys + " downlink.twoTciStates=true"))
            .antennaPorts(TYPE_A, 1);
    assertThat(twoStates.name()).isEqualTo("Table 7.3.1.2.2-" + number + "A");
    assertBothWays(twoStates, one + 1);
    assertThat(twoStates.meaning(one)).hasValue(AntennaPorts.of(2, List.of(0, 2, 3)));
  }

  @ParameterizedTest
  @CsvSource({
    // The precoders of each rank, and the ranks for which mode 1 adds one.
    "1, 16 32 24 24 8 8 4 4, 0",
    "2, 32 272 264 68 32 16 8 4, 1",
    "3, 16 104 304 280 160 80 32 16, 3",
    "4, 8 28 56 70 56 28 8 1, 4"
  })
  void eightPortPrecoding(int codebook, String precoders, int fullPowerRanks) {
    int rows = 0;
    for (int rank = 1; rank <= 8; rank++) {
      rows += Integer.parseInt(precoders.split(" ", -1)[rank - 1]);
      assertPrecoding(eightPorts(codebook, rank, "uplink.codebook1Antennas=ng1n4n1"), rank, rows);
      if (fullPowerRanks > 0) {
        assertPrecoding(
            eightPorts(codebook, rank, "uplink.fullPowerMode=fullpowerMode1"),
            rank,
            rows + Math.min(rank, fullPowerRanks));
      }
    }
  }

  private static void assertPrecoding(PuschMeanings pusch, int rank, int rows) {
    CodeTable<Precoding> table = pusch.precoding();
    assertBothWays(table, rows);
    assertWithMessage(table.name())
        .that(table.bits())
        .isEqualTo(pusch.uplink().precodingBits(pusch.keys()));
    assertThat(table.rows().values().stream().mapToInt(Precoding::layers).max()).hasValue(rank);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 8, uplink.codebook1Antennas=ng1n4n1, 5B, 116, 8, 0",
    "1, 8, uplink.codebook1Antennas=ng1n2n2, 5B, 116, 7, 4",
    "1, 7, uplink.codebook1Antennas=ng1n2n2, 5C, 119, 7, 7",
    "1, 5, '', 5D, 103, 5, 7",
    "1, 8, uplink.transformPrecoder=true, 5E, 15, 1, 15",
    "4, 8, '', 5F, 254, 8, 254",
    "2, 6, '', 5I, 668, 6, 0",
    "3, 4, '', 5L, 703, 4, 279",
    "4, 4, uplink.fullPowerMode=fullpowerMode1, 5M, 165, 4, 258",
    "3, 3, uplink.fullPowerMode=fullpowerMode1, 5P, 426, 3, 304",
    "4, 7, uplink.fullPowerMode=fullpowerMode1, 5Q, 256, 3, 257",
    "2, 5, uplink.fullPowerMode=fullpowerMode1, 5R, 668, 1, 32"
  })
  void precoders(
      int codebook, int rank, String keys, String number, int index, int layers, int tpmi) {
    CodeTable<Precoding> table = eightPorts(codebook, rank, keys).precoding();

    assertThat(table.name()).isEqualTo("Table 7.3.1.1.2-" + number);
    assertThat(table.meaning(index)).hasValue(new Precoding(layers, tpmi));
  }

  @Test
  void withoutTheAntennasOfCodebook1OnlyTheirRowsAreOpen() {
    CodeTable<Precoding> table = eightPorts(1, 8, "").precoding();

    assertThat(table.meaning(115)).hasValue(new Precoding(7, 3));
    assertThat(assertThrows(ConfigException.class, () -> table.meaning(116)).missingKey())
        .hasValue("uplink.codebook1Antennas");
    assertThrows(ConfigException.class, () -> table.codepoint(new Precoding(8, 0)));
  }

  @Test
  void smallerResourcesBesideEightPortsTakeTheCoherenceOfTheCodebook() {
    String mode2 =
        "uplink.fullPowerMode=fullpowerMode2 uplink.codebookSubset=partialAndNonCoherent";

    assertThat(eightPorts(2, 8, mode2).precoding(4).rows()).hasSize(32);
    assertThat(eightPorts(2, 8, mode2).precoding(2).rows()).hasSize(3);
    assertThat(eightPorts(3, 8, mode2).precoding(4).rows()).hasSize(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5 | 1 | 28A | 5   | 3 | 4   | 4
      8 | 2 | 29B | 36  | 6 | 15  | 1,2
      7 | 3 | 30B | 63  | 6 | 43  | 1,2,3
      8 | 4 | 31B | 162 | 8 | 127 | 1,2,3,4
      6 | 5 | 31C | 62  | 6 | 58  | 0,1,2,4,5
      7 | 6 | 31D | 126 | 7 | 121 | 0,1,2,3,5,6
      8 | 7 | 31E | 254 | 8 | 249 | 0,1,2,3,5,6,7
      8 | 8 | 31F | 255 | 8 | 254 | 0-7
      4 | 8 | 31  | 15  | 4 | 14  | 0-3
      """)
  void sriWithoutACodebook(
      int resources, int layers, String number, int rows, int bits, int index, String chosen) {
    CodeTable<SrsResources> table =
        pusch(
                "uplink.txConfig=nonCodebook uplink.srsResources=%s uplink.maxMimoLayers=%s"
                    .formatted(resources, layers))
            .sri();

    assertThat(table.name()).isEqualTo("Table 7.3.1.1.2-" + number);
    assertThat(table.bits()).isEqualTo(bits);
    assertBothWays(table, rows);
    assertThat(table.meaning(index)).hasValue(new SrsResources(TableCell.numbers(chosen)));
  }

  @ParameterizedTest
  @CsvSource({
    "sdm, 1, 2, 1, 2, 2, 25",
    "sdm, 4, 1, 2, 2, 3, 25A",
    "sfn, 1, 2, 1, 2, 2C, 25",
    "sfn, 2, 1, 1, 2, 3, 25",
    "sfn, 1, 1, 1, 3, 3, 25"
  })
  void multipanelTables(
      String scheme,
      int rank,
      int panelRank,
      int ptrsPorts,
      String first,
      String second,
      String ptrs) {
    PuschMeanings pusch =
        pusch(
            ("uplink.srsPorts=4 uplink.codebookSubset=nonCoherent uplink.secondSrsResources=1"
                    + " uplink.multipanelScheme=%s uplink.maxRank=%s uplink.multipanelMaxRank=%s uplink.sdmPtrsPorts=%s")
                .formatted(scheme, rank, panelRank, ptrsPorts));

    assertThat(pusch.precoding().name()).isEqualTo("Table 7.3.1.1.2-" + first);
    assertThat(pusch.secondPrecoding(4, 1).name()).isEqualTo("Table 7.3.1.1.2-" + second);
    assertThat(pusch.ptrsAssociation(2).name()).isEqualTo("Table 7.3.1.1.2-" + ptrs);
  }

  @Test
  void ptrsAboveFourLayers() {
    assertThat(eightPorts(4, 5, "").ptrsAssociation(1).meaning(2))
        .hasValue(new PtrsAssociation(PtrsAssociation.Scope.SELECTED_CODEWORD, List.of(2)));
    assertThat(
            eightPorts(4, 5, "uplink.ptrsPorts=2")
                .ptrsAssociation(1)
                .codepoint(new PtrsAssociation(PtrsAssociation.Scope.TWO_PORTS, List.of(3, 1))))
        .isEqualTo(0b1101);
  }

  @Test
  void onlyAFormatWithTheIndicatorChoosesTheWaveform() {
    PuschMeanings pusch = eightPorts(4, 8, "uplink.dynamicTransformPrecoder=true");

    assertThat(PuschMeanings.transformPrecoderIndicator().codepoint(true)).isEqualTo(0);
    assertThat(pusch.withTransformPrecoding(true).precoding().name()).endsWith("-5H");
    assertThrows(DciException.class, () -> pusch.forActivation().withTransformPrecoding(true));
    assertThrows(DciException.class, () -> pusch("").withTransformPrecoding(true));
  }
}
