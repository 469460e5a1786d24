package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.Clause.assertBits;
import static dev.dcigen.nr.Clause.cell;
import static dev.dcigen.nr.Clause.refusal;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci2_0Codec;
import dev.dcigen.nr.dci.Dci2_1Codec;
import dev.dcigen.nr.dci.Dci2_2PucchCodec;
import dev.dcigen.nr.dci.Dci2_2PuschCodec;
import dev.dcigen.nr.dci.Dci2_3Codec;
import dev.dcigen.nr.dci.Dci2_4Codec;
import dev.dcigen.nr.dci.Dci2_5Codec;
import dev.dcigen.nr.dci.Dci2_6Codec;
import dev.dcigen.nr.dci.Dci2_6Message;
import dev.dcigen.nr.dci.Dci2_7Codec;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formats 2_0 to 2_7 (TS 38.212, 7.3.1.3). */
class GroupFormatsTest {
  // 1_0 has 28 bits beside an allocation of 0 or 16, and 2 more in shared spectrum.
  private static final String COMMON_28 = "downlink.initialBwpSize=1 ";
  private static final String COMMON_46 = "downlink.initialBwpSize=275 sharedSpectrum=true ";

  @Test
  void smallest2_0IsPaddedToTwelveBits() {
    assertBits(
        cell("format2_0.payloadSize=1 format2_0.switchingFlagPositions=0")
            .codec(Dci2_0Codec.table()),
        12,
        "searchSpaceSwitchingFlag[0]=1 otherBits[0]=0*11");
  }

