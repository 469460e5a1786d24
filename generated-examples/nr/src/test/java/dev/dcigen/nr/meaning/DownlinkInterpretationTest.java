package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.meaning.Cells.row;
import static dev.dcigen.nr.meaning.Grants.json;
import static dev.dcigen.nr.meaning.Grants.readCommon;
import static dev.dcigen.nr.meaning.Grants.warnings;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.dci.Dci0_0Codec;
import dev.dcigen.nr.dci.Dci1_0Codec;
import dev.dcigen.nr.dci.Dci1_0PagingCodec;
import dev.dcigen.nr.dci.Dci1_0SiCodec;
import dev.dcigen.nr.dci.Dci1_1Codec;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Message;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DownlinkInterpretationTest {
  private static final String NO_BLOCKS = "frequencyDomainAssignment=8191 ";
  private static final String TWO_CODEWORDS =
      "downlink.maxCodewords=2 downlink.dmrsMappingTypeA.maxLength=2 ";

  private static Interpretation read(String keys, String fields) {
    return read(Rnti.C, keys, fields);
  }

  private static Interpretation read(Rnti rnti, String keys, String fields) {
    return Grants.read(Dci1_1Codec.table(), rnti, keys, fields);
  }

  @Test
  void sib1NeedsOnlyCoreset0AndTheDmrsPosition() {
    CellConfig cell =
        ImmutableCellConfig.schema().bind(Map.of("coreset0Size", 48, "dmrsTypeAPosition", 2));
    Message message =
        Dci1_0SiCodec.table()
            .bind(cell)
            .decode(BitString.parse("010110100000001000101000000000000000000"));
    assertThat(Interpretation.of(message).toString())
        .isEqualTo(
            """
            frequencyDomainAssignment: RBs 0-15 (start 0, length 16)
            timeDomainAssignment: type A, symbols 2-11, slot +0
            vrbToPrbMapping: non-interleaved
            mcs: QPSK, rate 379/1024
            rv: RV 0
            systemInformationIndicator: SIB1""");
  }

  @Test
  void meaningThatNeedsAMissingKeyIsLeftOut() {
    Interpretation dci = read("", "");
    assertThat(dci.missingKeys())
        .containsExactly(
            "timeDomainAssignment",
            "dmrsTypeAPosition",
            "harqFeedbackTiming",
            "downlink.dlDataToUlAck");
    assertThat(dci.toMap()).doesNotContainKey("timeDomainAssignment");
    assertThat(dci.toMap()).containsKey("antennaPorts");
  }

  @Test
  void systemInformationInTheWrongOrderLooksWrong() {
    assertThat(
            warnings(
                readCommon(
                    Dci1_0SiCodec.table(),
                    Rnti.SI,
                    "",
                    "frequencyDomainAssignment=1176 mcs=10 reserved=4")))
        .containsExactly(
            "IMPOSSIBLE_ALLOCATION frequencyDomainAssignment",
            "UNEXPECTED mcs",
            "RESERVED_BITS reserved");
  }

  @Test
  void paddingMustBeZero() {
    assertThat(warnings(readCommon(Dci0_0Codec.table(), Rnti.C, "", "padding=00000001")))
        .containsExactly("PADDING padding");
  }

  @Test
  void pagingIndicatorSaysWhichHalfIsUsed() {
    Interpretation shortOnly =
        readCommon(
            Dci1_0PagingCodec.table(), Rnti.P, "", "shortMessagesIndicator=2 shortMessages=0x80");
    assertThat(shortOnly.meanings().get("shortMessages").text())
        .isEqualTo("systemInfoModification");
    assertThat(shortOnly.meaning("frequencyDomainAssignment")).hasValue(Meaning.UNUSED);
    assertThat(shortOnly.warnings()).isEmpty();
    Interpretation paging =
        readCommon(
            Dci1_0PagingCodec.table(),
            Rnti.P,
            "",
            "shortMessagesIndicator=1 shortMessages=0x80 tbScaling=1");
    assertThat(json(paging, "tbScaling")).containsExactly("factor", 0.5);
    assertThat(warnings(paging)).containsExactly("RESERVED_BITS shortMessages");
    assertThat(warnings(readCommon(Dci1_0PagingCodec.table(), Rnti.P, "", "tbScaling=3")))
        .containsExactly(
            "RESERVED_CODEPOINT shortMessagesIndicator", "RESERVED_CODEPOINT tbScaling");
  }

  @Test
  void pdcchOrderIsNoImpossibleAllocation() {
    String order = "frequencyDomainAssignment=2047 ssbIndex=3 preambleIndex=";
    assertThat(readCommon(Dci1_0Codec.table(), Rnti.C, "", order + 9).warnings()).isEmpty();
    assertThat(warnings(readCommon(Dci1_0Codec.table(), Rnti.C, "", order + 0)))
        .containsExactly("RESERVED_BITS ssbIndex");
  }

  @Test
  void indexBeyondAListIsFoundFromItsLengthAlone() {
    Interpretation dci =
        read(
            "downlink.timeDomainAllocations=3 downlink.dlDataToUlAckEntries=5 downlink.aperiodicZpCsiRsSets=2 downlink.dedicatedBwps=2",
            "timeDomainAssignment=3 harqFeedbackTiming=5 zpCsiRsTrigger=3 bwpIndicator=3");
    assertThat(warnings(dci))
        .containsExactly(
            "BEYOND_LIST bwpIndicator",
            "BEYOND_LIST timeDomainAssignment",
            "BEYOND_LIST zpCsiRsTrigger",
            "BEYOND_LIST harqFeedbackTiming");
  }

  @Test
  void listOfOneRowHasAMeaningWithoutBits() {
    Interpretation dci =
        read(
            "downlink.timeDomainAllocations=1" + row("downlink.timeDomainTable", 0, "B", 4, 7), "");
    assertThat(json(dci, "timeDomainAssignment"))
        .containsExactly("mappingType", "typeB", "start", 4, "length", 7, "slotOffset", 0);
  }

  @Test
  void bitsBetweenTheTypeBitAndTheAllocationMustBeZero() {
    Interpretation dci =
        read(
            "downlink.resourceAllocation=dynamicSwitch",
            "frequencyDomainAssignment=" + (0b11 << 13 | 211));
    assertThat(json(dci, "frequencyDomainAssignment")).containsExactly("start", 0, "length", 106);
    assertThat(warnings(dci)).containsExactly("FILL_BITS frequencyDomainAssignment");
  }

  @Test
  void countersAndBitmapsAreSplit() {
    Interpretation dci =
        read(
            TWO_CODEWORDS
                + "servingCells=2 dormancyGroups=3 downlink.maxCodeBlockGroups=2 downlink.dlDataToUlAckEntries=2"
                + " downlink.dlDataToUlAck=4,-1 downlink.searchSpaceGroups=2 downlink.pdcchSkippingDurations=2",
            "dai=0b0111 cbgti=0b1001 scellDormancy=0b010 harqFeedbackTiming=1 pdcchMonitoringAdaptation=3");
    assertThat(json(dci, "dai")).containsExactly("counter", 2, "total", 4);
    assertThat(json(dci, "cbgti")).containsExactly("cbgs", List.of(0), "tb2Cbgs", List.of(1));
    assertThat(json(dci, "scellDormancy")).containsExactly("dormantGroups", List.of(0, 2));
    assertThat(json(dci, "harqFeedbackTiming")).containsExactly("inapplicable", true);
    assertThat(json(dci, "pdcchMonitoringAdaptation")).containsExactly("skip", true, "entry", 1);
  }

  @Test
  void priorityChoosesTheCodebookOfTheAssignmentIndex() {
    String keys = "downlink.priorityIndicator=true highPriority.harqAckCodebook=semiStatic";
    assertThat(json(read(keys, "dai=1"), "dai")).containsExactly("counter", 2);
    assertThat(warnings(read(keys, "dai=1 priorityIndicator=1"))).containsExactly("FILL_BITS dai");
  }

  @Test
  void disabledTransportBlockLeavesOneCodeword() {
    assertThat(json(read(TWO_CODEWORDS, "tb1.mcs=26"), "antennaPorts"))
        .containsEntry("ports", List.of(0, 1, 2, 3, 4));
    Interpretation dci = read(TWO_CODEWORDS, "tb1.mcs=26 tb1.rv=1");
    assertThat(dci.specialUses()).containsExactly(SpecialUse.TB1_DISABLED);
    assertThat(json(dci, "tb1.mcs")).containsExactly("disabled", true);
    assertThat(json(dci, "antennaPorts")).containsEntry("ports", List.of(0));
    assertThat(read("", "tb1.mcs=26 tb1.rv=1").specialUses()).isEmpty();
    assertThat(warnings(read(TWO_CODEWORDS, "tb1.mcs=26 tb1.rv=1 tb2.mcs=26 tb2.rv=1")))
        .containsExactly("UNEXPECTED tb2.mcs");
  }

  @Test
  void severalPdschsDisableABlockWithRedundancyVersion2() {
    String keys = TWO_CODEWORDS + "downlink.multiPdschCounts=2,3";
    assertThat(read(keys, "tb2.mcs=26 tb2.rv=0b011").specialUses())
        .containsExactly(SpecialUse.TB2_DISABLED);
    assertThat(read(keys, "tb2.mcs=26 tb2.rv=0b001").specialUses()).isEmpty();
  }

  @Test
  void spsIsValidatedOnTheEnabledBlock() {
    assertThat(read(Rnti.CS, TWO_CODEWORDS, "tb1.mcs=26 tb1.rv=1 tb1.ndi=1").specialUses())
        .containsExactly(SpecialUse.TB1_DISABLED, SpecialUse.ACTIVATION);
  }

  @Test
  void releaseOfSpsFollowsTheAllocationType() {
    assertThat(read(Rnti.CS, "", NO_BLOCKS + "tb1.mcs=31").specialUses())
        .containsExactly(SpecialUse.RELEASE);
    assertThat(
            read(Rnti.CS, "downlink.resourceAllocation=dynamicSwitch", "tb1.mcs=31").specialUses())
        .containsExactly(SpecialUse.RELEASE);
    assertThat(
            readCommon(Dci1_0Codec.table(), Rnti.CS, "", "frequencyDomainAssignment=2047 mcs=31")
                .specialUses())
        .containsExactly(SpecialUse.RELEASE);
    assertThat(read(Rnti.CS, "", NO_BLOCKS + "tb1.mcs=31 tb1.rv=3").specialUses())
        .containsExactly(SpecialUse.TCI_STATE_INDICATION);
  }

  @Test
  void dormancyBitmapRunsThroughSixFields() {
    Interpretation dci =
        read("servingCells=3", NO_BLOCKS + "tb1.mcs=0b10000 tb1.rv=1 antennaPorts=15");
    assertThat(dci.specialUses()).containsExactly(SpecialUse.SCELL_DORMANCY);
    assertThat(json(dci, "tb1.mcs"))
        .containsExactly("scellBitmap", "10000" + "0" + "01" + "0000" + "1111" + "0");
    assertThat(dci.warnings()).isEmpty();
    assertThat(warnings(read("", NO_BLOCKS)))
        .containsExactly("IMPOSSIBLE_ALLOCATION frequencyDomainAssignment");
  }

  @Test
  void requestsWithoutPdschReuseTheMcs() {
    String keys = "enhancedType3Codebooks=4 downlink.harqAckRetransmission=true";
    Interpretation oneShot = read(keys, NO_BLOCKS + "oneShotHarqAckRequest=1 tb1.mcs=2");
    assertThat(oneShot.specialUses()).containsExactly(SpecialUse.ONE_SHOT_HARQ_ACK);
    assertThat(json(oneShot, "tb1.mcs")).containsExactly("enhancedType3Codebook", 2);
    assertThat(read(keys, "oneShotHarqAckRequest=1").specialUses()).isEmpty();
    assertThat(json(read(keys, NO_BLOCKS + "harqAckRetransmission=1 tb1.mcs=2"), "tb1.mcs"))
        .containsExactly("harqAckSlotOffset", -5);
  }

  @Test
  void switchToAnotherBandwidthPartLeavesItsFieldsOut() {
    String keys = "downlink.dedicatedBwps=2 downlink.activeBwpId=1";
    Interpretation dci = read(keys, "bwpIndicator=2");
    assertThat(dci.specialUses()).containsExactly(SpecialUse.BWP_SWITCH);
    assertThat(dci.meaning("frequencyDomainAssignment")).isEmpty();
    assertThat(read(keys, "bwpIndicator=1").meaning("frequencyDomainAssignment")).isPresent();
  }
}
