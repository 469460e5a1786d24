package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.dcigen.nr.config.MappingType.TYPE_A;
import static dev.dcigen.nr.config.MappingType.TYPE_B;
import static dev.dcigen.nr.meaning.Cells.cell;
import static dev.dcigen.nr.meaning.Cells.row;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.UplinkConfig;
import dev.dcigen.runtime.DciException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PuschMeaningsTest {
  private static final String FULL = "fullyAndPartialAndNonCoherent";

  private static PuschMeanings pusch(String keys) {
    return PuschMeanings.format0_1(cell(keys));
  }

  private static String codebook(int ports, int rank, String subset, String mode) {
    return "uplink.srsPorts=%d uplink.maxRank=%d uplink.codebookSubset=%s uplink.fullPowerMode=%s "
        .formatted(ports, rank, subset, mode);
  }

  @ParameterizedTest
  @CsvSource({
    "2,  4, 4, fullyAndPartialAndNonCoherent, none,           5,  2, 1",
    "2,  4, 4, fullyAndPartialAndNonCoherent, fullpowerMode2, 61, 4, 4",
    "2,  4, 2, partialAndNonCoherent,         fullpower,      27, 2, 13",
    "2A, 4, 2, partialAndNonCoherent,         fullpowerMode1, 21, 1, 14",
    "2B, 4, 3, nonCoherent,                   fullpowerMode1, 14, 3, 1",
    "3,  4, 1, partialAndNonCoherent,         none,           11, 1, 11",
    "3A, 4, 1, nonCoherent,                   fullpowerMode1, 4,  1, 13",
    "4,  2, 2, fullyAndPartialAndNonCoherent, none,           7,  2, 1",
    "4A, 2, 2, nonCoherent,                   fullpowerMode1, 3,  1, 2",
    "5,  2, 1, fullyAndPartialAndNonCoherent, none,           5,  1, 5",
    "5A, 2, 1, nonCoherent,                   fullpowerMode1, 2,  1, 2",
  })
  void configurationChoosesThePrecodingTable(
      String name,
      int ports,
      int rank,
      String subset,
      String mode,
      int codepoint,
      int layers,
      int tpmi) {
    CodeTable<Precoding> table = pusch(codebook(ports, rank, subset, mode)).precoding();
    assertThat(table.name()).isEqualTo("Table 7.3.1.1.2-" + name);
    assertThat(table.meaning(codepoint)).hasValue(new Precoding(layers, tpmi));
    assertThat(table.codepoint(new Precoding(layers, tpmi))).isEqualTo(codepoint);
  }

  @ParameterizedTest
  @CsvSource({
    "2C, 4, 4, fullyAndPartialAndNonCoherent, none,           21, 2, 21",
    "2D, 4, 2, nonCoherent,                   fullpowerMode1, 4,  1, 13",
    "2E, 4, 4, nonCoherent,                   fullpowerMode1, 1,  3, 1",
    "4B, 2, 2, fullyAndPartialAndNonCoherent, none,           2,  2, 2",
    "4C, 2, 2, nonCoherent,                   fullpowerMode1, 0,  2, 0",
  })
  void secondPrecodingCountsWithinTheLayersOfTheFirst(
      String name,
      int ports,
      int rank,
      String subset,
      String mode,
      int codepoint,
      int layers,
      int tpmi) {
    CodeTable<Precoding> table =
        pusch(codebook(ports, rank, subset, mode)).secondPrecoding(ports, layers);
    assertThat(table.name()).isEqualTo("Table 7.3.1.1.2-" + name);
    assertThat(table.meaning(codepoint)).hasValue(new Precoding(layers, tpmi));
    assertThat(table.meaning(codepoint + 1)).isEmpty();
  }

  @Test
  void everyPrecodingTableIsAsWideAsItsField() {
    for (String subset : List.of(FULL, "partialAndNonCoherent", "nonCoherent")) {
      for (String mode : List.of("none", "fullpowerMode1")) {
        for (int i = 0; i < 24; i++) {
          int ports = 1 << (i % 3);
          String keys =
              codebook(ports, i / 3 % 4 + 1, subset, mode)
                  + "uplink.transformPrecoder="
                  + (i >= 12);
          UplinkConfig uplink = cell(keys).uplink();
          assertWithMessage(keys)
              .that(pusch(keys).precoding().bits())
              .isEqualTo(uplink.precodingBits(uplink));
          assertWithMessage(keys)
              .that(pusch(keys).secondPrecoding(ports, 1).bits())
              .isEqualTo(uplink.secondPrecodingBits(uplink, ports));
        }
      }
    }
  }

  @Test
  void twoPortResourceBesideAPartiallyCoherentOneIsNonCoherent() {
    assertThat(pusch(codebook(4, 4, "partialAndNonCoherent", "fullpowerMode2")).precoding(2).rows())
        .containsExactly(0, new Precoding(1, 0), 1, new Precoding(1, 1), 2, new Precoding(2, 0));
  }

  @Test
  void precodingThatTheConfigurationRulesOutIsRefused() {
    CodeTable<Precoding> table = pusch(codebook(4, 2, "nonCoherent", "none")).precoding();
    assertThat(assertThrows(DciException.class, () -> table.codepoint(new Precoding(1, 4))))
        .hasMessageThat()
        .isEqualTo("Table 7.3.1.1.2-2 has no codepoint for \"1 layer, TPMI 4\".");
    assertThat(assertThrows(DciException.class, () -> table.codepoint(new Precoding(3, 0))))
        .hasMessageThat()
        .contains("maxRank is 2");
  }

  @ParameterizedTest
  @CsvSource({"1,1,8,6,4", "1,2,12,14,10", "2,1,16,12,7", "2,2,20,28,19"})
  void antennaPortsHaveOnePortForEachLayer(
      int type, int length, int first, int rank1Rows, int rank2Rows) {
    PuschMeanings pusch =
        pusch(
            "uplink.dmrsMappingTypeA.type="
                + type
                + " uplink.dmrsMappingTypeA.maxLength="
                + length);
    assertThat(pusch.antennaPorts(TYPE_A, 1).rows()).hasSize(rank1Rows);
    assertThat(pusch.antennaPorts(TYPE_A, 2).rows()).hasSize(rank2Rows);
    for (int rank = 1; rank <= 4; rank++) {
      CodeTable<AntennaPorts> table = pusch.antennaPorts(TYPE_A, rank);
      assertThat(table.name()).isEqualTo("Table 7.3.1.1.2-" + (first + rank - 1));
      for (Map.Entry<Integer, AntennaPorts> row : table.rows().entrySet()) {
        assertThat(row.getValue().ports()).hasSize(rank);
        assertThat(table.codepoint(row.getValue())).isEqualTo(row.getKey());
      }
    }
  }

  @Test
  void mappingTypeChoosesTheDmrs() {
    PuschMeanings pusch = pusch("uplink.dmrsMappingTypeA.type=1 uplink.dmrsMappingTypeB.type=2");
    assertThat(pusch.antennaPorts(TYPE_A, 2).meaning(3))
        .hasValue(AntennaPorts.of(2, List.of(0, 2)));
    assertThat(pusch.antennaPorts(TYPE_B, 2).meaning(3))
        .hasValue(AntennaPorts.of(3, List.of(0, 1)));
  }

  @Test
  void pi2BpskDmrsHasAScramblingIdentity() {
    String keys =
        "uplink.transformPrecoder=true uplink.pi2Bpsk=true uplink.dmrsMappingTypeA.maxLength=2";
    assertThat(pusch(keys + " uplink.pi2BpskDmrs=true").pi2BpskAntennaPorts(TYPE_A).meaning(9))
        .hasValue(AntennaPorts.of(2, List.of(4)).withFrontLoadSymbols(2).withScramblingId(1));
    assertThat(pusch(keys).pi2BpskAntennaPorts(TYPE_A).meaning(9))
        .hasValue(AntennaPorts.of(2, List.of(5)).withFrontLoadSymbols(2));
  }

  @Test
  void sriWithoutACodebookChoosesUpToLmaxResources() {
    PuschMeanings pusch =
        pusch(
            "uplink.txConfig=nonCodebook uplink.srsResources=4 uplink.secondSrsResources=4 uplink.maxMimoLayers=2");
    assertThat(pusch.sri().codepoint(new SrsResources(List.of(1, 3)))).isEqualTo(8);
    assertThat(pusch.sri().meaning(10)).isEmpty();
    assertThat(pusch.secondSri(2).codepoint(new SrsResources(List.of(1, 3)))).isEqualTo(4);
    assertThat(pusch.secondSri(1).meaning(4)).isEmpty();
  }

  @Test
  void ptrsAssociationFollowsThePortsAndSets() {
    String keys = codebook(4, 2, FULL, "none");
    assertThat(pusch(keys).ptrsAssociation(1).rows().get(2).toMap())
        .containsExactly("byPtrsPort", List.of(2));
    assertThat(pusch(keys + "uplink.ptrsPorts=2").ptrsAssociation(1).rows().get(2).toMap())
        .containsExactly("byPtrsPort", List.of(1, 0));
    assertThat(pusch(keys).ptrsAssociation(2).rows().get(1).toMap())
        .containsExactly("bySrsSet", List.of(0, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "uplink.mcsTable=qam256, 5.1.3.1-2, 5.1.3.1-1",
    "uplink.mcsTable=qam64LowSE, 5.1.3.1-3, 5.1.3.1-1",
    "uplink.mcsTable=qam64LowSE pdcch.searchSpace=ue, 5.1.3.1-3, 5.1.3.1-3",
    "uplink.mcsTable=qam64LowSE pdcch.searchSpace=ue mcsCRnti=true, 5.1.3.1-1, 5.1.3.1-1",
    "pdcch.rnti=MCS-C uplink.transformPrecoder=true, 6.1.4.1-2, 5.1.3.1-3",
    "uplink.mcsTable=qam256 uplink.transformPrecoder=true uplink.msg3TransformPrecoder=true, 6.1.4.1-1, 6.1.4.1-1",
    "uplink.mcsTableTransformPrecoder=qam256 uplink.transformPrecoder=true, 5.1.3.1-2, 5.1.3.1-1",
    "pdcch.rnti=CS uplink.mcsTable=qam64LowSE configuredGrant.mcsTable=qam256, 5.1.3.1-2, 5.1.3.1-2",
  })
  void mcsTableFollowsFormatRntiAndSearchSpace(String keys, String format0_1, String format0_0) {
    assertThat(pusch(keys).mcs().name()).endsWith(format0_1);
    assertThat(PuschMeanings.format0_0(cell(keys)).mcs().name()).endsWith(format0_0);
  }

  @Test
  void pi2BpskDoublesTheRateOfTheLowestRows() {
    assertThat(pusch("uplink.transformPrecoder=true").mcs().meaning(1)).hasValue(Mcs.of(2, 157));
    CodeTable<Mcs> table = pusch("uplink.transformPrecoder=true uplink.pi2Bpsk=true").mcs();
    assertThat(table.meaning(1)).hasValue(Mcs.of(1, 314));
    assertThat(table.codepoint(Mcs.retransmission(1))).isEqualTo(28);
  }

  @Test
  void defaultTimeTableCountsFromJ() {
    assertThat(pusch("uplink.subcarrierSpacing=120").time().meaning(11))
        .hasValue(TimeAllocation.of(TYPE_A, 0, 12).withSlotOffset(5));
    assertThat(
            pusch("uplink.subcarrierSpacing=60 uplink.extendedCyclicPrefix=true")
                .time()
                .meaning(13))
        .hasValue(TimeAllocation.of(TYPE_B, 8, 4).withSlotOffset(2));
  }

  @Test
  void listOfFormat0_1IsNotThatOfFormat0_2() {
    CellConfig cell =
        cell(
            "uplink.subcarrierSpacing=30"
                + row("uplink.extendedTimeDomainTable", 0, "B", 2, 4)
                + row("uplink.commonTimeDomainTable", 0, "A", 0, 13));
    assertThat(PuschMeanings.format0_1(cell).time().meaning(0))
        .hasValue(TimeAllocation.of(TYPE_B, 2, 4).withSlotOffset(1));
    assertThat(PuschMeanings.format0_2(cell).time().meaning(0))
        .hasValue(TimeAllocation.of(TYPE_A, 0, 13).withSlotOffset(1));
  }

  @Test
  void channelAccessGoesThroughTheConfiguredList() {
    CodeTable<ChannelAccess> table =
        pusch("sharedSpectrum=true uplink.channelAccessList=0,26,43").channelAccess();
    assertThat(
            table.codepoint(
                ChannelAccess.of(ChannelAccess.Type.TYPE_2A)
                    .withCpExtension(3)
                    .withPriorityClass(3)))
        .isEqualTo(1);
    assertThat(table.meaning(3)).isEmpty();
  }

  @Test
  void lastSemiStaticRowNeedsAnOccupancyOfTheUe() {
    String keys = "sharedSpectrum=true semiStaticChannelAccess=true";
    assertThat(pusch(keys).channelAccess().meaning(3)).isEmpty();
    assertThat(pusch(keys + " semiStaticChannelAccessUe=true").channelAccess().meaning(3))
        .hasValue(ChannelAccess.of(ChannelAccess.Type.UE_SENSING).withCpExtension(0));
  }

  @Test
  void tpcIsAccumulatedUnlessThatIsDisabled() {
    assertThat(pusch("").tpc().rows().values()).containsExactly(-1, 0, 1, 3).inOrder();
    assertThat(pusch("uplink.absoluteTpc=true").tpc().rows().values())
        .containsExactly(-4, -1, 1, 4)
        .inOrder();
  }

  @Test
  void carrierThatTheCellLacksIsRefused() {
    assertThat(assertThrows(DciException.class, () -> pusch("").onCarrier(1)))
        .hasMessageThat()
        .contains("UL/SUL");
  }
}
