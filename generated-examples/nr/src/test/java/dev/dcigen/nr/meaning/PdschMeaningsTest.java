package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.config.MappingType.TYPE_A;
import static dev.dcigen.nr.config.MappingType.TYPE_B;
import static dev.dcigen.nr.meaning.Cells.cell;
import static dev.dcigen.nr.meaning.Cells.row;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdschMeaningsTest {
  private static final String TWO_LISTS =
      row("downlink.commonTimeDomainTable", 0, "A", 1, 13)
          + row("downlink.timeDomainTable", 0, "B", 4, 4);

  private static PdschMeanings pdsch(String keys) {
    return PdschMeanings.format1_1(cell(keys));
  }

  private static PdschMeanings fallback(String keys) {
    return PdschMeanings.format1_0(cell(keys));
  }

  @ParameterizedTest
  @CsvSource({"1,1,12", "1,2,31", "2,1,24", "2,2,58"})
  void twoTciStatesAddOneRowOfAntennaPorts(int type, int length, int added) {
    String keys =
        "downlink.dmrsMappingTypeA.type=" + type + " downlink.dmrsMappingTypeA.maxLength=" + length;
    Map<Integer, AntennaPorts> rows = new HashMap<>(pdsch(keys).antennaPorts(TYPE_A, 1).rows());
    assertThat(rows).hasSize(added);
    rows.put(added, AntennaPorts.of(2, List.of(0, 2, 3)));
    assertThat(pdsch(keys + " downlink.twoTciStates=true").antennaPorts(TYPE_A, 1).rows())
        .isEqualTo(rows);
  }

  @Test
  void twoCodewordsHaveTheirOwnColumn() {
    CodeTable<AntennaPorts> table =
        pdsch("downlink.maxCodewords=2 downlink.dmrsMappingTypeB.type=2").antennaPorts(TYPE_B, 2);
    assertThat(table.rows())
        .containsExactly(
            0,
            AntennaPorts.of(3, List.of(0, 1, 2, 3, 4)),
            1,
            AntennaPorts.of(3, List.of(0, 1, 2, 3, 4, 5)));
    assertThrows(DciException.class, () -> pdsch("").antennaPorts(TYPE_A, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "downlink.mcsTable=qam1024, 4, 1",
    "downlink.mcsTable=qam256 pdcch.rnti=CS, 2, 1",
    "downlink.mcsTable=qam256 pdcch.rnti=CS sps.lowSpectralEfficiency=true, 3, 3",
    "downlink.mcsTable=qam64LowSE pdcch.rnti=CS pdcch.searchSpace=ue, 1, 1",
    "downlink.mcsTable=qam64LowSE, 3, 1",
    "downlink.mcsTable=qam64LowSE pdcch.searchSpace=ue, 3, 3",
    "downlink.mcsTable=qam256 pdcch.rnti=MCS-C, 3, 3",
  })
  void mcsTableFollowsFormatRntiAndSearchSpace(String keys, int format1_1, int format1_0) {
    assertThat(pdsch(keys).mcs().name()).endsWith("5.1.3.1-" + format1_1);
    assertThat(fallback(keys).mcs().name()).endsWith("5.1.3.1-" + format1_0);
  }

  @Test
  void codeRateKeepsItsHalf() {
    CodeTable<Mcs> table = pdsch("downlink.mcsTable=qam256").mcs();
    assertThat(table.codepoint(Mcs.of(8, 682.5))).isEqualTo(20);
    assertThat(table.rows().get(20).text()).isEqualTo("256QAM, rate 682.5/1024");
    assertThat(table.rows().get(21).toMap())
        .containsExactly("modulation", "256QAM", "modulationOrder", 8, "codeRateX1024", 711);
    assertThat(table.rows().get(28).toMap())
        .containsExactly("modulation", "QPSK", "modulationOrder", 2, "retransmission", true);
  }

  @Test
  void defaultTableAFollowsTheDmrsPositionAndSharedSpectrum() {
    assertThat(pdsch("dmrsTypeAPosition=2").time().meaning(5))
        .hasValue(TimeAllocation.of(TYPE_B, 9, 4));
    assertThat(pdsch("dmrsTypeAPosition=3").time().meaning(5))
        .hasValue(TimeAllocation.of(TYPE_B, 10, 4));
    assertThat(pdsch("dmrsTypeAPosition=2").time().meaning(8))
        .hasValue(TimeAllocation.of(TYPE_B, 5, 2));
    assertThat(pdsch("dmrsTypeAPosition=2 sharedSpectrum=true").time().meaning(8))
        .hasValue(TimeAllocation.of(TYPE_B, 6, 7));
  }

  @Test
  void sib1FollowsTheMultiplexingPatternAndIgnoresTheLists() {
    PdschMeanings si =
        fallback(
            TWO_LISTS
                + "pdcch.rnti=SI dmrsTypeAPosition=2 frequencyRange=fr2-1 multiplexingPattern=2");
    assertThat(si.sib1Time().meaning(5))
        .hasValue(TimeAllocation.of(TYPE_B, 2, 2).withSlotOffset(1));
    assertThat(si.sib1Time().meaning(15)).isEmpty();
    assertThat(si.time().meaning(0)).hasValue(TimeAllocation.of(TYPE_A, 1, 13));
  }

  @Test
  void onlyCoreset0KeepsTheCommonListForOneUe() {
    assertThat(fallback(TWO_LISTS + "pdcch.coreset=0").time().name())
        .isEqualTo("downlink.commonTimeDomainTable");
    assertThat(fallback(TWO_LISTS + "pdcch.coreset=1").time().name())
        .isEqualTo("downlink.timeDomainTable");
    assertThat(fallback(TWO_LISTS + "pdcch.searchSpace=ue").time().name())
        .isEqualTo("downlink.timeDomainTable");
    assertThat(assertThrows(ConfigException.class, () -> fallback(TWO_LISTS).time()).missingKey())
        .hasValue("pdcch.coreset");
  }

  @Test
  void defaultTableDoesNotStandInForAListOfAnotherLength() {
    ConfigException e =
        assertThrows(
            ConfigException.class,
            () -> pdsch("dmrsTypeAPosition=2 downlink.timeDomainAllocations=3").time());
    assertThat(e.missingKey()).hasValue("downlink.timeDomainTable");
  }

  @Test
  void fourDedicatedBandwidthPartsLeaveNoCodepointForTheInitialOne() {
    assertThat(pdsch("downlink.dedicatedBwps=2").bandwidthPart().rows())
        .containsExactly(0, 0, 1, 1, 2, 2);
    assertThat(pdsch("downlink.dedicatedBwps=4").bandwidthPart().rows())
        .containsExactly(0, 1, 1, 2, 2, 3, 3, 4);
  }

  @Test
  void firstBitOfAnSrsRequestChoosesTheCarrier() {
    CellConfig cell =
        cell("supplementaryUplink.activeBwpSize=24 downlink.format1_2.srsRequestBits=1");
    assertThat(PdschMeanings.format1_1(cell).srsRequest().codepoint(new SrsRequest(2, true)))
        .isEqualTo(0b110);
    assertThat(PdschMeanings.format1_2(cell).srsRequest().meaning(0b11))
        .hasValue(new SrsRequest(1, true));
    assertThat(pdsch("srsSlotOffsets=3").srsOffset().meaning(3)).isEmpty();
  }

  @Test
  void oneBitOfRedundancyVersionStandsFor3() {
    assertThat(
            PdschMeanings.format1_2(cell("downlink.format1_2.rvBits=1")).redundancyVersion().rows())
        .containsExactly(0, 0, 1, 3);
  }

  @Test
  void feedbackTimingOfFormat1_0StretchesAtHighSpacings() {
    assertThat(fallback("").feedbackTiming().codepoint(4)).isEqualTo(3);
    assertThat(
            fallback("frequencyRange=fr2-2 uplink.subcarrierSpacing=960")
                .feedbackTiming()
                .meaning(3))
        .hasValue(32);
  }

  @Test
  void channelAccessFollowsTheFrequencyRange() {
    assertThat(fallback("sharedSpectrum=true").channelAccess().rows().get(1).toMap())
        .containsExactly("type", "type2A", "cpExtension", 3);
    assertThat(
            pdsch("sharedSpectrum=true downlink.channelAccessList=3,9")
                .channelAccess()
                .rows()
                .get(1)
                .toMap())
        .containsExactly("type", "type1", "cpExtension", 2);
    CodeTable<ChannelAccess> range2 =
        fallback("sharedSpectrum=true frequencyRange=fr2-2").channelAccess();
    assertThat(range2.meaning(2)).hasValue(ChannelAccess.of(ChannelAccess.Type.TYPE_3));
    assertThat(range2.meaning(3)).isEmpty();
  }

  @Test
  void pagingFieldsHaveTheirCodepoints() {
    assertThat(
            PdschMeanings.shortMessages()
                .codepoint(ShortMessages.of(ShortMessages.Indication.ETWS_AND_CMAS)))
        .isEqualTo(0b0100_0000);
    assertThat(PdschMeanings.shortMessagesIndicator().codepoint(PagingContent.SHORT_MESSAGES))
        .isEqualTo(0b10);
    assertThat(PdschMeanings.tbScaling().codepoint(0.25)).isEqualTo(2);
    assertThat(PdschMeanings.tbScaling().meaning(3)).isEmpty();
  }
}
