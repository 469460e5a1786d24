package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.meaning.Grants.json;
import static dev.dcigen.nr.meaning.Grants.warnings;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.dci.Dci0_1Codec;
import dev.dcigen.nr.dci.Dci1_0Codec;
import dev.dcigen.nr.dci.Dci1_0TcCodec;
import dev.dcigen.nr.dci.Dci1_1Codec;
import dev.dcigen.nr.dci.Dci4_0Codec;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the rows of Release 18 say in a whole DCI. */
class Release18InterpretationTest {
  private static final String LAYERS =
      "uplink.subcarrierSpacing=30 uplink.srsPorts=8 uplink.codebookType=codebook4 uplink.maxRank=8"
          + " uplink.dmrsMappingTypeA.enhanced=true ";
  private static final String WAVEFORM = LAYERS + "uplink.dynamicTransformPrecoder=true ";
  private static final String PANELS =
      "uplink.srsPorts=2 uplink.secondSrsResources=1 uplink.codebookSubset=nonCoherent uplink.maxRank=2"
          + " uplink.multipanelScheme=sdm uplink.multipanelMaxRank=2 ";

  private static Interpretation grant(Rnti rnti, String keys, String fields) {
    return Grants.read(Dci0_1Codec.table(), rnti, keys, "ulSchIndicator=1 " + fields);
  }

  private static List<Integer> ports(Interpretation dci) {
    return dci.meaning("antennaPorts", AntennaPorts.class).orElseThrow().ports();
  }

  /** Table 7.3.1.1.2-31 gives SRI 14 four layers, and the second panel adds one. */
  @Test
  void panelsWithMoreLayersThanAnyTableLeaveThePortsOpen() {
    String keys =
        "uplink.txConfig=nonCodebook uplink.srsResources=4 uplink.secondSrsResources=4"
            + " uplink.maxMimoLayers=4 uplink.multipanelScheme=sdm uplink.multipanelMaxRank=2";
    Interpretation dci = grant(Rnti.C, keys, "srsResourceSetIndicator=2 sri=14");
    assertThat(dci.meaning("antennaPorts")).isEmpty();
    assertThat(dci.warnings().toString()).contains("each of two panels has at most 2");
  }

  @Test
  void sixLayersCarryTwoBlocks() {
    Interpretation dci =
        grant(
            Rnti.C,
            LAYERS + "uplink.maxCodeBlockGroups=2",
            "precodingInformation=218 tb2.mcs=10 tb2.rv=2 cbgti=0b1001");

    assertThat(ports(dci)).containsExactly(0, 1, 2, 3, 8, 10).inOrder();
    assertThat(json(dci, "tb2.mcs")).containsEntry("codeRateX1024", 340);
    assertThat(json(dci, "tb2.rv")).containsExactly("rv", 2);
    assertThat(json(dci, "cbgti")).containsExactly("cbgs", List.of(0), "tb2Cbgs", List.of(1));
    assertThat(dci.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"mcs=26 rv=1, TB1_DISABLED, mcs", "tb2.mcs=26 tb2.rv=1, TB2_DISABLED, tb2.mcs"})
  void eitherBlockCanBeDisabled(String fields, SpecialUse use, String field) {
    Interpretation dci = grant(Rnti.C, LAYERS, fields);

    assertThat(dci.specialUses()).containsExactly(use);
    assertThat(json(dci, field)).containsExactly("disabled", true);
    assertThat(dci.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "precodingInformation=0, UNEXPECTED tb2.mcs",
    "precodingInformation=254 tb2.mcs=26 tb2.rv=1, UNEXPECTED tb2.mcs",
    "precodingInformation=254 ulSchIndicator=0, UNEXPECTED ulSchIndicator"
  })
  void theRankMustSuitTheBlocks(String fields, String warning) {
    assertThat(warnings(grant(Rnti.C, LAYERS, fields))).containsExactly(warning);
  }

  @Test
  void aDmrsWithTooFewPortsHasNoTable() {
    Interpretation dci =
        grant(
            Rnti.C, LAYERS + "uplink.dmrsMappingTypeA.enhanced=false", "precodingInformation=254");

    assertThat(dci.warnings().toString()).contains("no table for rank 8");
  }

  @Test
  void theSecondBlockHasOneRvBesideSeveralPuschs() {
    Interpretation dci =
        grant(
            Rnti.C,
            LAYERS + "uplink.multiPuschCounts=2,1",
            "ulSchIndicator=0 precodingInformation=254 mcs=26 rv=1 tb2.rv=3");

    assertThat(dci.specialUses()).isEmpty();
    assertThat(json(dci, "rv")).containsExactly("rv", List.of(0, 2));
    assertThat(json(dci, "tb2.rv")).containsExactly("rv", 3);
  }

