package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.refusal;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.dci.Dci1_3;
import dev.dcigen.nr.dci.Dci1_3Codec;
import dev.dcigen.runtime.Layout;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Widths and bits worked out from TS 38.212, 7.3.1.2.4. */
class Format1_3Test {
  private static final String SET =
      "twoHarqAckSubCodebooks S.timeDomainEntries=2 S.antennaPortsType=type2 A.activeBwpSize=3 A.rvBits=2"
          + " A.harqProcessBits=1 B.activeBwpSize=4 B.rvBits=1 B.harqProcessBits=0 B.maxCodewords=2 ";
  private static final String COMBINATIONS =
      "S.combinations[0].cells=1,0 S.combinations[1].cells=1 S.combinations[2].cells=0 ";

  /** In keys, A and B stand for the two cells, and S for the set. */
  private static NrCell cell(String keys) {
    return SampleCell.cell(
        (SET + keys)
            .replace("A.", "S.cells[0].")
            .replace("B.", "S.cells[1].")
            .replace("S.", "format1_3."));
  }

  private static Layout layout(String keys) {
    return cell(keys).format1_3().builder().build().layout();
  }

  @Test
  void bothCells() {
    Clause.assertBits(
        cell(COMBINATIONS).format1_3(),
        55,
        """
        identifier=1 scheduledCellsIndicator=00 frequencyDomainAssignment[0]=101
        frequencyDomainAssignment[1]=0110 timeDomainAssignment=1 tb1.mcs[0]=00011 tb1.mcs[1]=11000
        tb1.ndi[0]=1 tb1.ndi[1]=0 tb1.rv[0]=10 tb1.rv[1]=1 tb2.mcs[1]=01010 tb2.ndi[1]=1 tb2.rv[1]=0
        harqProcess[0]=1 dai=0110 tpcCommand=01 pucchResource=111 harqFeedbackTiming=010
        antennaPorts[0]=1001 antennaPorts[1]=0011 dmrsSequenceInit=1""");
  }

  @Test
  void aShorterCombinationIsPaddedAndKeepsItsCellsPlaces() {
    Dci1_3Codec codec = cell(COMBINATIONS).format1_3();
    Clause.assertBits(
        codec,
        55,
        """
        identifier=1 scheduledCellsIndicator=01 frequencyDomainAssignment[1]=0110
        timeDomainAssignment=1 tb1.mcs[1]=11000 tb1.ndi[1]=0 tb1.rv[1]=1 tb2.mcs[1]=01010 tb2.ndi[1]=1
        tb2.rv[1]=0 dai=0110 tpcCommand=01 pucchResource=111 harqFeedbackTiming=010
        antennaPorts[1]=0011 dmrsSequenceInit=1 padding=0*16""");

    Dci1_3 first = codec.builder().scheduledCellsIndicator(2).tb1Mcs(0, 7).build();
    assertThat(first.tb1().mcs(0)).isEqualTo(7);
    assertThat(first.tb1().mcs(1)).isEqualTo(0);
  }

  @Test
  void aBlockOrCombinationThatIsNotThereIsRefused() {
    Dci1_3Codec codec = cell(COMBINATIONS).format1_3();
    assertThat(refusal(() -> codec.builder().scheduledCellsIndicator(1).tb1Mcs(0, 7).build()))
        .contains("tb1.mcs[0] is 7, but it is absent");
    assertThat(refusal(() -> codec.decode(SampleCell.bits("1".repeat(55)))))
        .contains("scheduledCellsIndicator is 3, but format1_3.combinations has 3 entries");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S.combinations[0].cells=1 | scheduledCellsIndicator:0 tb1.mcs[0]:0 tb1.mcs[1]:5
          cellSets=3 A.dedicatedBwps=1 B.dedicatedBwps=2 | cellSetIndicator:2 bwpIndicator:2
          S.tciEntries=5 | tci:0
          S.tciEntries=5 downlink.tciPresentInDci | tci:3
          harqAckCodebook=semiStatic highPriority.harqAckCodebook=dynamic | dai:0
          harqAckCodebook=semiStatic highPriority.harqAckCodebook=dynamic S.priorityIndicator | dai:4
          downlink.dlDataToUlAckEntries=2 pucchSwitchingCell.dlDataToUlAckEntries=4 S.dynamicPucchCell | harqFeedbackTiming:2
          enhancedType3Codebooks=4 | oneShotHarqAckRequest:0 enhancedType3Codebook:0
          sharedSpectrum downlink.channelAccessList=0,1,2 | channelAccess:2
          sharedSpectrum semiStaticChannelAccess | channelAccess:2
          dormancyGroups=3 | scellDormancy:0
          dormancyGroups=3 S.dormancy | scellDormancy:3
          """)
  void widths(String keys, String expected) {
    assertWidths(layout(keys), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A.maxCodeBlockGroups=2          | TS 38.214, 5.1.7
          downlink.maxCodeBlockGroups=2   | TS 38.214, 5.1.7
          B.multiPdschCounts=1,2          | TS 38.214, 5.1.2.1
          downlink.multiPdschCounts=2     | TS 38.214, 5.1.2.1
          multicast.monitored=format4-1   | multicast in 4_1 or 4_2 (TS 38.213, 9)
          jointHarqAckFeedback            | two CORESET pools
          twoTags                         | TS 38.214, 5.1.5
          schedulingSCell.tciPresentInDci | TS 38.213, 10.1
          S.priorityIndicator highPriority.harqAckCodebook=enhancedDynamic | no downlink assignment index
          S.timeDomainEntries=33          | 1 to 32
          S.antennaPortsType=             | format1_3.antennaPortsType is not set
          """)
  void whatTheTextForbidsIsRefused(String keys, String cause) {
    assertThat(refusal(() -> cell(keys))).contains(cause);
  }

  @Test
  void aKeyThatACellOfTheSetDoesNotDecideGetsAWarning() {
    String keys = "B.priorityIndicator B.tciPresentInDci B.maxCodewords=1 S.tciEntries=4";
    assertWidths(layout(keys), "tci:0 priorityIndicator:0");
    assertThat(cell(keys).warnings())
        .containsExactly(
            "format1_3.cells[1] has priorityIndicator, tciPresentInDci, which 1_3 does not read there."
                + " A field for all cells follows format1_3 or the scheduling cell");
  }

  @Test
  void aSetBesideOneServingCellGetsAWarning() {
    CellConfig config = cell("").config();
    Map<String, ?> beside1_1 = Map.of("monitored", SampleCell.SCHEDULING);
    CellConfig one = ImmutableCellConfig.schema().with(config, beside1_1);
    CellConfig two = ImmutableCellConfig.schema().with(one, Map.of("servingCells", 2));
    assertThat(NrCell.of(one).warnings().get(0)).endsWith("1_1 lacks its total DAI");
    assertThat(NrCell.of(two).warnings()).isEmpty();
  }

  @Test
  void theKeysOfTheSpectrumKeepTheirPlaceInACell() {
    CellConfig config = SampleCell.config("mcsCRnti sharedSpectrum srsSlotOffsets=2");
    assertThat(ImmutableCellConfig.schema().toMap(config).keySet())
        .containsExactly(
            "coreset0Size", "downlink", "uplink", "srsSlotOffsets", "sharedSpectrum", "mcsCRnti")
        .inOrder();
  }

  @Test
  void aDynamicCodebookWithOneSubCodebookGetsAWarning() {
    assertThat(cell("").warnings()).isEmpty();
    assertThat(cell("twoHarqAckSubCodebooks=false").warnings().get(0)).contains("9.1.3.1");
  }
}
