package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.Clause.assertBits;
import static dev.dcigen.nr.Clause.cell;
import static dev.dcigen.nr.Clause.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci3_0Codec;
import dev.dcigen.nr.dci.Dci3_1Codec;
import dev.dcigen.nr.sci.Sci1ACodec;
import dev.dcigen.nr.sci.Sci2ACodec;
import dev.dcigen.nr.sci.Sci2BCodec;
import dev.dcigen.nr.sci.Sci2C;
import dev.dcigen.nr.sci.Sci2CCodec;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formats 3_0 and 3_1, and the SCI formats (TS 38.212, 7.3.1.4, 8.3.1 and 8.4.1). */
class SidelinkFormatsTest {
  static final String SMALLEST_POOL =
      """
      sidelink.subchannels=1 sidelink.maxReservations=2 sidelink.dmrsPatterns=1
      sidelink.reservedBits=2 sidelink.subcarrierSpacing=15
      """;
  static final String LARGEST_POOL =
      """
      sidelink.subchannels=27 sidelink.maxReservations=3 sidelink.reservationPeriods=16
      sidelink.dmrsPatterns=3 sidelink.additionalMcsTables=2 sidelink.psfchPeriod=4
      sidelink.reservedBits=4 sidelink.conflictReceiverFlag=true
      sidelink.requestedResourceSetType=true sidelink.subcarrierSpacing=120
      """;
  static final String SECOND_STAGE =
      """
      harqProcess=1010 ndi=1 rv=01 sourceId=11000101 destinationId=1000000011110010
      harqFeedbackEnabled=1
      """;

  static String pool(int index, int subchannels, int maxReservations) {
    return " format3_0.pools[%1$d].subchannels=%2$d format3_0.pools[%1$d].maxReservations=%3$d "
        .formatted(index, subchannels, maxReservations);
  }

  @Test
  void smallest3_0NeedsOnlyItsPool() {
    assertBits(
        cell(pool(0, 1, 2)).codec(Dci3_0Codec.table()),
        18,
        """
        timeGap=110 harqProcess=0101 ndi=1 timeResourceAssignment=10011 pucchResource=001
        sidelinkAssignmentIndex=10
        """);
  }

  @Test
  void largest3_0HasSixteenPools() {
    StringBuilder keys =
        new StringBuilder("format3_0.psfchToPucchEntries=8 format3_0.slCsRnti=true");
    for (int i = 0; i < 16; i++) {
      keys.append(pool(i, 27, 3));
    }
    // 27 * 28 * 55 / 6 = 6930 values take 13 bits.
    assertBits(
        cell(keys.toString()).codec(Dci3_0Codec.table(), Rnti.SL_CS, SearchSpace.UE),
        50,
        """
        resourcePoolIndex=1110 timeGap=011 harqProcess=1001 ndi=1 lowestSubchannel=11010
        frequencyResourceAssignment=1101100010001 timeResourceAssignment=100000110
        psfchFeedbackTiming=101 pucchResource=010 configurationIndex=110 sidelinkAssignmentIndex=01
        """);
  }

  @Test
  void thePoolIndexChoosesTheWidthsAndTheWidestPoolTheSize() {
    Dci3_0Codec codec =
        cell(pool(0, 4, 2) + pool(1, 10, 3) + pool(2, 1, 2)).codec(Dci3_0Codec.table());
    // 4 * 5 / 2 = 10 values, and 10 * 11 * 21 / 6 = 385.
    assertBits(
        codec,
        37,
        """
        resourcePoolIndex=00 timeGap=001 harqProcess=0011 ndi=0 lowestSubchannel=10
        frequencyResourceAssignment=1001 timeResourceAssignment=00111 pucchResource=100
        sidelinkAssignmentIndex=11 padding=0*11
        """);
    assertBits(
        codec,
        37,
        """
        resourcePoolIndex=01 timeGap=001 harqProcess=0011 ndi=0 lowestSubchannel=1001
        frequencyResourceAssignment=110000000 timeResourceAssignment=001110001 pucchResource=100
        sidelinkAssignmentIndex=11
        """);
  }

  @Test
  void aPoolIndexBeyondTheListIsRefused() {
    Dci3_0Codec codec =
        cell(pool(0, 1, 2) + pool(1, 1, 2) + pool(2, 1, 2)).codec(Dci3_0Codec.table());
    String text = "3_0: resourcePoolIndex is 3, but must be 0 to 2";
    assertThat(assertThrows(DciException.class, () -> codec.builder().resourcePoolIndex(3).build()))
        .hasMessageThat()
        .isEqualTo(text);
    assertThat(
            assertThrows(
                DciException.class, () -> codec.decode(BitString.parse("11" + "0".repeat(18)))))
        .hasMessageThat()
        .isEqualTo(text);
  }

