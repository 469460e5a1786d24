package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.SampleCell.FALLBACK;
import static dev.dcigen.nr.SampleCell.SCHEDULING;
import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.cell;
import static dev.dcigen.nr.SampleCell.layout;
import static dev.dcigen.nr.config.SearchSpace.COMMON;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Widths and sizes that are easy to get wrong, each worked out from TS 38.212, 7.3.1. */
class CommonMistakesTest {
  @Test
  void coreset0SizesTheCommonSearchSpaceAndTheActivePartTheOther() {
    assertThat(cell("downlink.initialBwpSize=106", FALLBACK).sizes())
        .containsExactly("0_0/common", 39, "1_0/common", 39, "0_0/ue", 41, "1_0/ue", 41);
  }

  @Test
  void withoutCoreset0TheInitialDownlinkPartTruncates0_0() {
    NrCell cell = cell("coreset0Size= downlink.initialBwpSize=15 uplink.initialBwpSize=256");
    assertThat(cell.sizes()).containsExactly("0_0/common", 35, "1_0/common", 35);
    assertWidths(cell.format0_0(COMMON).layouts().get(0), "frequencyDomainAssignment:15");
  }

  @Test
  void onlyAUeSpecific1_0AddsABitTo0_1() {
    String keys = "uplink.activeBwpSize=48 downlink.activeBwpSize=48";
    assertThat(cell(keys, SCHEDULING).sizes()).containsAtLeast("1_0/common", 39, "0_1/ue", 39);
    assertThat(cell(keys, SCHEDULING, FALLBACK).sizes())
        .containsAtLeast("1_0/ue", 39, "0_1/ue", 40);
  }

  @Test
  void step4RemovesTheBitOfStep2() {
    // Step 2 leaves 39, 41, 42 and 47.
    NrCell cell = cell("", FALLBACK, SCHEDULING);
    assertThat(cell.sizes()).containsAtLeast("1_0/ue", 39, "0_1/ue", 41, "1_1/ue", 47);
    assertWidths(cell.format0_1().layouts().get(0), "padding:0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0_1 | uplink.srsPorts=2 uplink.maxRank=1 uplink.codebookSubset=nonCoherent | precodingInformation:1
          # Transform precoding takes the one-layer tables, 7.3.1.1.2-3 and -5.
          0_1 | uplink.transformPrecoder uplink.srsPorts=4 uplink.maxRank=4 uplink.codebookSubset=fullyAndPartialAndNonCoherent | precodingInformation:5
          0_1 | uplink.transformPrecoder uplink.srsPorts=2 uplink.maxRank=2 uplink.codebookSubset=fullyAndPartialAndNonCoherent | precodingInformation:3
          0_1 | uplink.srsPorts=2 uplink.codebookSubset=nonCoherent uplink.maxRank=2 | ptrsDmrsAssociation:0
          0_1 | uplink.srsPorts=2 uplink.codebookSubset=nonCoherent uplink.maxRank=1 uplink.ptrs | ptrsDmrsAssociation:0
          0_1 | uplink.srsPorts=2 uplink.codebookSubset=nonCoherent uplink.maxRank=2 uplink.ptrs | ptrsDmrsAssociation:2
          1_1 | downlink.maxCodewords=2 downlink.maxCodeBlockGroups=2 | cbgti:4
          1_1 | downlink.maxCodewords=2 downlink.maxCodeBlockGroups=4 | cbgti:8
          # A bandwidth part that starts inside an RBG touches one more.
          1_1 | downlink.resourceAllocation=resourceAllocationType0 downlink.activeBwpSize=36 | frequencyDomainAssignment:18
          1_1 | downlink.resourceAllocation=resourceAllocationType0 downlink.activeBwpSize=36 downlink.activeBwpStart=1 | frequencyDomainAssignment:19
          0_1 | uplink.resourceAllocation=dynamicSwitch uplink.activeBwpSize=275 uplink.activeBwpStart=14 | frequencyDomainAssignment:20
          1_1 | servingCells=2 | dai:4
          # The key counts the dedicated list or else that of SIB1. The default tables have 16 rows.
          1_1 | downlink.timeDomainAllocations=2 | timeDomainAssignment:1
          1_2 | downlink.timeDomainAllocations=2 | timeDomainAssignment:1
          0_1 | downlink.timeDomainAllocations=2 | timeDomainAssignment:4
          1_1 | uplink.timeDomainAllocations=2 | timeDomainAssignment:4
          """)
  void widthsFollowTheClause(String format, String keys, String widths) {
    assertWidths(layout(format, keys), widths);
  }
}
