package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.SampleCell.assertRows;
import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.refusal;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci0_3;
import dev.dcigen.nr.dci.Dci0_3Codec;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Widths worked out from TS 38.212, 7.3.1.1.4. */
class Format0_3Test {
  private static final String SET =
      "S.timeDomainEntries=64 S.sriType=type2 S.precodingInformationType=type2 S.antennaPortsType=type2"
          + " A.activeBwpSize=24 A.rvBits=2 B.activeBwpSize=106 B.rvBits=0 B.harqProcessBits=1 ";

  /** In keys, A and B stand for the two cells, and S for the set. */
  private static NrCell cell(String keys) {
    return SampleCell.cell(
        (SET + keys)
            .replaceAll("\\bA\\.", "S.cells[0].")
            .replaceAll("\\bB\\.", "S.cells[1].")
            .replace("S.", "format0_3."));
  }

  private static Layout layout(String keys) {
    return cell(keys).format0_3().builder().build().layout();
  }

  @Test
  void eachFieldHasItsBlocksInTheOrderOfTheCells() {
    assertRows(
        layout(""),
        """
        identifier:1 frequencyDomainAssignment[0]:9 frequencyDomainAssignment[1]:13
        timeDomainAssignment:6 mcs[0]:5 mcs[1]:5 ndi[0]:1 ndi[1]:1 rv[0]:2 harqProcess[0]:4
        harqProcess[1]:1 firstDai:2 tpcCommand[0]:2 tpcCommand[1]:2 antennaPorts[0]:3
        antennaPorts[1]:3 dmrsSequenceInit:1 ulSchIndicator:1""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Interlaces: 6 + 0 and 5 + ceil(log2(10))
          A.interlacedAllocation A.subcarrierSpacing=15 A.rbSets=1 | frequencyDomainAssignment[0]:6
          B.interlacedAllocation B.subcarrierSpacing=30 B.rbSets=4 | frequencyDomainAssignment[1]:9
          # RBGs of 32 from block 30, and 7 units of 16
          B.resourceAllocation=resourceAllocationType0 B.rbgSize=config3 B.activeBwpStart=30 | frequencyDomainAssignment[1]:5
          B.type1Granularity=16 | frequencyDomainAssignment[1]:5
          # Tables 7.3.1.1.2-2, -2A, -2B, -3A and -4A
          A.srsPorts=4 A.maxRank=2 A.codebookSubset=partialAndNonCoherent A.fullPowerMode=fullpowerMode2 | precodingInformation[0]:5
          A.srsPorts=4 A.maxRank=2 A.codebookSubset=nonCoherent A.fullPowerMode=fullpowerMode1 | precodingInformation[0]:4
          A.srsPorts=4 A.maxRank=3 A.codebookSubset=partialAndNonCoherent A.fullPowerMode=fullpowerMode1 | precodingInformation[0]:6
          A.srsPorts=4 A.maxRank=1 A.codebookSubset=nonCoherent A.fullPowerMode=fullpowerMode1 | precodingInformation[0]:3
          A.srsPorts=2 A.maxRank=2 A.codebookSubset=nonCoherent A.fullPowerMode=fullpowerMode1 | precodingInformation[0]:2
          S.sriType=type1a A.srsResources=2 B.txConfig=nonCodebook B.srsResources=4 B.maxMimoLayers=2 | commonSri:4
          S.antennaPortsType=type1a B.dmrsMappingTypeB.type=2 B.dmrsMappingTypeB.enhanced | commonAntennaPorts:5
          # The widest cell decides, and only with shared spectrum of its own
          A.sharedSpectrum A.channelAccessList=0,1,2,3,4 B.sharedSpectrum B.semiStaticChannelAccess | channelAccess:3
          B.sharedSpectrum B.semiStaticChannelAccess | channelAccess:2
          B.sharedSpectrum B.frequencyRange=fr2-2 B.channelAccessList=0,1 | channelAccess:1
          sharedSpectrum A.channelAccessList=0,1,2,3,4 | channelAccess:0
          A.ptrs A.txConfig=nonCodebook A.maxMimoLayers=1 | ptrsDmrsAssociation[0]:2
          A.ptrs A.srsPorts=2 A.maxRank=1 A.codebookSubset=nonCoherent | ptrsDmrsAssociation[0]:0
          A.transformPrecoder | dmrsSequenceInit:1
          A.transformPrecoder B.transformPrecoder | dmrsSequenceInit:0
          A.openLoopPowerControlBits=2 A.srsResources=2 | openLoopPowerControl:1
          A.openLoopPowerControlBits=2 B.srsResources=2 | openLoopPowerControl:2
          harqAckCodebook=semiStatic highPriority.harqAckCodebook=dynamic B.highPriorityDynamicBetaOffsets | firstDai:1 betaOffsetIndicator:0
          harqAckCodebook=semiStatic highPriority.harqAckCodebook=dynamic B.highPriorityDynamicBetaOffsets S.priorityIndicator | firstDai:2 betaOffsetIndicator:2
          """)
  void widths(String keys, String expected) {
    assertWidths(layout(keys), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A.secondSrsResources=1           | TS 38.214, 6.1.1.1
          A.maxCodeBlockGroups=2           | TS 38.214, 6.1.5
          uplink.maxCodeBlockGroups=2      | TS 38.214, 6.1.5
          supplementaryUplink.maxCodeBlockGroups=2 supplementaryUplink.initialBwpSize=48 | TS 38.214, 6.1.5
          uplink.twoPanels                 | TS 38.214, 5.1.5
          A.twoPanels                      | TS 38.214, 5.1.5
          B.maxMimoLayers=5                | at most 4
          B.srsPorts=8                     | at most 4
          B.dynamicTransformPrecoder       | neither waveform nor panel
          S.combinations[0].cells=0,2      | names cell 2, but its cells are 0 to 1
          harqAckCodebook=enhancedDynamic  | no downlink assignment index
          uplink.rbgSize=config3           | only for the cells of format0_3
          B.rvBits=                        | format0_3.cells[1].rvBits is not set
          """)
  void whatTheTextForbidsIsRefused(String keys, String cause) {
    assertThat(refusal(() -> cell(keys))).contains(cause);
  }

  @Test
  void anOpenLoopWidthThatTheTextLeavesOpenGetsAWarning() {
    String keys = "A.openLoopPowerControlBits=2 A.srsResources=2 S.combinations[0].cells=0,1 ";
    assertThat(cell(keys).warnings()).isEmpty();

    NrCell open = cell(keys + "S.combinations[1].cells=1");
    assertThat(open.warnings().get(0)).startsWith("openLoopPowerControl of 0_3 has 1 bit");
    assertWidths(
        open.format0_3().builder().scheduledCellsIndicator(1).build().layout(),
        "openLoopPowerControl:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          B.ptrs B.txConfig=nonCodebook B.maxMimoLayers=1 | ptrsDmrsAssociation[1] of 0_3 has 2 bits
          A.reportTriggerSize=3                           | format0_3.cells[0] has reportTriggerSize,
          B.srsResourcePorts=1,1                          | format0_3.cells[1].srsResources is 1, but
          """)
  void aWidthThatMayNotBeMeantGetsAWarning(String keys, String start) {
    assertThat(cell(keys).warnings().get(0)).startsWith(start);
  }

  @Test
  void aRowAfterBlocksIsExplainedByItsOwnKeys() {
    Slot slot =
        layout("").slots().stream()
            .filter(each -> each.name().equals("srsRequest"))
            .findFirst()
            .orElseThrow();
    assertThat(slot.keys().keySet()).containsExactly("format0_3.srsRequestEntries");
  }

  @Test
  void aCellPicksTheFormatBySize() {
    NrCell cell = cell("");
    Dci0_3Codec codec = cell.format0_3();
    Dci0_3 grant =
        (Dci0_3)
            cell.decode(codec.builder().mcs(1, 9).build().toBits(), Rnti.MCS_C, SearchSpace.UE);
    assertThat(grant.mcs(1)).isEqualTo(9);
    assertThat(cell.sizes()).containsEntry("0_3/ue", 62);
    assertThat(refusal(cell::format1_3)).contains("give the keys of format1_3");
  }
}