  @Test
  void theEnabledBlockActivatesAGrant() {
    Interpretation dci = grant(Rnti.CS, WAVEFORM, "mcs=26 rv=1 ndi=1 tb2.ndi=0");

    assertThat(dci.specialUses()).containsExactly(SpecialUse.ACTIVATION, SpecialUse.TB1_DISABLED);
    assertThat(dci.meaning("transformPrecoderIndicator")).hasValue(Meaning.UNUSED);
    assertThat(dci.meaning("dmrsSequenceInit")).isEmpty();
  }

  @Test
  void theIndicatorChoosesTheTables() {
    String fields = " mcs=17 tb2.mcs=26 tb2.rv=1 antennaPorts=2";
    Interpretation spread = grant(Rnti.C, WAVEFORM, "transformPrecoderIndicator=0" + fields);
    Interpretation plain =
        grant(
            Rnti.C,
            WAVEFORM + "uplink.transformPrecoder=true",
            "transformPrecoderIndicator=1" + fields);

    assertThat(json(spread, "transformPrecoderIndicator"))
        .containsExactly("transformPrecoding", true);
    assertThat(ports(spread)).containsExactly(2);
    assertThat(json(spread, "mcs")).containsEntry("codeRateX1024", 466);
    assertThat(spread.meaning("dmrsSequenceInit")).hasValue(Meaning.UNUSED);
    assertThat(ports(plain)).containsExactly(0);
    assertThat(json(plain, "mcs")).containsEntry("codeRateX1024", 438);
  }

  @Test
  void transformPrecodingLeavesTheTopBitsZeroAndNeedsDmrsType1() {
    Interpretation dci =
        grant(
            Rnti.C,
            WAVEFORM + "uplink.dmrsMappingTypeA.type=2",
            "precodingInformation=9 tb2.mcs=26 tb2.rv=1");

    assertThat(warnings(dci))
        .containsExactly("UNEXPECTED transformPrecoderIndicator", "FILL_BITS precodingInformation");
  }

  @Test
  void twoPanelsAddTheirLayers() {
    Interpretation dci =
        grant(
            Rnti.C,
            PANELS,
            "srsResourceSetIndicator=2 secondPrecodingInformation=2 antennaPorts=1");

    assertThat(dci.meaning("secondPrecodingInformation")).hasValue(new Precoding(2, 0));
    assertThat(ports(dci)).containsExactly(0, 2, 3).inOrder();
    assertThat(dci.warnings()).isEmpty();
  }

  @Test
  void twoPanelsAddTheirLayersWithoutACodebook() {
    String keys =
        PANELS
            + "uplink.txConfig=nonCodebook uplink.maxMimoLayers=1 uplink.srsResources=3 uplink.secondSrsResources=3";
    Interpretation dci = grant(Rnti.C, keys, "srsResourceSetIndicator=2 sri=3 secondSri=5");

    assertThat(json(dci, "secondSri")).containsExactly("resources", List.of(1, 2));
    assertThat(ports(dci)).containsExactly(0, 1, 2, 3).inOrder();
    assertThat(warnings(grant(Rnti.C, keys, "srsResourceSetIndicator=0 sri=3")))
        .containsExactly("UNEXPECTED sri");
  }

  @Test
  void aSchemeReservesTheLastSetIndication() {
    Interpretation dci = grant(Rnti.C, PANELS, "srsResourceSetIndicator=3");

    assertThat(warnings(dci)).containsExactly("RESERVED_CODEPOINT srsResourceSetIndicator");
    assertThat(dci.meaning("antennaPorts")).isEmpty();
  }

  @Test
  void theCoresetPoolChoosesBetweenSetsThatDiffer() {
    String keys =
        "uplink.twoPanels=true uplink.secondSrsResources=1 uplink.srsPorts=4 uplink.maxRank=2 uplink.codebookSubset=nonCoherent";
    String unequal = keys + " uplink.secondSrsPorts=2";
    String field = "precodingInformation";

    assertThat(grant(Rnti.C, keys, field + "=2").meaning(field)).hasValue(new Precoding(1, 2));
    assertThat(grant(Rnti.C, unequal, field + "=2").missingKeys())
        .containsEntry(field, "pdcch.coresetPool");
    assertThat(grant(Rnti.C, unequal + " pdcch.coresetPool=1", field + "=2").meaning(field))
        .hasValue(new Precoding(2, 0));
  }

