package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.SampleCell.FALLBACK;
import static dev.dcigen.nr.SampleCell.assertBits;
import static dev.dcigen.nr.SampleCell.assertRows;
import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.bits;
import static dev.dcigen.nr.SampleCell.cell;
import static dev.dcigen.nr.SampleCell.codec;
import static dev.dcigen.nr.config.SearchSpace.COMMON;
import static dev.dcigen.nr.config.SearchSpace.UE;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.dci.Dci1_0;
import dev.dcigen.nr.dci.Dci1_0Codec;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 38.212, 7.3.1.2.1. */
class Format1_0Test {
  private static final String PDSCH =
      " frequencyDomainAssignment:11 timeDomainAssignment:4 vrbToPrbMapping:1 mcs:5 ";
  private static final String FEEDBACK =
      "ndi:1 rv:2 harqProcess:4 dai:2 tpcCommand:2 pucchResource:3 harqFeedbackTiming:3 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # The tail of an assignment, then the reserved bits of an order and of P-, SI- and RA-RNTI.
          frequencyRange=fr1                  | ''              | 10 | 6 | 15 | 16
          frequencyRange=fr1 sharedSpectrum   | channelAccess:2 | 12 | 8 | 17 | 18
          frequencyRange=fr2-1                | ''              | 10 | 6 | 15 | 16
          frequencyRange=fr2-1 sharedSpectrum | ''              | 10 | 6 | 15 | 16
          frequencyRange=fr2-2                | reserved:2      | 12 | 8 | 17 | 18
          frequencyRange=fr2-2 sharedSpectrum | channelAccess:2 | 12 | 8 | 17 | 18
          """)
  void spectrumAndFrequencyRangeDecideTheLastRows(
      String keys, String tail, int order, int paging, int system, int response) {
    NrCell cell = cell(keys);
    for (Rnti rnti : List.of(Rnti.C, Rnti.CS, Rnti.MCS_C, Rnti.TC)) {
      assertRows(common(cell, rnti), "identifier:1" + PDSCH + FEEDBACK + tail);
    }
    assertRows(
        cell.format1_0(COMMON).builder().variant("pdcchOrder").build().layout(),
        "identifier:1 frequencyDomainAssignment:11 preambleIndex:6 ulSulIndicator:1 ssbIndex:6"
            + " prachMaskIndex:4 reserved:"
            + order);
    assertRows(
        common(cell, Rnti.P),
        "shortMessagesIndicator:2 shortMessages:8" + PDSCH + "tbScaling:2 reserved:" + paging);
    assertRows(
        common(cell, Rnti.SI), PDSCH + "rv:2 systemInformationIndicator:1 reserved:" + system);
    assertRows(common(cell, Rnti.RA), PDSCH + "tbScaling:2 reserved:" + response);
    assertRows(common(cell, Rnti.MSG_B), PDSCH + "tbScaling:2 reserved:" + response);
  }

  @Test
  void aUeSpecificSearchSpaceHasNoExtraReservedBitsInRange2_2() {
    Dci1_0Codec licensed = cell("frequencyRange=fr2-2", FALLBACK).format1_0(UE);
    assertThat(licensed.size()).isEqualTo(41);
    assertWidths(licensed.builder().build().layout(), "channelAccess:0 reserved:0");

    // An order keeps its 10 reserved bits, and is padded to the assignment.
    Dci1_0Codec shared = cell("frequencyRange=fr2-2 sharedSpectrum", FALLBACK).format1_0(UE);
    assertThat(shared.size()).isEqualTo(43);
    assertWidths(shared.builder().variant("pdcchOrder").build().layout(), "reserved:10 padding:2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          trsAvailabilityBits=1                      | trsAvailability:1 reserved:5
          trsAvailabilityBits=2                      | trsAvailability:2 reserved:4
          trsAvailabilityBits=3                      | trsAvailability:3 reserved:3
          trsAvailabilityBits=4 sharedSpectrum       | trsAvailability:4 reserved:4
          trsAvailabilityBits=5 frequencyRange=fr2-2 | trsAvailability:5 reserved:3
          trsAvailabilityBits=6                      | trsAvailability:6
          """)
  void trsAvailabilityTakesReservedBits(String keys, String tail) {
    assertRows(
        common(cell(keys), Rnti.P),
        "shortMessagesIndicator:2 shortMessages:8" + PDSCH + "tbScaling:2 " + tail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          longMsgBResponseWindow                                   | MSG_B | sfnLsbs:2 reserved:14
          longMsgBResponseWindow sharedSpectrum                    | MSG_B | sfnLsbs:2 reserved:16
          longMsgBResponseWindow sharedSpectrum                    | RA    | reserved:18
          longRaResponseWindow                                     | RA    | reserved:16
          longRaResponseWindow sharedSpectrum                      | RA    | sfnLsbs:2 reserved:16
          longRaResponseWindow sharedSpectrum                      | MSG_B | reserved:18
          longRaResponseWindow sharedSpectrum frequencyRange=fr2-2 | RA    | sfnLsbs:2 reserved:16
          """)
  void theSfnTakesReservedBitsInALongWindow(String keys, Rnti rnti, String tail) {
    assertRows(common(cell(keys), rnti), PDSCH + "tbScaling:2 " + tail);
  }

  @Test
  void theBitsOfPagingWithTrsAvailability() {
    assertBits(
        codec(cell("trsAvailabilityBits=3 sharedSpectrum"), "1_0", Rnti.P, COMMON),
        "shortMessagesIndicator=3 shortMessages=0x80 frequencyDomainAssignment=720"
            + " timeDomainAssignment=1 mcs=5 tbScaling=2 trsAvailability=5",
        "11 10000000 01011010000 0001 0 00101 10 101 00000");
  }

  @Test
  void theBitsOfAMsgBGrantWithTheSfn() {
    assertBits(
        codec(cell("longMsgBResponseWindow"), "1_0", Rnti.MSG_B, COMMON),
        "frequencyDomainAssignment=720 timeDomainAssignment=1 mcs=5 tbScaling=1 sfnLsbs=2",
        "01011010000 0001 0 00101 01 10 00000000000000");
  }

  @Test
  void theBitsOfAnAssignmentOnSharedSpectrumAndInRange2_2() {
    String fields = "frequencyDomainAssignment=720 mcs=5 dai=2 harqFeedbackTiming=7";
    String head = "1 01011010000 0000 0 00101 0 00 0000 10 00 000 111 ";
    assertBits(cell("sharedSpectrum").format1_0(COMMON), fields + " channelAccess=2", head + "10");
    assertBits(cell("frequencyRange=fr2-2").format1_0(COMMON), fields, head + "00");
  }

  @Test
  void onlyCRntiOrdersRandomAccess() {
    BitString payload = bits("1 11111111111 101010 0 000011 0100 0000000000");
    NrCell cell = cell("");
    Message order = cell.decode(payload, Rnti.C, COMMON);
    assertThat(order).isInstanceOf(Dci1_0.PdcchOrder.class);
    assertThat(order.get("preambleIndex")).isEqualTo(42);
    assertThat(cell.decode(payload, Rnti.CS, COMMON)).isInstanceOf(Dci1_0.Assignment.class);
    assertThat(cell.decode(payload, Rnti.MCS_C, COMMON)).isInstanceOf(Dci1_0.Assignment.class);
  }

  private static Layout common(NrCell cell, Rnti rnti) {
    return codec(cell, "1_0", rnti, COMMON).builder().build().layout();
  }
}
