package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.SampleCell.assertRows;
import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.layout;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.Slot;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rows of Release 18 in cases that no vector has, worked out from TS 38.212, 7.3.1. */
class Release18RowsTest {
  private static final String EIGHT_LAYERS =
      "uplink.srsPorts=8 uplink.codebookType=codebook4 uplink.maxRank=8 ";
  private static final String TWO_SETS =
      "uplink.srsResources=2 uplink.secondSrsResources=2 uplink.srsPorts=4 uplink.ptrs"
          + " uplink.codebookSubset=nonCoherent ";

  private static Codec<?> codec(String format, Rnti rnti, String keys) {
    return Formats.standard()
        .get(format, rnti)
        .bind(SampleCell.config(keys + " pdcch.rnti=" + rnti.spelling()));
  }

  private static Message message(String format, Rnti rnti, String keys, String fields) {
    MessageBuilder<?> builder = codec(format, rnti, keys).builder();
    for (String field : fields.split(" ", -1)) {
      String[] pair = field.split("=", 2);
      builder.set(pair[0], pair[1]);
    }
    return builder.build();
  }

  @Test
  void eachCarrierHasItsOwnRows() {
    String keys =
        EIGHT_LAYERS
            + "supplementaryUplink.activeBwpSize=106 supplementaryUplink.dynamicTransformPrecoder"
            + " supplementaryUplink.transformPrecoder supplementaryUplink.dmrsMappingTypeA.enhanced";
    Message normal = message("0_1", Rnti.C, keys, "ulSulIndicator=0");
    Message supplementary = message("0_1", Rnti.C, keys, "ulSulIndicator=1");

    assertWidths(
        normal.layout(),
        "tb2.mcs:5 transformPrecoderIndicator:0 precodingInformation:8 antennaPorts:3 padding:0");
    // 16 bits fewer, then one for the indicator and one for the ports.
    assertWidths(
        supplementary.layout(),
        "tb2.mcs:0 transformPrecoderIndicator:1 precodingInformation:0 antennaPorts:4 dmrsSequenceInit:1 padding:14");
  }

  @Test
  void theSecondBlockKeepsItsWidthsBesideAMultiPuschList() {
    String keys = EIGHT_LAYERS + "uplink.multiPuschCounts=1,4 uplink.maxCodeBlockGroups=4";

    assertWidths(
        message("0_1", Rnti.C, keys, "timeDomainAssignment=0").layout(),
        "mcs:5 ndi:1 rv:2 tb2.mcs:5 tb2.ndi:1 tb2.rv:2 cbgti:8 ulSchIndicator:1 padding:0");
    assertWidths(
        message("0_1", Rnti.C, keys, "timeDomainAssignment=1").layout(),
        "mcs:5 ndi:4 rv:4 tb2.mcs:5 tb2.ndi:1 tb2.rv:2 cbgti:0 ulSchIndicator:0 padding:4");
  }

