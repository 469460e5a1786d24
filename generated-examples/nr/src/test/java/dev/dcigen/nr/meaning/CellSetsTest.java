package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.dci.Dci0_3;
import dev.dcigen.nr.dci.Dci0_3Codec;
import dev.dcigen.nr.dci.Dci1_3Codec;
import dev.dcigen.nr.dci.Dci1_3Message;
import dev.dcigen.nr.meaning.FrequencyAllocation.Blocks;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Meanings of 0_3 and 1_3, worked out from the tables that the clauses cite. */
class CellSetsTest {
  /** Cell 0 has type 1 over 24 RBs, and cell 1 has type 0 over 4 RBGs of 32. */
  private static final String SET =
      """
      S.timeDomainEntries=3 S.antennaPortsType=type2 A.activeBwpSize=24 A.rvBits=2 A.mcsTable=qam256
      A.jointTimeDomainRows=0,1,2 B.activeBwpSize=106 B.rvBits=1 B.rbgSize=config3
      B.resourceAllocation=resourceAllocationType0 B.jointTimeDomainRows=1,0,0
      """;

  private static final String DOWNLINK =
      SET + "A.dmrsTypeAPosition=2 B.dmrsTypeAPosition=3 downlink.dlDataToUlAck=4,5 ";
  private static final String UPLINK =
      SET
          + """
          S.sriType=type1a S.precodingInformationType=type1a A.subcarrierSpacing=30 A.srsPorts=4
          A.maxRank=4 A.codebookSubset=fullyAndPartialAndNonCoherent B.subcarrierSpacing=120
          B.txConfig=nonCodebook B.srsResources=2 B.maxMimoLayers=2
          """;
  private static final String BOTH =
      "frequencyDomainAssignment[0]=50 frequencyDomainAssignment[1]=9 ";