  @Test
  void largest2_0HasEveryKindOfField() {
    NrCell cell =
        cell(
            """
        format2_0.payloadSize=128
        format2_0.slotFormats[0].position=0 format2_0.slotFormats[0].maxCombinationId=511
        format2_0.availableRbSets[0].position=9 format2_0.availableRbSets[0].rbSets=5
        format2_0.cotDurations[0].position=60 format2_0.cotDurations[0].durations=64
        format2_0.switchingFlagPositions=127,14
        """);
    assertBits(
        cell.codec(Dci2_0Codec.table()),
        128,
        """
        slotFormatIndicator[0]=100000011 availableRbSets[0]=10110 searchSpaceSwitchingFlag[1]=1
        otherBits[0]=0*45 cotDuration[0]=110001 otherBits[1]=0*61 searchSpaceSwitchingFlag[0]=1
        """);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 1", "1, 2, 1", "2, 3, 2", "3, 4, 2", "4, 5, 3"})
  void indicatorsOf2_0HaveAtLeastOneBit(int maxCombinationId, int durations, int bits) {
    Layout layout =
        cell("""
        format2_0.payloadSize=20
        format2_0.slotFormats[0].position=0 format2_0.slotFormats[0].maxCombinationId=%d
        format2_0.cotDurations[0].position=10 format2_0.cotDurations[0].durations=%d
        """
                .formatted(maxCombinationId, durations))
            .codec(Dci2_0Codec.table())
            .layouts()
            .get(0);
    assertThat(layout.slot("slotFormatIndicator[0]").orElseThrow().width()).isEqualTo(bits);
    assertThat(layout.slot("cotDuration[0]").orElseThrow().width()).isEqualTo(bits);
  }

  @Test
  void format2_1HasFourteenBitsForEachCell() {
    assertBits(
        cell("format2_1.payloadSize=14 format2_1.positions=0").codec(Dci2_1Codec.table()),
        14,
        "preemptionIndication[0]=11000000000101");
    assertBits(
        cell("format2_1.payloadSize=126 format2_1.positions=0,14,28,42,56,70,84,98,112")
            .codec(Dci2_1Codec.table()),
        126,
        """
        preemptionIndication[0]=1*14 preemptionIndication[1]=0*14 preemptionIndication[2]=10*7
        preemptionIndication[3]=01*7 preemptionIndication[4]=1100101*2
        preemptionIndication[5]=0000001*2 preemptionIndication[6]=1000000*2
        preemptionIndication[7]=0111110*2 preemptionIndication[8]=1010011*2
        """);
  }

  @Test
  void format2_2CountsBlocksOfTwoOrThreeBits() {
    assertBits(
        cell(COMMON_28 + "format2_2Pusch.blocks[0].index=1").codec(Dci2_2PuschCodec.table()),
        28,
        "block.tpcCommand[0]=10 otherBits[0]=0*26");
    assertBits(
        cell(COMMON_28 + "format2_2Pucch.blocks[0].index=14").codec(Dci2_2PucchCodec.table()),
        28,
        "otherBits[0]=0*26 block.tpcCommand[0]=01");
    String last = " %1$s.blocks[0].index=15 %1$s.blocks[0].twoAdjustmentStates=true";
    String rows =
        "otherBits[0]=0*42 block.closedLoopIndicator[0]=1 block.tpcCommand[0]=01 otherBits[1]=0";
    assertBits(
        cell(COMMON_46 + last.formatted("format2_2Pusch")).codec(Dci2_2PuschCodec.table()),
        46,
        rows);
    assertBits(
        cell(COMMON_46 + last.formatted("format2_2Pucch")).codec(Dci2_2PucchCodec.table()),
        46,
        rows);
  }

  @Test
  void eachRntiOf2_2HasItsOwnBlocks() {
    NrCell cell = cell("coreset0Size=48 format2_2Pucch.blocks[0].index=2");
    Message message =
        cell.decode(BitString.parse("0011" + "0".repeat(35)), Rnti.TPC_PUCCH, SearchSpace.COMMON);
    assertThat(message.get("block.tpcCommand[0]")).isEqualTo(3);
    assertThat(cell.monitored(Rnti.TPC_PUSCH, SearchSpace.COMMON)).isEmpty();
  }

  @Test
  void format2_3OfTypeBHasOneCommandInEachBlock() {
    assertBits(
        cell(COMMON_28 + "format2_3.blocks[0].startingBit=1").codec(Dci2_3Codec.table()),
        28,
        "block.tpcCommand[0][0]=11 otherBits[0]=0*26");
    NrCell cell =
        cell(
            """
        coreset0Size=24 format2_3.blocks[0].startingBit=2 format2_3.blocks[0].srsRequest=true
        format2_3.blocks[1].startingBit=31
        """);
    assertBits(
        cell.codec(Dci2_3Codec.table()),
        37,
        """
        otherBits[0]=0 block.srsRequest[0]=10 block.tpcCommand[0][0]=01 otherBits[1]=0*25
        block.tpcCommand[1][0]=11 otherBits[2]=0*5
        """);
  }

  @Test
  void format2_3OfTypeAHasACommandForEachCarrier() {
    NrCell cell =
        cell(
            COMMON_46
                + """
        format2_3.blocks[0].startingBit=29 format2_3.blocks[0].srsRequest=true
        format2_3.blocks[0].type=typeA format2_3.blocks[0].carriers=8
        """);
    assertBits(
        cell.codec(Dci2_3Codec.table()),
        46,
        """
        otherBits[0]=0*28 block.srsRequest[0]=01
        block.tpcCommand[0][0]=00 block.tpcCommand[0][1]=01 block.tpcCommand[0][2]=10
        block.tpcCommand[0][3]=11 block.tpcCommand[0][4]=10 block.tpcCommand[0][5]=00
        block.tpcCommand[0][6]=11 block.tpcCommand[0][7]=01
        """);
  }

  @Test
  void onlyTypeAHasSeveralCarriersAndItMustSayHowMany() {
    String block = "coreset0Size=48 format2_3.blocks[0].startingBit=1 format2_3.blocks[0].";
    assertThat(refusal(Dci2_3Codec.table(), block + "carriers=2"))
        .contains("a block of typeB has one carrier");
    assertThat(refusal(Dci2_3Codec.table(), block + "type=typeA"))
        .contains("format2_3.blocks[0].carriers");
  }

  @Test
  void format2_4HasIndicationsOfConfiguredWidths() {
    String first = " format2_4.indications[0].position=0 format2_4.indications[0].bits=";
    assertBits(
        cell("format2_4.payloadSize=1" + first + 1).codec(Dci2_4Codec.table()),
        12,
        "cancellationIndication[0]=1 otherBits[0]=0*11");
    String second = " format2_4.indications[1].position=112 format2_4.indications[1].bits=14";
    assertBits(
        cell("format2_4.payloadSize=126" + first + 112 + second).codec(Dci2_4Codec.table()),
        126,
        "cancellationIndication[0]=1101000*16 cancellationIndication[1]=10000000000011");
  }

  @Test
  void format2_5SizesEachIndicatorByItsHighestCombination() {
    String keys =
        """
        format2_5.payloadSize=%d
        format2_5.indicators[0].position=%d format2_5.indicators[0].maxCombinationId=%d
        """;
    assertBits(
        cell(keys.formatted(1, 0, 0)).codec(Dci2_5Codec.table()),
        12,
        "availabilityIndicator[0]=1 otherBits[0]=0*11");
    assertBits(
        cell(keys.formatted(128, 119, 511)).codec(Dci2_5Codec.table()),
        128,
        "otherBits[0]=0*119 availabilityIndicator[0]=110000101");
  }

  @Test
  void format2_6FollowsEachWakeUpBitWithTheDormancyBitmap() {
    assertBits(
        cell("format2_6.payloadSize=1 format2_6.blocks[0].position=0").codec(Dci2_6Codec.table()),
        12,
        "block.wakeUp[0]=1 otherBits[0]=0*11");
    NrCell cell =
        cell(
            """
        format2_6.payloadSize=140
        format2_6.blocks[0].position=62 format2_6.blocks[0].dormancyGroups=3
        format2_6.blocks[1].position=134 format2_6.blocks[1].dormancyGroups=5
        """);
    assertBits(
        cell.codec(Dci2_6Codec.table()),
        140,
        """
        otherBits[0]=0*62 block.wakeUp[0]=1 block.scellDormancy[0]=011 otherBits[1]=0*68
        block.wakeUp[1]=0 block.scellDormancy[1]=10011
        """);
  }

  @Test
  void aUeReadsItsOwnBlockAndKeepsTheOthers() {
    Dci2_6Codec baseStation =
        cell("""
        format2_6.payloadSize=12 format2_6.blocks[0].position=0
        format2_6.blocks[1].position=1 format2_6.blocks[1].dormancyGroups=2
        format2_6.blocks[2].position=4
        """)
            .codec(Dci2_6Codec.table());
    BitString sent =
        baseStation
            .builder()
            .blockWakeUp(0, 1)
            .blockScellDormancy(1, 2)
            .blockWakeUp(2, 1)
            .build()
            .toBits();
    assertThat(sent).isEqualTo(BitString.parse("101010000000"));

    Dci2_6Codec ue =
        cell("""
        format2_6.payloadSize=12 format2_6.blocks[0].position=1 format2_6.blocks[0].dormancyGroups=2
        """)
            .codec(Dci2_6Codec.table());
    Dci2_6Message received = ue.decode(sent);
    assertThat(received.block(0).wakeUp()).isEqualTo(0);
    assertThat(received.block(0).scellDormancy()).isEqualTo(2);
    assertThat(ue.builder(received).blockWakeUp(0, 1).build().toBits())
        .isEqualTo(BitString.parse("111010000000"));
  }

  @Test
  void format2_7ReservesWhatItsFieldsLeave() {
    String keys = "format2_7.payloadSize=%d format2_7.pagingOccasions=%d format2_7.subgroups=%d";
    assertBits(
        cell(keys.formatted(1, 1, 1)).codec(Dci2_7Codec.table()),
        12,
        "pagingIndication=1 reserved=0*11");
    assertBits(
        cell(keys.formatted(43, 8, 4) + " trsAvailabilityBits=6").codec(Dci2_7Codec.table()),
        43,
        "pagingIndication=1011*8 trsAvailability=100110 reserved=00101");
    assertThat(refusal(Dci2_7Codec.table(), keys.formatted(43, 8, 6)))
        .contains("need 48 bits, but the size is 43");
    assertThat(refusal(Dci2_7Codec.table(), keys.formatted(7, 2, 4)))
        .contains("need 8 bits, but the size is 7");
  }

  @Test
  void overlappingBlocksAreRefused() {
    assertThat(refusal(Dci2_1Codec.table(), "format2_1.payloadSize=28 format2_1.positions=0,13"))
        .isEqualTo(
            "2_1: preemptionIndication[1] (bits 13 to 26) overlaps preemptionIndication[0] (bits 0 to 13)");
    assertThat(
            refusal(
                Dci2_2PuschCodec.table(),
                """
        coreset0Size=48 format2_2Pusch.blocks[0].index=1 format2_2Pusch.blocks[1].index=2
        format2_2Pusch.blocks[0].twoAdjustmentStates=true
        """))
        .contains("overlaps");
  }

  @Test
  void blocksPastTheEndAreRefused() {
    assertThat(refusal(Dci2_1Codec.table(), "format2_1.payloadSize=27 format2_1.positions=14"))
        .isEqualTo("2_1: preemptionIndication[0] (bits 14 to 27) runs past the size of 27");
    assertThat(refusal(Dci2_2PuschCodec.table(), COMMON_28 + "format2_2Pusch.blocks[0].index=15"))
        .contains("runs past the size of 28");
    assertThat(refusal(Dci2_3Codec.table(), COMMON_28 + "format2_3.blocks[0].startingBit=28"))
        .contains("runs past the size of 28");
  }

  @Test
  void noBlockLiesInTheZerosThatMakeTwelveBits() {
    assertThat(
            refusal(Dci2_6Codec.table(), "format2_6.payloadSize=4 format2_6.blocks[0].position=4"))
        .contains("need 5 bits, but the size is 4");
  }

  @Test
  void aSizeOfZeroIsRefused() {
    assertThat(refusal(Dci2_1Codec.table(), "format2_1.payloadSize=0 format2_1.positions=0"))
        .contains("format2_1.payloadSize is 0");
    assertThat(refusal(Dci2_4Codec.table(), "format2_4.payloadSize=0"))
        .contains("format2_4.payloadSize is 0");
  }

  @Test
  void aMissingSizeIsNamed() {
    assertThat(refusal(Dci2_0Codec.table(), "")).contains("format2_0.payloadSize");
  }
}