  @Test
  void twoPrioritiesWidenOnlyTheirOwnRows() {
    assertRows(
        layout(
            "0_1",
            EIGHT_LAYERS
                + "uplink.dynamicTransformPrecoder uplink.priorityIndicator"
                + " harqAckCodebook=semiStatic highPriority.harqAckCodebook=dynamic"),
        "identifier:1 frequencyDomainAssignment:13 timeDomainAssignment:4 mcs:5 ndi:1 rv:2"
            + " tb2.mcs:5 tb2.ndi:1 tb2.rv:2 transformPrecoderIndicator:1 harqProcess:4 firstDai:2"
            + " tpcCommand:2 precodingInformation:8 antennaPorts:3 srsRequest:2 dmrsSequenceInit:1"
            + " ulSchIndicator:1 priorityIndicator:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # 7 + 21 + 35 choices.
      uplink.txConfig=nonCodebook uplink.srsResources=7 uplink.maxMimoLayers=3 | sri:6
      uplink.txConfig=nonCodebook uplink.srsResources=8 uplink.maxMimoLayers=8 | tb2.mcs:5 sri:8
      # The rank that counts is that of txConfig.
      uplink.maxMimoLayers=8 | tb2.mcs:0
      # Static transform precoding takes the column for one layer, and leaves the second block.
      uplink.srsPorts=8 uplink.codebookType=codebook2 uplink.maxRank=8 uplink.ptrs uplink.transformPrecoder \
      | tb2.mcs:5 precodingInformation:5 antennaPorts:2 ptrsDmrsAssociation:0
      uplink.transformPrecoder uplink.dmrsMappingTypeA.enhanced | antennaPorts:2
      uplink.srsPorts=8 uplink.codebookType=codebook4 uplink.maxRank=5 uplink.ptrs uplink.ptrsPorts=2 \
      | ptrsDmrsAssociation:4
      """)
  void oneSrsResourceSet(String keys, String widths) {
    assertWidths(layout("0_1", keys), widths);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      uplink.maxRank=4 uplink.multipanelScheme=sdm uplink.multipanelMaxRank=2 uplink.transformPrecoder \
      | precodingInformation:2 secondPrecodingInformation:2 ptrsDmrsAssociation:0
      # Sets of unequal size: the first field has room for the larger.
      uplink.maxRank=1 uplink.secondSrsResources=4 | sri:2 secondSri:2
      uplink.maxRank=4 uplink.secondSrsResources=4 uplink.twoPanels \
      | srsResourceSetIndicator:0 sri:2 secondSri:0 secondPrecodingInformation:0 secondPtrsDmrsAssociation:0
      # Table 7.3.1.1.2-26A is for a format without the set indicator.
      uplink.txConfig=nonCodebook uplink.maxMimoLayers=8 uplink.ptrsPorts=2 \
      | tb2.mcs:5 ptrsDmrsAssociation:2 secondPtrsDmrsAssociation:2
      """)
  void twoSrsResourceSets(String keys, String widths) {
    assertWidths(layout("0_1", TWO_SETS + keys), widths);
  }

  /** With SDM, Table 7.3.1.1.2-2 gives its own layers; with SFN, Table -2C those of the first. */
  @ParameterizedTest
  @CsvSource({"sdm, 4", "sfn, 3"})
  void theSecondPrecodingOf0_2FollowsTheScheme(String scheme, int bits) {
    String keys =
        TWO_SETS.replace("uplink.", "uplink.format0_2.")
            + "uplink.format0_2.maxRank=1 uplink.format0_2.multipanelMaxRank=2 uplink.multipanelScheme="
            + scheme;

    assertWidths(layout("0_2", keys), "precodingInformation:4 secondPrecodingInformation:" + bits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      uplink.maxRank=4 uplink.maxMimoLayers=8 | uplink.maxMimoLayers is 8, but with this txConfig only maxRank
      supplementaryUplink.txConfig=nonCodebook supplementaryUplink.maxRank=6 | supplementaryUplink.maxRank is 6
      uplink.twoPanels uplink.secondSrsResources=2 | uplink.srsResources is 1 and uplink.secondSrsResources is 2
      uplink.multipanelScheme=sfn uplink.format0_2.secondSrsResources=2 | uplink.format0_2.srsResources is 1
      uplink.txConfig=nonCodebook uplink.srsResources=8 uplink.secondSrsResources=4 | sets of unequal size
      uplink.codebookType=codebook1 uplink.ptrs uplink.ptrsPorts=2 | a UE with codebook1 expects 1
      """)
  void whatNoUeExpectsHasAWarning(String keys, String warning) {
    List<String> warnings = warnings(keys);

    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0)).contains(warning);
  }

  @Test
  void keysThatAgreeHaveNoWarning() {
    assertThat(warnings(EIGHT_LAYERS + "uplink.maxMimoLayers=8 uplink.ptrs uplink.ptrsPorts=2"))
        .isEmpty();
    assertThat(warnings(TWO_SETS + "uplink.twoPanels")).isEmpty();
  }

  private static List<String> warnings(String keys) {
    return NrCell.builder(SampleCell.config(keys)).buildLazily().warnings();
  }

  @Test
  void theCarrierOfMsg3IsReserved() {
    NrCell cell =
        SampleCell.cell(
            "supplementaryUplink.initialBwpSize=48 supplementaryUplink.activeBwpSize=106",
            SampleCell.FALLBACK);
    Message dci = SampleCell.codec(cell, "0_0", Rnti.TC, SearchSpace.COMMON).builder().build();

    assertThat(dci.isReserved("ulSulIndicator")).isTrue();
  }

  @Test
  void eachFormatHasItsOwnPtrs() {
    String keys =
        " uplink.txConfig=nonCodebook uplink.maxMimoLayers=2 uplink.format0_2.maxMimoLayers=2";

    assertWidths(layout("0_2", "uplink.ptrs" + keys), "ptrsDmrsAssociation:0");
    assertWidths(layout("0_2", "uplink.format0_2.ptrs" + keys), "ptrsDmrsAssociation:2");
    assertWidths(layout("0_1", "uplink.format0_2.ptrs" + keys), "ptrsDmrsAssociation:0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      uplink.codebookType=codebook1 uplink.fullPowerMode=fullpowerMode1 | TS 38.214, 6.1.1.1
      uplink.srsPorts=4 | maxRank 8 needs srsPorts 8 (TS 38.212, 7.3.1.1.2)
      uplink.srsResources=5 | Table 7.3.1.1.2-32B
      uplink.maxCodeBlockGroups=6 | at most 8 bits (TS 38.212, 7.3.1.1.2)
      uplink.secondSrsResources=1 | no table for 8 ports (TS 38.212, 7.3.1.1.2)
      uplink.format0_2.maxRank=5 | must be 1 to 4
      """)
  void whatTheTextRulesOutIsRefused(String keys, String reason) {
    assertThat(SampleCell.refusal(() -> SampleCell.config(EIGHT_LAYERS + keys))).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({"12, 7", "15, 7", "20, 8"})
  void aPuncturedCoreset0GivesTheCommonAllocation(int blocks, int bits) {
    assertWidths(layout("1_0", "coreset0Size=" + blocks), "frequencyDomainAssignment:" + bits);
  }

  @Test
  void multicastMcchRntiHasFormat4_0() {
    NrCell cell = SampleCell.cell("multicast.monitored=format4-0", SampleCell.FALLBACK);
    BitString payload = SampleCell.bits("00000000101 0010 1 00111 10 11 00000000000000");

    Message dci = cell.decode(payload, Rnti.of("Multicast MCCH-RNTI"), SearchSpace.COMMON);

    assertThat(dci.toMap()).containsAtLeast("mcs", 7L, "mcchChangeNotification", 3L);
    assertThat(dci.isReserved("mcchChangeNotification")).isFalse();
  }

  @Test
  void format4_2HasTheWidthOfEnhancedDmrs() {
    String keys =
        "multicast.dmrsMappingTypeB.enhanced multicast.dmrsMappingTypeB.maxLength=2 multicastHarqAckCodebook=dynamic";

    assertWidths(codec("4_2", Rnti.G, keys).layouts().get(0), "antennaPorts:7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      C      | ndi=0 transformPrecoderIndicator=0        | dmrsSequenceInit
      C      | ndi=0 transformPrecoderIndicator=1        |
      CS     | ndi=1 transformPrecoderIndicator=1        |
      CS     | ndi=0 transformPrecoderIndicator=0        | transformPrecoderIndicator
      CS     | mcs=26 rv=1 ndi=1 tb2.ndi=0               | transformPrecoderIndicator
      SP-CSI | ndi=1                                     | transformPrecoderIndicator
      """)
  void reservedRowsOfAGrant(String rnti, String fields, String reserved) {
    assertReserved(
        message("0_1", Rnti.of(rnti), EIGHT_LAYERS + "uplink.dynamicTransformPrecoder", fields),
        reserved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      preambleIndex=1 cellIndicator=0 | ulSulIndicator prachRetransmissionIndicator reserved
      preambleIndex=1 cellIndicator=2 | prachAssociationIndicator reserved
      preambleIndex=0 cellIndicator=2 | ulSulIndicator ssbIndex prachMaskIndex prachAssociationIndicator reserved
      """)
  void reservedRowsOfAnOrder(String fields, String reserved) {
    assertReserved(
        message(
            "1_0",
            Rnti.C,
            "earlyUlSyncCandidates=2 twoTags",
            "frequencyDomainAssignment=2047 " + fields),
        reserved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      timeDomainAssignment=0 tb2.mcs=25 tb2.rv=1 | coScheduledUeInformation
      timeDomainAssignment=0 tb2.mcs=26 tb2.rv=1 |
      timeDomainAssignment=1 tb1.mcs=26 tb1.rv=7 |
      timeDomainAssignment=1 tb1.mcs=26 tb1.rv=1 | coScheduledUeInformation
      timeDomainAssignment=0 tb1.mcs=26 tb1.rv=1 frequencyDomainAssignment=8191 | scellDormancy
      """)
  void reservedRowsOfAnAssignment(String fields, String reserved) {
    String keys =
        "downlink.advancedReceiver downlink.maxCodewords=2 downlink.multiPdschCounts=1,3 dormancyGroups=1";

    assertReserved(message("1_1", Rnti.C, keys, fields), reserved);
  }

  private static void assertReserved(Message dci, String expected) {
    List<String> reserved =
        dci.layout().slots().stream().map(Slot::name).filter(dci::isReserved).toList();

    assertThat(String.join(" ", reserved)).isEqualTo(expected == null ? "" : expected);
  }
}
