package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.SampleCell.FALLBACK;
import static dev.dcigen.nr.SampleCell.assertBits;
import static dev.dcigen.nr.SampleCell.assertRows;
import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.cell;
import static dev.dcigen.nr.SampleCell.codec;
import static dev.dcigen.nr.SampleCell.refusal;
import static dev.dcigen.nr.config.SearchSpace.COMMON;
import static dev.dcigen.nr.config.SearchSpace.UE;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci0_0Codec;
import dev.dcigen.runtime.Codec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 38.212, 7.3.1.1.1. Format 0_0 has 20 bits beside its allocation, and 1_0 has 28. */
class Format0_0Test {
  private static final String MIDDLE =
      " timeDomainAssignment:4 frequencyHopping:1 mcs:5 ndi:1 rv:2 harqProcess:4 tpcCommand:2 ";
  private static final String FIELDS =
      " timeDomainAssignment=3 frequencyHopping=1 mcs=17 ndi=1 rv=2 harqProcess=9 tpcCommand=1";
  private static final String FIELD_BITS = " 0011 1 10001 1 10 1001 01 ";
  // Allocations of 9 and 11 bits, where the other carrier has 11 and 13.
  private static final String NARROW_SUL =
      "supplementaryUplink.initialBwpSize=24 supplementaryUplink.activeBwpSize=52";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sharedSpectrum                      | C  | COMMON | 11 | channelAccess:2 padding:8
          sharedSpectrum                      | TC | COMMON | 11 | channelAccess:2 padding:8
          sharedSpectrum                      | CS | UE     | 13 | channelAccess:2 padding:8
          sharedSpectrum frequencyRange=fr2-2 | C  | COMMON | 11 | channelAccess:2 padding:8
          sharedSpectrum frequencyRange=fr2-2 | TC | COMMON | 11 | channelAccess:2 padding:8
          sharedSpectrum frequencyRange=fr2-1 | C  | COMMON | 11 | padding:8
          sharedSpectrum frequencyRange=fr2-1 | TC | COMMON | 11 | padding:8
          frequencyRange=fr2-2                | C  | COMMON | 11 | padding:10
          frequencyRange=fr2-2                | C  | UE     | 13 | padding:8
          """)
  void channelAccessComesBeforeThePadding(
      String keys, Rnti rnti, SearchSpace searchSpace, int allocation, String tail) {
    assertRows(
        codec(cell(keys, FALLBACK), "0_0", rnti, searchSpace).layouts().get(0),
        "identifier:1 frequencyDomainAssignment:" + allocation + MIDDLE + tail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Which parameter            | kHz | RB sets | RNTI | search space | bits
          commonInterlacedAllocation | 30 | 4 | C  | COMMON | 5
          commonInterlacedAllocation | 15 | 4 | C  | COMMON | 6
          commonInterlacedAllocation | 30 | 4 | TC | COMMON | 5
          commonInterlacedAllocation | 15 | 4 | TC | COMMON | 6
          commonInterlacedAllocation | 30 | 4 | C  | UE     | 9
          interlacedAllocation       | 30 | 4 | C  | COMMON | 5
          interlacedAllocation       | 30 | 4 | TC | COMMON | 11
          interlacedAllocation       | 30 | 1 | C  | UE     | 5
          interlacedAllocation       | 30 | 2 | C  | UE     | 7
          interlacedAllocation       | 30 | 3 | C  | UE     | 8
          interlacedAllocation       | 30 | 5 | C  | UE     | 9
          interlacedAllocation       | 15 | 2 | C  | UE     | 8
          """)
  void interlacesHaveRbSetsOnlyInAUeSpecificSearchSpace(
      String flag, int spacing, int sets, Rnti rnti, SearchSpace searchSpace, int width) {
    String keys = "uplink.%s uplink.subcarrierSpacing=%s uplink.rbSets=%s";
    NrCell cell = cell(keys.formatted(flag, spacing, sets), FALLBACK);
    assertWidths(
        codec(cell, "0_0", rnti, searchSpace).layouts().get(0),
        "frequencyDomainAssignment:" + width);
  }

  @Test
  void truncationDropsTheTopBitOfTheAllocation() {
    // 1_0 has 28 + 7 bits, and 0_0 would have 20 + 16.
    Dci0_0Codec codec =
        cell("coreset0Size= downlink.initialBwpSize=15 uplink.initialBwpSize=256")
            .format0_0(COMMON);
    assertBits(
        codec, "frequencyDomainAssignment=0x4003" + FIELDS, "0 100000000000011" + FIELD_BITS);
    assertThat(refusal(() -> codec.builder().set("frequencyDomainAssignment", 32768).build()))
        .isEqualTo(
            "0_0: frequencyDomainAssignment is 32768, but must be 0 to 32767 (15-bit field)");
  }

  @Test
  void theLastBitPicksTheCarrierAndSoTheWidth() {
    NrCell cell = cell(NARROW_SUL, FALLBACK);
    String fields = "frequencyDomainAssignment=5" + FIELDS + " ulSulIndicator=";
    assertBits(cell.format0_0(UE), fields + 0, "0 0000000000101" + FIELD_BITS + "0000000 0");
    assertBits(cell.format0_0(UE), fields + 1, "0 00000000101" + FIELD_BITS + "000000000 1");
    assertBits(cell.format0_0(COMMON), fields + 0, "0 00000000101" + FIELD_BITS + "0000000 0");
    assertBits(cell.format0_0(COMMON), fields + 1, "0 000000101" + FIELD_BITS + "000000000 1");
  }

  @Test
  void theIndicatorIsIgnoredWithPuschOnOneCarrier() {
    String keys = NARROW_SUL + " puschCarriers=supplementary fallbackOnSupplementaryUplink";
    String fields = "frequencyDomainAssignment=5" + FIELDS + " ulSulIndicator=";
    Dci0_0Codec codec = cell(keys, FALLBACK).format0_0(UE);
    assertBits(codec, fields + 0, "0 00000000101" + FIELD_BITS + "000000000 0");
    assertBits(codec, fields + 1, "0 00000000101" + FIELD_BITS + "000000000 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # 0_0 has 33 bits, or 36 on the supplementary uplink. 1_0 has 37, 36 or 34.
          downlink.activeBwpSize=24                               | 37 | 13 | padding:3 ulSulIndicator:1
          downlink.activeBwpSize=20                               | 36 | 13 | padding:3
          downlink.activeBwpSize=10                               | 36 | 13 | padding:3
          downlink.activeBwpSize=10 fallbackOnSupplementaryUplink | 36 | 16 | ''
          """)
  void theIndicatorNeedsRoomOnBothCarriers(String keys, int size, int allocation, String tail) {
    String wide = " supplementaryUplink.initialBwpSize=48 supplementaryUplink.activeBwpSize=273";
    NrCell cell = cell(keys + wide, FALLBACK);
    assertThat(cell.format1_0(UE).size()).isEqualTo(size);
    assertRows(
        cell.format0_0(UE).builder().build().layout(),
        "identifier:1 frequencyDomainAssignment:" + allocation + MIDDLE + tail);
  }

  @Test
  void withTcRntiTheIndicatorDoesNotChangeTheCarrier() {
    NrCell cell = cell(NARROW_SUL + " fallbackOnSupplementaryUplink");
    Codec<?> codec = codec(cell, "0_0", Rnti.TC, COMMON);
    assertThat(codec.layouts()).hasSize(1);
    assertRows(
        codec.layouts().get(0),
        "identifier:1 frequencyDomainAssignment:9" + MIDDLE + "padding:9 ulSulIndicator:1");
  }
}