  @Test
  void theMappingTypeChoosesBetweenPlainAndEnhancedPorts() {
    String keys =
        "dmrsTypeAPosition=2 downlink.dmrsMappingTypeA.type=1 downlink.dmrsMappingTypeB.enhanced=true";

    // Row 6 of the default table has mapping type B.
    assertThat(ports(assignment(keys, "timeDomainAssignment=5 antennaPorts=12")))
        .containsExactly(8);
    assertThat(assignment(keys, "antennaPorts=12").meaning("antennaPorts"))
        .hasValue(Meaning.RESERVED);
  }

  private static Interpretation assignment(String keys, String fields) {
    return Grants.read(Dci1_1Codec.table(), Rnti.C, keys, fields);
  }

  @Test
  void tciSelectionAndCoScheduledUes() {
    String keys = "downlink.tciSelectionPresentInDci=true downlink.advancedReceiver=true";
    Interpretation dci = assignment(keys, "tciSelection=2 coScheduledUeInformation=4");
    Interpretation twoCodewords =
        assignment(
            keys + " downlink.maxCodewords=2 downlink.dmrsMappingTypeA.enhanced=true",
            "tciSelection=3 coScheduledUeInformation=4");

    assertThat(json(dci, "tciSelection")).containsExactly("tciStates", List.of(1, 2));
    assertThat(json(dci, "coScheduledUeInformation")).containsExactly("coScheduled", "qam256");
    assertThat(warnings(twoCodewords))
        .containsExactly(
            "RESERVED_CODEPOINT tciSelection", "RESERVED_BITS coScheduledUeInformation");
  }

  private static Interpretation order(String fields) {
    return Grants.readCommon(
        Dci1_0Codec.table(),
        Rnti.C,
        "earlyUlSyncCandidates=2 twoTags=true",
        "frequencyDomainAssignment=2047 preambleIndex=5 " + fields);
  }

  @Test
  void anOrderForACandidateCell() {
    Interpretation dci = order("cellIndicator=2 ulSulIndicator=1 prachRetransmissionIndicator=1");

    assertThat(dci.toMap())
        .containsAtLeast(
            "cellIndicator", Map.of("candidateCell", 2),
            "ulSulIndicator", Map.of("supplementaryUplink", true),
            "prachAssociationIndicator", Map.of("unused", true),
            "prachRetransmissionIndicator", Map.of("retransmission", true));
    assertThat(dci.warnings()).isEmpty();
    assertThat(warnings(order("cellIndicator=3"))).containsExactly("BEYOND_LIST cellIndicator");
  }

  @Test
  void anOrderForTheServingCell() {
    Interpretation dci = order("prachAssociationIndicator=1 prachRetransmissionIndicator=1");

    assertThat(json(dci, "prachAssociationIndicator")).containsExactly("additionalPciOrSsb", true);
    assertThat(warnings(dci)).containsExactly("RESERVED_BITS prachRetransmissionIndicator");
  }

  private static Interpretation msg4(String factors, int dai) {
    return Grants.readCommon(
        Dci1_0TcCodec.table(), Rnti.TC, "msg4HarqAckRepetitions=" + factors, "dai=" + dai);
  }

  @Test
  void theDaiOfMsg4ChoosesAmongRepetitionFactors() {
    assertThat(json(msg4("1,4,8", 1), "dai")).containsExactly("repetitions", 4);
    assertThat(msg4("1,4,8", 1).warnings()).isEmpty();
    assertThat(warnings(msg4("1,4,8", 3))).containsExactly("BEYOND_LIST dai");
    assertThat(warnings(msg4("4", 1))).containsExactly("RESERVED_BITS dai");
  }

  @Test
  void multicastMcchHasItsOwnPdsch() {
    String keys =
        "multicast.mcch.mcsTable=qam64LowSE multicast.multicastMcch.mcsTable=qam256 multicast.multicastMcchCfrSize=96";
    Interpretation dci =
        Grants.readCommon(
            Dci4_0Codec.table(),
            Rnti.MULTICAST_MCCH,
            keys,
            "frequencyDomainAssignment=3 mcs=27 mcchChangeNotification=2");

    assertThat(json(dci, "mcs")).containsEntry("modulationOrder", 8);
    assertThat(json(dci, "frequencyDomainAssignment")).containsExactly("start", 6, "length", 2);
    assertThat(dci.warnings()).isEmpty();
  }
}