  @Test
  void format3_0NamesTheKeysThatItLacks() {
    assertThat(refusal(Dci3_0Codec.table(), "coreset0Size=48"))
        .contains("give the keys of format3_0");
    assertThat(refusal(Dci3_0Codec.table(), "format3_0.slCsRnti=true"))
        .contains("format3_0.pools is empty");
    NrCell cell = cell(pool(0, 1, 2));
    assertThat(
            assertThrows(
                ConfigException.class,
                () -> cell.codec(Dci3_0Codec.table(), Rnti.SL_CS, SearchSpace.UE)))
        .hasMessageThat()
        .contains("set format3_0.slCsRnti");
  }

  @Test
  void format3_1IsSizedByTheLtePool() {
    assertBits(
        cell("format3_1.subchannels=1 format3_1.slIndexAbsent=true").codec(Dci3_1Codec.table()),
        14,
        """
        timingOffset=101 carrierIndicator=011 retransmissionGap=1100 spsConfigurationIndex=010
        activationRelease=1
        """);
    assertBits(
        cell("format3_1.subchannels=20").codec(Dci3_1Codec.table()),
        29,
        """
        timingOffset=101 carrierIndicator=011 lowestSubchannel=10011
        frequencyResourceLocation=11010001 retransmissionGap=1100 slIndex=10
        spsConfigurationIndex=010 activationRelease=1
        """);
  }

  @Test
  void smallestSci1A() {
    assertBits(
        cell(SMALLEST_POOL).codec(Sci1ACodec.table()),
        20,
        """
        priority=110 timeResourceAssignment=01011 secondStageFormat=01 betaOffsetIndicator=10
        dmrsPorts=1 mcs=00111 reserved=00
        """);
  }

  @Test
  void largestSci1ATakesItsConflictFlagFromTheReservedBits() {
    assertBits(
        cell(LARGEST_POOL).codec(Sci1ACodec.table()),
        48,
        """
        priority=110 frequencyResourceAssignment=1000000001011 timeResourceAssignment=101010011
        reservationPeriod=1110 dmrsPattern=10 secondStageFormat=01 betaOffsetIndicator=11
        dmrsPorts=0 mcs=10111 additionalMcsTable=10 psfchOverhead=1 reserved=000
        conflictReceiverFlag=1
        """);
  }

  @ParameterizedTest
  @CsvSource({"0, 20", "1, 20", "2, 21", "4, 21"})
  void psfchOverheadIsIndicatedOnlyWhereSomeSlotsLackPsfch(int period, int size) {
    assertThat(
            cell(SMALLEST_POOL + "sidelink.psfchPeriod=" + period).codec(Sci1ACodec.table()).size())
        .isEqualTo(size);
  }

  @Test
  void sci2AAnd2BNeedNoKeys() {
    assertBits(cell("").codec(Sci2ACodec.table()), 35, SECOND_STAGE + "castType=10 csiRequest=1");
    assertBits(
        cell("").codec(Sci2BCodec.table()),
        48,
        SECOND_STAGE + "zoneId=110000000101 communicationRange=0111");
  }

  @Test
  void smallestSci2CPadsARequest() {
    Sci2CCodec codec = cell(SMALLEST_POOL).codec(Sci2CCodec.table());
    assertBits(
        codec,
        75,
        SECOND_STAGE
            + """
        csiRequest=1 providingRequesting=0 resourceCombinations=110*6
        firstResourceLocation=10000011 referenceSlotLocation=1011000*2 resourceSetType=1
        """);
    assertBits(
        codec,
        75,
        SECOND_STAGE
            + """
        csiRequest=0 providingRequesting=1 priority=011 selectionWindowLocation=1001*7 padding=0*10
        """);
  }

  @Test
  void largestSci2CPadsARequest() {
    Sci2CCodec codec = cell(LARGEST_POOL).codec(Sci2CCodec.table());
    // 2 * (13 + 9 + 4) bits of combinations, and 10 + 7 for one of 80 slots.
    assertBits(
        codec,
        122,
        SECOND_STAGE
            + """
        csiRequest=1 providingRequesting=0 resourceCombinations=1101*13
        firstResourceLocation=10000011 referenceSlotLocation=10110000000001001 resourceSetType=1
        lowestSubchannels=1101000011
        """);
    assertBits(
        codec,
        122,
        SECOND_STAGE
            + """
        csiRequest=0 providingRequesting=1 priority=011 numberOfSubchannels=11001
        reservationPeriod=1011 selectionWindowLocation=10*17 resourceSetType=1 padding=0*41
        """);
  }

  @Test
  void sci2CAlwaysCombinesThreeResourcesAndDecodesToItsVariant() {
    Sci2CCodec codec =
        cell("sidelink.subchannels=10 sidelink.subcarrierSpacing=30").codec(Sci2CCodec.table());
    assertThat(codec.builder().build().getBits("resourceCombinations").length())
        .isEqualTo(2 * (9 + 9));
    assertThat(codec.builder().build()).isInstanceOf(Sci2C.Providing.class);
    assertThat(codec.builder().providingRequesting(1).build()).isInstanceOf(Sci2C.Requesting.class);
  }
}
