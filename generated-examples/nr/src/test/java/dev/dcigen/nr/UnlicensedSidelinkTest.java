package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.Clause.assertBits;
import static dev.dcigen.nr.Clause.cell;
import static dev.dcigen.nr.Clause.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.TakenFrom;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.dci.Dci3_0Codec;
import dev.dcigen.nr.sci.Sci1A;
import dev.dcigen.nr.sci.Sci1ACodec;
import dev.dcigen.nr.sci.Sci2ACodec;
import dev.dcigen.nr.sci.Sci2CCodec;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Interlaces and COT sharing (TS 38.212, 7.3.1.4.1, 8.3.1.1, 8.4.1.1 and 8.4.1.3). */
class UnlicensedSidelinkTest {
  private static final String CONTIGUOUS = " sidelink.transmissionStructure=contiguousRB ";
  private static final String INTERLACED = " sidelink.transmissionStructure=interlaceRB ";
  private static final String SMALLEST = SidelinkFormatsTest.SMALLEST_POOL;
  private static final String LARGEST =
      SidelinkFormatsTest.LARGEST_POOL + INTERLACED + "sidelink.rbSets=5";
  private static final String START = SidelinkFormatsTest.SECOND_STAGE;

  @Test
  void format3_0HasTheRbSetsOfItsPoolOnlyWithInterlaces() {
    String pool = SidelinkFormatsTest.pool(0, 4, 2) + "format3_0.pools[0].rbSets=3";
    // 3 * 4 / 2 = 6 values for the RB sets, above 4 * 5 / 2 = 10 for the subchannels.
    assertBits(
        cell(pool + INTERLACED).codec(Dci3_0Codec.table()),
        29,
        """
        timeGap=110 harqProcess=0101 ndi=1 lowestSubchannel=01 lowestRbSet=10
        frequencyResourceAssignment=1011001 timeResourceAssignment=10011 pucchResource=001
        sidelinkAssignmentIndex=10
        """);
    assertThat(cell(pool + CONTIGUOUS).codec(Dci3_0Codec.table()).size()).isEqualTo(24);
  }

  @Test
  void interlacesNeedTheNumberOfRbSets() {
    assertThat(refusal(Sci1ACodec.table(), SMALLEST + INTERLACED)).contains("sidelink.rbSets");
  }

  @Test
  void theTwoFlagsOfSci1ACanTakeAllReservedBits() {
    assertBits(
        cell(SMALLEST + CONTIGUOUS + "sidelink.conflictReceiverFlag=true")
            .codec(Sci1ACodec.table()),
        20,
        """
        priority=110 timeResourceAssignment=01011 secondStageFormat=00 betaOffsetIndicator=10
        dmrsPorts=1 mcs=00111 cotSharingFlag=1 conflictReceiverFlag=0
        """);
  }

  /** Without shared spectrum, one bit is always left to take. */
  @FieldTable
  interface Flagged extends Sci1A {
    @Field(bits = 1)
    @TakenFrom("reserved")
    int own();
  }

  @Test
  void aVendorsBitIsRefusedOnlyWhereTheFlagsHaveTakenAll() {
    String keys = SMALLEST + "sidelink.conflictReceiverFlag=true";

    assertThat(UnlicensedSidelinkTestFlaggedCodec.of(Clause.config(keys)).size()).isEqualTo(20);
    CellConfig unlicensed = Clause.config(keys + CONTIGUOUS);
    assertThat(
            assertThrows(
                DciException.class, () -> UnlicensedSidelinkTestFlaggedCodec.of(unlicensed)))
        .hasMessageThat()
        .contains("reserved");
  }

  @Test
  void largestSci1A() {
    // 5 * 6 * 11 / 6 = 55 values take 6 bits, above the 13 of the subchannels.
    assertBits(
        cell(LARGEST).codec(Sci1ACodec.table()),
        54,
        """
        priority=110 frequencyResourceAssignment=1101101000000001011 timeResourceAssignment=101010011
        reservationPeriod=1110 dmrsPattern=10 secondStageFormat=10 betaOffsetIndicator=11
        dmrsPorts=0 mcs=10111 additionalMcsTable=10 psfchOverhead=1 reserved=00 cotSharingFlag=0
        conflictReceiverFlag=1
        """);
  }

  @ParameterizedTest
  @CsvSource({"15, 4", "30, 5", "60, 6", "120, 7"})
  void theRemainingCotCountsTheSlotsOfAFrame(int spacing, int bits) {
    assertBits(
        cell(CONTIGUOUS + "sidelink.cotSharing=true sidelink.subcarrierSpacing=" + spacing)
            .codec(Sci2ACodec.table()),
        63 + bits,
        START
            + "castType=10 csiRequest=1 capc=01 cotSharingCastType=10 cotSharingAdditionalId=110*8"
            + " remainingCotDuration=1*"
            + bits);
  }

  @Test
  void largestSci2CFillsALongWithItsCombinations() {
    Sci2CCodec codec = cell(LARGEST).codec(Sci2CCodec.table());
    // 2 * (13 + 6 + 9 + 4) bits.
    assertBits(
        codec,
        140,
        START
            + """
        csiRequest=1 providingRequesting=0 resourceCombinations=1101*16
        firstResourceLocation=10000011 referenceSlotLocation=10110000000001001 resourceSetType=1
        lowestSubchannels=1101000011 lowestRbSets=100001
        """);
    assertBits(
        codec,
        140,
        START
            + """
        csiRequest=0 providingRequesting=1 priority=011 numberOfSubchannels=11001 numberOfRbSets=011
        reservationPeriod=1011 selectionWindowLocation=10*17 resourceSetType=1 padding=0*56
        """);
  }

  private static Codec<?> secondStage(String keys, int format, int cotSharingFlag) {
    NrCell cell = cell(SMALLEST + "sidelink.prsResources=4 " + keys);
    Sci1ACodec first = cell.codec(Sci1ACodec.table());
    return cell.secondStage(
        first.builder().secondStageFormat(format).cotSharingFlag(cotSharingFlag).build());
  }

  @ParameterizedTest
  @CsvSource({"0, SCI 2-A", "1, SCI 2-B", "2, SCI 2-C", "3, SCI 2-D"})
  void theFirstStageNamesTheSecond(int value, String format) {
    assertThat(secondStage("", value, 0).descriptor().name()).isEqualTo(format);
  }

  @ParameterizedTest
  @CsvSource({"false, 0, 35", "false, 1, 67", "true, 0, 35", "true, 1, 67"})
  void theFlagDecidesAndNotTheKey(boolean key, int flag, int size) {
    assertThat(secondStage(CONTIGUOUS + "sidelink.cotSharing=" + key, 0, flag).size())
        .isEqualTo(size);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 1", "2, 1", "3, 0", "3, 1"})
  void aReservedSecondStageIsRefused(int format, int flag) {
    DciException refused =
        assertThrows(DciException.class, () -> secondStage(CONTIGUOUS, format, flag));

    assertThat(refused.reason()).isEqualTo(Reason.NOT_ALLOWED);
    assertThat(refused).hasMessageThat().contains("Table 8.3.1.1-1");
  }
}