  @DciFormat
  interface WideMcs extends Dci0_3 {
    @Override
    @Repeat(count = "size(cells)", present = "contains(listed, i)")
    @Field(width = "5 + i")
    int mcs(int i);
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : text.strip().split("\\s+", -1)) {
      pairs.put(pair.split("=", 2)[0], pair.split("=", 2)[1]);
    }
    return pairs;
  }

  /** In keys, A and B stand for the two cells, and S for the set. */
  private static CellConfig config(String format, String keys) {
    String full =
        keys.replaceAll("\\bA\\.", "S.cells[0].")
            .replaceAll("\\bB\\.", "S.cells[1].")
            .replace("S.", "format" + format + ".");
    return ImmutableCellConfig.schema().bind(pairs(full));
  }

  private static Interpretation read(Table<?> table, String keys, String fields) {
    MessageBuilder<?> builder = table.bind(config(table.name(), keys)).builder();
    pairs(fields).forEach(builder::set);
    return Interpretation.of(builder.build());
  }

  private static Interpretation downlink(String keys, String fields) {
    return read(Dci1_3Codec.table(), DOWNLINK + keys, fields);
  }

  private static Interpretation uplink(String keys, String fields) {
    return read(Dci0_3Codec.table(), UPLINK + keys, "ulSchIndicator=1 " + fields);
  }

  private static String json(Interpretation dci, String field) {
    return String.valueOf(dci.toMap().get(field));
  }

  private static List<String> warned(Interpretation dci) {
    return dci.warnings().stream().map(Warning::field).toList();
  }

  @Test
  void theExampleOfTheManual() {
    CellConfig config =
        CellConfig.builder()
            .set("coreset0Size", 48)
            .set("uplink.initialBwpSize", 48)
            .set("twoHarqAckSubCodebooks", true)
            .set("format1_3.timeDomainEntries", 4)
            .set("format1_3.antennaPortsType", "type2")
            .set("format1_3.cells[0]", Map.of("activeBwpSize", 106, "rvBits", 2))
            .set("format1_3.cells[1]", Map.of("activeBwpSize", 273, "rvBits", 1))
            .set("format1_3.combinations[0].cells", "0,1")
            .set("format1_3.combinations[1].cells", "1")
            .build();
    Dci1_3Message dci =
        NrCell.of(config).format1_3().builder().scheduledCellsIndicator(1).tb1Mcs(1, 17).build();

    assertThat(dci.hasTb1Mcs(0)).isFalse();
    assertThat(String.valueOf(dci.toMap().get("tb1.mcs"))).isEqualTo("[null, 17]");
    assertThat(Interpretation.of(dci).meaning("tb1.mcs[1]")).hasValue(Mcs.of(6, 438));
  }

  @Test
  void eachBlockFollowsItsOwnCell() {
    Interpretation dci =
        downlink(
            "",
            BOTH
                + "tb1.mcs[0]=20 tb1.mcs[1]=20 tb1.rv[0]=1 tb1.rv[1]=1 dai=6 harqFeedbackTiming=1");

    assertThat(dci.meaning("frequencyDomainAssignment[0]")).hasValue(new Blocks(2, 3));
    assertThat(json(dci, "frequencyDomainAssignment[1]"))
        .isEqualTo("{rbgs=[0, 3], blocks=[{start=0, length=32}, {start=96, length=10}]}");
    assertThat(dci.meaning("tb1.mcs[0]")).hasValue(Mcs.of(8, 682.5));
    assertThat(dci.meaning("tb1.mcs[1]")).hasValue(Mcs.of(6, 567));
    assertThat(json(dci, "tb1.rv[0]") + json(dci, "tb1.rv[1]")).isEqualTo("{rv=1}{rv=3}");
    assertThat(json(dci, "dai")).isEqualTo("{counter=2, total=3}");
    assertThat(json(dci, "harqFeedbackTiming")).isEqualTo("{slots=5}");
    assertThat(json(dci, "scheduledCellsIndicator")).isEqualTo("{cells=[0, 1]}");
    assertThat(dci.specialUses()).isEmpty();
    assertThat(dci.warnings()).isEmpty();
    assertThat(dci.missingKeys()).isEmpty();
  }

  @Test
  void aJointEntryGivesEachCellItsOwnValue() {
    Interpretation dci =
        downlink(
            "S.srsRequestEntries=2 A.jointSrsRequests=0,2 B.jointSrsRequests=0,5 S.rateMatchEntries=2"
                + " B.rateMatchPatternGroups=2 B.jointRateMatching=0,1 S.zpCsiRsEntries=2",
            BOTH + "srsRequest=1 rateMatchingIndicator=1");

    // Rows 1 and 2 of default table A, for DM-RS positions 2 and 3
    assertThat(dci.scheduledCells().get(0).meaning(Grant.TIME))
        .hasValue(TimeAllocation.of(MappingType.TYPE_A, 2, 12));
    assertThat(dci.scheduledCells().get(1).meaning(Grant.TIME))
        .hasValue(TimeAllocation.of(MappingType.TYPE_A, 3, 9));
    assertThat(dci.scheduledCells().get(1).meaning("srsRequest")).hasValue(new SrsRequest(1, true));
    assertThat(json(dci, "rateMatchingIndicator"))
        .isEqualTo("{byCell=[{unused=true}, {groups=[2]}]}");
    assertThat(dci.missingKeys())
        .containsExactly("zpCsiRsTrigger", "format1_3.cells[0].jointZpCsiRsTriggers");
  }

  @Test
  void portsThatNeedAnUnknownTimeDomainRowAreLeftOut() {
    String types = "A.dmrsMappingTypeA.type=1 A.dmrsMappingTypeB.type=2 ";
    Interpretation beyond = downlink(types, BOTH + "timeDomainAssignment=3");
    assertThat(beyond.meaning(Grant.TIME)).hasValue(Meaning.RESERVED);
    assertThat(beyond.meanings()).doesNotContainKey("antennaPorts[0]");
    assertThat(beyond.meanings()).containsKey("antennaPorts[1]");
    assertThat(warned(beyond)).containsExactly(Grant.TIME);

    assertThat(downlink(types + "A.jointTimeDomainRows=", BOTH).missingKeys())
        .containsEntry("antennaPorts[0]", "format1_3.cells[0].jointTimeDomainRows");
  }

  @Test
  void aCombinationLeavesTheOtherCellsOut() {
    Interpretation dci =
        downlink(
            "S.combinations[0].cells=0 S.combinations[1].cells=1 B.maxCodewords=2",
            "scheduledCellsIndicator=1 frequencyDomainAssignment[1]=9 tb2.mcs[1]=26");
    assertThat(dci.scheduledCells().keySet()).containsExactly(1);
    assertThat(dci.meanings().keySet().stream().filter(field -> field.endsWith("[0]"))).isEmpty();
  }

  @Test
  void oneCellMayDisableATransportBlock() {
    Interpretation dci = downlink("A.maxCodewords=2", BOTH + "tb2.mcs[0]=26 tb2.rv[0]=1");
    assertThat(dci.scheduledCells().get(0).specialUses()).containsExactly(SpecialUse.TB2_DISABLED);
    assertThat(dci.scheduledCells().get(1).specialUses()).isEmpty();
  }

  /** TS 38.214, 5.1.3.2 asks for RV 1, and Table 7.3.1.2.3-1 reads a single 1 as RV 3. */
  @Test
  void aRedundancyVersionOfOneBitDisablesNothing() {
    Interpretation dci = downlink("B.maxCodewords=2", BOTH + "tb2.mcs[1]=26 tb2.rv[1]=1");
    assertThat(dci.specialUses()).isEmpty();
    assertThat(json(dci, "tb2.rv[1]")).isEqualTo("{rv=3}");
  }

  /** TS 38.214, Table 5.1.2.1.1-1, note 2. Row 3 of default A has symbols 2 to 10. */
  @Test
  void aMultiPdschListIsOnlyFor1_1() {
    String list =
        "A.maxCodewords=2 A.multiPdschCounts=1 A.extendedTimeDomainTable[0].mappingType=typeB"
            + " A.extendedTimeDomainTable[0].start=5 A.extendedTimeDomainTable[0].length=4";
    Interpretation dci = downlink(list, BOTH + "timeDomainAssignment=2 tb2.mcs[0]=26 tb2.rv[0]=2");
    assertThat(dci.scheduledCells().get(0).meaning("timeDomainAssignment"))
        .hasValue(TimeAllocation.of(MappingType.TYPE_A, 2, 9));
    assertThat(dci.specialUses()).isEmpty();
  }

  @Test
  void aCellHasTheSchedulingCellsTablesForPucchAndItsOwnCarrier() {
    String access = "sharedSpectrum=true downlink.channelAccessList=3,1 A.dlDataToUlAck=9";
    CellConfig config = config("1_3", DOWNLINK + access);
    PdschMeanings cell = CellSetMeanings.format1_3(config).cell(0);
    assertThat(cell.feedbackTiming().rows()).containsExactly(0, 4, 1, 5);
    assertThat(cell.channelAccess().rows())
        .isEqualTo(PdschMeanings.format1_1(config).channelAccess().rows());

    PuschMeanings uplink = CellSetMeanings.format0_3(config("0_3", UPLINK)).cell(1);
    assertThat(uplink.onCarrier(0).frequency().bits()).isEqualTo(4);
  }

  @Test
  void theFirstCellWithoutAnAllocationCarriesTheDormancyBitmap() {
    String fields =
        "frequencyDomainAssignment[0]=50 tb1.mcs[1]=17 tb1.rv[1]=1 harqProcess[1]=3 dmrsSequenceInit=1 ";
    Interpretation dci =
        downlink("dormancyGroups=2 S.dormancy=true", fields + "antennaPorts[1]=8 scellDormancy=1");

    assertThat(dci.specialUses()).containsExactly(SpecialUse.SCELL_DORMANCY);
    assertThat(dci.scheduledCells().keySet()).containsExactly(0);
    assertThat(json(dci, "frequencyDomainAssignment[1]")).isEqualTo("{scheduled=false}");
    assertThat(json(dci, "tb1.mcs[1]")).isEqualTo("{scellBitmap=100010100111000}");
    assertThat(warned(dci)).containsExactly("scellDormancy");
    assertThat(json(downlink("S.antennaPortsType=type1a", fields), "tb1.mcs[1]"))
        .isEqualTo("{scellBitmap=10001010011}");
  }

  @Test
  void itCarriesARequestForHarqAckInstead() {
    String keys = "S.oneShotHarqAck=true S.harqAckRetransmission=true enhancedType3Codebooks=4";
    String none = "frequencyDomainAssignment[0]=511 tb1.mcs[0]=3 tb1.mcs[1]=9 ";

    Interpretation oneShot = downlink(keys, none + "oneShotHarqAckRequest=1");
    assertThat(oneShot.specialUses()).containsExactly(SpecialUse.ONE_SHOT_HARQ_ACK);
    assertThat(json(oneShot, "tb1.mcs[0]")).isEqualTo("{enhancedType3Codebook=3}");
    assertThat(oneShot.meaning("tb1.mcs[1]")).hasValue(Meaning.UNUSED);
    assertThat(json(downlink(keys, none + "harqAckRetransmission=1"), "tb1.mcs[0]"))
        .isEqualTo("{harqAckSlotOffset=-4}");
    assertThat(warned(downlink(keys, BOTH + "harqAckRetransmission=1")))
        .containsExactly("harqAckRetransmission");
  }

  @Test
  void aCellIgnoresABandwidthPartThatItLacks() {
    Interpretation dci =
        downlink(
            "A.dedicatedBwps=4 A.activeBwpId=1 B.dedicatedBwps=1 B.activeBwpId=1",
            BOTH + "bwpIndicator=2");
    assertThat(json(dci, "bwpIndicator")).isEqualTo("{byCell=[{bwpId=3}, {unused=true}]}");
    assertThat(dci.scheduledCells().get(0).specialUses()).containsExactly(SpecialUse.BWP_SWITCH);
    assertThat(dci.meanings()).doesNotContainKey("tb1.mcs[0]");
    assertThat(dci.meanings()).containsKey("tb1.mcs[1]");
  }

  @Test
  void aFieldOfType1aGivesEachCellItsRank() {
    Interpretation dci = uplink("", BOTH + "commonSri=2 commonPrecodingInformation=11");

    assertThat(json(dci, "commonPrecodingInformation"))
        .isEqualTo("{byCell=[{layers=4, tpmi=0}, {unused=true}]}");
    assertThat(json(dci, "commonSri")).isEqualTo("{byCell=[{unused=true}, {resources=[0, 1]}]}");
    assertThat(dci.meaning("antennaPorts[0]", AntennaPorts.class).orElseThrow().ports())
        .containsExactly(0, 1, 2, 3);
    assertThat(dci.meaning("antennaPorts[1]", AntennaPorts.class).orElseThrow().ports())
        .containsExactly(0, 1);
    assertThat(dci.warnings()).isEmpty();
  }

  @Test
  void aValueThatOneCellLacksIsNamedWithThatCell() {
    assertThat(uplink("", BOTH + "commonSri=3").warnings().get(0).message())
        .startsWith("commonSri, for cell 1, is 3, which is reserved");
  }

  @Test
  void anUplinkGrantNeedsACellAndContent() {
    assertThat(uplink("", "frequencyDomainAssignment[0]=50").warnings()).isEmpty();
    assertThat(warned(uplink("", "frequencyDomainAssignment[0]=511")))
        .containsExactly("frequencyDomainAssignment[0]");
    assertThat(warned(uplink("S.combinations[0].cells=0,1", "frequencyDomainAssignment[0]=50")))
        .containsExactly("frequencyDomainAssignment[1]");
    assertThat(warned(uplink("", BOTH + "ulSchIndicator=0"))).containsExactly("ulSchIndicator");
  }

  @Test
  void meaningsLeadBackToCodepoints() {
    CellSetMeanings<PuschMeanings> set =
        CellSetMeanings.format0_3(
            config("0_3", UPLINK + "S.combinations[0].cells=1 S.combinations[1].cells=1,0"));

    assertThat(set.scheduledCells().codepoint(List.of(0, 1))).isEqualTo(1);
    assertThat(set.cell(0).frequency().codepoint(new Blocks(2, 3))).isEqualTo(50);
    assertThat(set.cell(0).precoding().codepoint(new Precoding(4, 0))).isEqualTo(11);
    assertThat(set.cell(1).redundancyVersion().codepoint(3)).isEqualTo(1);
    assertThat(
            set.time(1).codepoint(TimeAllocation.of(MappingType.TYPE_A, 0, 14).withSlotOffset(3)))
        .isEqualTo(1);
    assertThat(List.of(set.notScheduled(0), set.notScheduled(1))).containsExactly(511, 0).inOrder();
    assertThrows(DciException.class, () -> set.cell(2));
  }

  @Test
  void interlacesMarkACellByItsSubcarrierSpacing() {
    String keys =
        "A.interlacedAllocation=true A.rbSets=2 B.interlacedAllocation=true B.rbSets=2 B.subcarrierSpacing=15";
    CellSetMeanings<PuschMeanings> set = CellSetMeanings.format0_3(config("0_3", UPLINK + keys));
    assertThat(List.of(set.notScheduled(0), set.notScheduled(1))).containsExactly(0, 255).inOrder();
    assertThat(uplink(keys, "frequencyDomainAssignment[1]=0").scheduledCells().keySet())
        .containsExactly(1);
  }

  @Test
  void aBlockThatAVendorWidensLosesOnlyItsOwnMeaning() {
    Interpretation dci = read(CellSetsTestWideMcsCodec.table(), UPLINK, BOTH);
    assertThat(dci.meanings().keySet()).containsAtLeast("mcs[0]", "frequencyDomainAssignment[1]");
    assertThat(dci.meanings()).doesNotContainKey("mcs[1]");
  }
}
