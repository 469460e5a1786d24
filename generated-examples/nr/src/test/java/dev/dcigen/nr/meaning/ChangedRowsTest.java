package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.dcigen.nr.meaning.Grants.json;

import dev.dcigen.nr.dci.Dci0_0Codec;
import dev.dcigen.nr.dci.Dci1_1Codec;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Table;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A row that a vendor has changed has no standard meaning, nor has one that depends on it. */
class ChangedRowsTest {
  private static final String FREQUENCY = "frequencyDomainAssignment";
  private static final String TIME = "timeDomainAssignment";
  private static final String UE =
      "dmrsTypeAPosition=2 uplink.subcarrierSpacing=15 pdcch.searchSpace=ue ";

  private static Interpretation read(Table<?> table, String keys, String fields) {
    Interpretation dci = Grants.read(table.bind(Cells.cell(keys)), fields);
    assertThat(dci.warnings()).isEmpty();
    return dci;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aWidenedIndicatorSaysNeitherSib1NorWhichTimeTableApplies(int codepoint) {
    Interpretation dci =
        read(
            VendorKindsCodec.table(),
            "dmrsTypeAPosition=2",
            "systemInformationIndicator=" + codepoint);
    assertThat(dci.meanings().keySet()).containsExactly(FREQUENCY, "vrbToPrbMapping", "mcs", "rv");
    assertThat(dci.missingKeys()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 12, 18})
  void widenedAntennaPortsAreNeitherReservedNorFilled(int codepoint) {
    Interpretation dci = read(VendorPortsCodec.table(), UE, "antennaPorts=" + codepoint);
    assertThat(dci.meaning("antennaPorts")).isEmpty();
    assertThat(dci.meanings().keySet()).containsAtLeast(FREQUENCY, TIME, "tb1.mcs");
  }

  @Test
  void aNarrowedRowHasNoMeaning() {
    assertThat(read(VendorNarrowMcsCodec.table(), "", "mcs=15").meaning("mcs")).isEmpty();
  }

  @Test
  void aRowKeepsItsMeaningWhereItHasTheStandardsWidth() {
    assertThat(json(read(VendorRestatedCodec.table(), "", ""), "mcs"))
        .containsEntry("modulation", "QPSK");
    assertThat(read(VendorRestatedCodec.table(), "coreset0Size=96", "").meaning("mcs")).isEmpty();
  }

  @Test
  void anOwnRowTakesNoMeaningFromItsNamesakeInAnotherTable() {
    Interpretation dci =
        read(VendorBorrowedNameCodec.table(), "", "preambleIndex=3 " + FREQUENCY + "=50");
    assertThat(dci.meaning("preambleIndex")).isEmpty();
    assertThat(json(dci, FREQUENCY)).containsExactly("start", 2, "length", 2);
  }

  @Test
  void aTableWithOnlyTheStandardsNameIsComparedToo() {
    assertThat(read(VendorRewrittenCodec.table(), "", "").meanings().keySet())
        .containsExactly("mcs");
  }

  @Test
  void aWidenedPagingIndicatorLeavesOpenWhichFieldsAreInUse() {
    assertThat(read(VendorContentsCodec.table(), "", "shortMessagesIndicator=2 mcs=3").meanings())
        .isEmpty();
  }

  @Test
  void anotherBandwidthOfTheSameWidthIsAnotherAllocation() {
    // 48 and 50 resource blocks both take 11 bits.
    Interpretation dci =
        read(
            VendorOtherBandwidthCodec.table(),
            "downlink.activeBwpSize=50 pdcch.searchSpace=common",
            FREQUENCY + "=50");
    assertThat(dci.meaning(FREQUENCY)).isEmpty();
    assertThat(dci.meanings().keySet()).containsAtLeast("vrbToPrbMapping", "mcs");
  }

  @Test
  void aDefinitionChangesEveryRowThatReadsIt() {
    String keys = UE + "downlink.maxCodewords=2 downlink.dmrsMappingTypeA.type=2";
    Interpretation grant = read(VendorBlocksCodec.table(), keys, "");
    assertThat(grant.meanings().keySet()).containsNoneOf("tb1.rv", "tb2.rv");
    assertThat(grant.meanings().keySet()).containsAtLeast("tb1.mcs", "tb2.mcs", "antennaPorts");

    // With MCS 26 the RV says whether the block is disabled, and so which port table applies.
    Interpretation open = read(VendorBlocksCodec.table(), keys, "tb2.mcs=26 tb2.rv=1");
    assertThat(open.specialUses()).isEmpty();
    assertThat(open.meanings().keySet()).containsNoneOf("tb2.mcs", "antennaPorts");
    assertThat(open.meanings()).containsKey("tb1.mcs");
  }

  @Test
  void aChangedNdiIsNeitherAnActivationNorARetransmission() {
    Interpretation dci =
        read(VendorBlocksCodec.table(), UE + "pdcch.rnti=CS", "tb1.ndi=2 tb1.rv=4");
    assertThat(dci.specialUses()).isEmpty();
    assertThat(dci.meanings().keySet()).containsAtLeast(FREQUENCY, "tb1.mcs");
  }

  @Test
  void aChangedAllocationLeavesDormancyOpenOnlyWhereItsBitsAreAlike() {
    String keys = UE + "downlink.vrbToPrbInterleaver=true ";
    Interpretation grant = read(VendorFrequencyCodec.table(), keys, FREQUENCY + "=8191");
    assertThat(grant.specialUses()).isEmpty();
    assertThat(grant.meaning(FREQUENCY)).isEmpty();
    assertThat(grant.meanings().keySet()).containsAtLeast("tb1.mcs", "vrbToPrbMapping");

    Interpretation open = read(VendorFrequencyCodec.table(), keys, FREQUENCY + "=1048575");
    assertThat(open.specialUses()).isEmpty();
    assertThat(open.meanings().keySet()).containsNoneOf("tb1.mcs", "antennaPorts");
    assertThat(open.meanings()).containsKey("tpcCommand");
  }

  @Test
  void interleavingDependsOnAnAllocationThatChoosesItsType() {
    String keys =
        UE + "downlink.vrbToPrbInterleaver=true downlink.resourceAllocation=dynamicSwitch";
    assertThat(read(VendorFrequencyCodec.table(), keys, FREQUENCY + "=5").meanings())
        .doesNotContainKey("vrbToPrbMapping");
  }

  @Test
  void aChangedBwpIndicatorLeavesOpenWhoseConfigurationApplies() {
    String keys = UE + "downlink.dedicatedBwps=2 downlink.activeBwpId=1";
    Interpretation dci = read(VendorBwpsCodec.table(), keys, "bwpIndicator=2");
    assertThat(dci.specialUses()).isEmpty();
    assertThat(dci.meanings().keySet()).containsNoneOf("bwpIndicator", FREQUENCY, "tb1.mcs");
    assertThat(dci.meanings()).containsKey("tpcCommand");
  }

  @Test
  void aDroppedRowHasNoMeaningAndADroppedSwitchIsOff() {
    String keys = UE + "downlink.dedicatedBwps=2 downlink.activeBwpId=1";
    Interpretation dci = read(VendorLeanCodec.table(), keys, "");
    assertThat(dci.meaning("antennaPorts")).isEmpty();
    assertThat(dci.meanings().keySet()).containsAtLeast(FREQUENCY, "tb1.mcs");
  }

  @Test
  void uplinkPortsDependOnTheRankOfThePrecoder() {
    String keys =
        UE
            + "monitored=formats0-2-And-1-2 uplink.srsPorts=4 uplink.format0_2.srsPorts=4"
            + " uplink.format0_2.maxRank=4 uplink.format0_2.codebookSubset=nonCoherent uplink.format0_2.antennaPortsPresent=true";
    Interpretation dci = read(VendorPrecodersCodec.table(), keys, "precodingInformation=100");
    assertThat(dci.meanings().keySet()).containsNoneOf("precodingInformation", "antennaPorts");
    assertThat(dci.meanings()).containsKey("mcs");
  }

  @Test
  void aChangedMcsLeavesAReleaseOpenOnlyWithoutAnAllocation() {
    String keys = UE + "pdcch.rnti=CS";
    assertThat(read(VendorUplinkMcsCodec.table(), keys, "mcs=63").specialUses())
        .containsExactly(SpecialUse.ACTIVATION);
    Interpretation open = read(VendorUplinkMcsCodec.table(), keys, "mcs=31 " + FREQUENCY + "=8191");
    assertThat(open.specialUses()).isEmpty();
    assertThat(open.meanings().keySet()).containsExactly("tpcCommand");
  }

  @Test
  void sizeAlignmentChangesNoRow() {
    Codec<?> cut = VendorLongFallbackCodec.table().bind(Cells.cell("pdcch.searchSpace=common"), 32);
    assertThat(cut.layouts().get(0).slot(FREQUENCY).orElseThrow().width()).isEqualTo(9);
    assertThat(json(Grants.read(cut, FREQUENCY + "=50"), FREQUENCY))
        .containsExactly("start", 2, "length", 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "pdcch.rnti=CS downlink.maxCodewords=2",
        "downlink.multiPdschCounts=1,8,3 downlink.maxCodewords=2 downlink.oneShotHarqAck=true",
        "supplementaryUplink.initialBwpSize=24 supplementaryUplink.activeBwpSize=30 puschCarriers=both"
      })
  void anInsertedRowChangesNoOtherMeaning(String keys) {
    compare(VendorBeamCodec.table(), Dci1_1Codec.table(), keys);
    compare(VendorLongFallbackCodec.table(), Dci0_0Codec.table(), keys);
  }

  private static void compare(Table<?> vendor, Table<?> standard, String keys) {
    Codec<?> own = vendor.bind(Cells.cell(UE + keys), 100);
    Codec<?> theirs = standard.bind(Cells.cell(UE + keys), 100);
    Random random = new Random(38212);
    for (int round = 0; round < 100; round++) {
      StringBuilder bits = new StringBuilder(standard.name().substring(0, 1));
      random.ints(99, 0, 2).forEach(bits::append);
      Message message = theirs.decode(BitString.parse(bits));
      var builder = own.builder();
      message.layout().slots().stream()
          .filter(slot -> slot.row().kind() == Row.Kind.FIELD)
          .forEach(slot -> builder.set(slot.name(), message.get(slot.name())));
      Interpretation found = Interpretation.of(builder.build());
      Interpretation expected = Interpretation.of(message);
      assertWithMessage("%s", bits).that(found.toMap()).isEqualTo(expected.toMap());
      assertThat(found.specialUses()).isEqualTo(expected.specialUses());
    }
  }
}
