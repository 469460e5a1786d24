package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.meaning.Cells.row;
import static dev.dcigen.nr.meaning.Grants.json;
import static dev.dcigen.nr.meaning.Grants.warnings;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.dci.Dci0_0Codec;
import dev.dcigen.nr.dci.Dci0_0TcCodec;
import dev.dcigen.nr.dci.Dci0_1Codec;
import dev.dcigen.nr.dci.Dci0_2Codec;
import java.util.List;
import org.junit.jupiter.api.Test;

class UplinkInterpretationTest {
  private static final String FOUR_PORTS =
      "uplink.srsPorts=4 uplink.maxRank=2 uplink.codebookSubset=fullyAndPartialAndNonCoherent ";
  private static final String RELEASE = "frequencyDomainAssignment=8191 mcs=31 ";

  private static Interpretation read(String keys, String fields) {
    return read(Rnti.C, keys, fields);
  }

  private static Interpretation read(Rnti rnti, String keys, String fields) {
    return Grants.read(Dci0_1Codec.table(), rnti, keys, fields);
  }

  @Test
  void precodingGivesTheRankOfTheAntennaPorts() {
    Interpretation dci =
        read(FOUR_PORTS, "frequencyDomainAssignment=2659 precodingInformation=5 antennaPorts=3");
    assertThat(json(dci, "frequencyDomainAssignment")).containsExactly("start", 9, "length", 26);
    assertThat(dci.meaning("precodingInformation", Precoding.class)).hasValue(new Precoding(2, 1));
    assertThat(json(dci, "antennaPorts"))
        .containsExactly("cdmGroupsWithoutData", 2, "ports", List.of(0, 2), "frontLoadSymbols", 1);
    assertThat(dci.warnings()).isEmpty();
    assertThat(dci.specialUses()).isEmpty();
  }

  @Test
  void sriGivesTheRankWithoutACodebook() {
    Interpretation dci =
        read("uplink.txConfig=nonCodebook uplink.srsResources=3 uplink.maxMimoLayers=4", "sri=6");
    assertThat(json(dci, "antennaPorts")).containsEntry("ports", List.of(0, 1, 2));
  }

  @Test
  void reservedPrecodingLeavesTheAntennaPortsOpen() {
    Interpretation dci = read(FOUR_PORTS, "precodingInformation=62");
    assertThat(json(dci, "precodingInformation")).containsExactly("reserved", true);
    assertThat(dci.meaning("precodingInformation", Precoding.class)).isEmpty();
    assertThat(dci.meaning("antennaPorts")).isEmpty();
    assertThat(dci.warnings().toString())
        .isEqualTo("[precodingInformation is 62, which is reserved in Table 7.3.1.1.2-2.]");
  }

  @Test
  void moreLayersThanMaxRankAreUnexpected() {
    assertThat(warnings(read(FOUR_PORTS, "precodingInformation=10")))
        .containsExactly("UNEXPECTED precodingInformation");
  }

  @Test
  void sriChoosesAmongResourcesWithDifferentPorts() {
    String keys =
        FOUR_PORTS
            + "uplink.fullPowerMode=fullpowerMode2 uplink.srsResources=2 uplink.srsResourcePorts=4,2";
    assertThat(json(read(keys, "sri=0 precodingInformation=7"), "precodingInformation"))
        .containsExactly("layers", 2, "tpmi", 3);
    Interpretation dci = read(keys, "sri=1 precodingInformation=0b010111");
    assertThat(json(dci, "precodingInformation")).containsExactly("layers", 2, "tpmi", 1);
    assertThat(warnings(dci)).containsExactly("FILL_BITS precodingInformation");
  }

  @Test
  void secondFieldsCountOnlyWithBothResourceSets() {
    String keys = FOUR_PORTS + "uplink.secondSrsResources=2 uplink.ptrs=true";
    String fields = " precodingInformation=5 secondPrecodingInformation=9 ptrsDmrsAssociation=2";
    Interpretation both = read(keys, "srsResourceSetIndicator=3" + fields);
    assertThat(json(both, "secondPrecodingInformation")).containsExactly("layers", 2, "tpmi", 9);
    assertThat(json(both, "ptrsDmrsAssociation")).containsExactly("bySrsSet", List.of(1, 0));
    assertThat(both.warnings()).isEmpty();
    Interpretation second = read(keys, "srsResourceSetIndicator=1 sri=1" + fields);
    assertThat(json(second, "sri")).containsExactly("resources", List.of(1));
    assertThat(second.meaning("secondPrecodingInformation")).hasValue(Meaning.UNUSED);
    assertThat(warnings(second)).containsExactly("RESERVED_BITS secondPrecodingInformation");
  }

  @Test
  void timeDomainRowChoosesTheDmrsWhereTheyDiffer() {
    String keys = "uplink.dmrsMappingTypeA.type=1 uplink.dmrsMappingTypeB.type=2 ";
    assertThat(read(keys, "").missingKeys())
        .containsEntry("antennaPorts", "uplink.subcarrierSpacing");
    keys += "uplink.subcarrierSpacing=30";
    assertThat(json(read(keys, "timeDomainAssignment=3 antennaPorts=9"), "antennaPorts"))
        .containsEntry("ports", List.of(3));
    assertThat(warnings(read(keys, "timeDomainAssignment=0 antennaPorts=9")))
        .containsExactly("FILL_BITS antennaPorts");
  }

  @Test
  void mcsChoosesThePortsOfPi2Bpsk() {
    String keys = "uplink.transformPrecoder=true uplink.pi2Bpsk=true uplink.pi2BpskDmrs=true";
    assertThat(json(read(keys, "mcs=1 antennaPorts=1"), "antennaPorts"))
        .containsAtLeast("ports", List.of(0), "scramblingId", 1);
    assertThat(json(read(keys, "mcs=2 antennaPorts=1"), "antennaPorts"))
        .containsEntry("ports", List.of(1));
  }

  @Test
  void hoppingFlagSplitsTheAllocation() {
    Interpretation dci =
        read(
            "uplink.frequencyHopping=true uplink.frequencyHoppingOffsets=10,20,30,40",
            "frequencyHopping=1 frequencyDomainAssignment=" + (2 << 11 | 320));
    assertThat(json(dci, "frequencyDomainAssignment"))
        .containsExactly("start", 2, "length", 4, "hoppingOffsetIndex", 2);
    assertThat(json(dci, "frequencyHopping")).containsExactly("hopping", true, "offset", 30);
  }

  @Test
  void truncatedAllocationKeepsTheBandwidthOfItsPart() {
    Interpretation dci =
        Grants.readCommon(
            Dci0_0Codec.table(),
            Rnti.C,
            "coreset0Size= downlink.initialBwpSize=15 uplink.initialBwpSize=256",
            "frequencyDomainAssignment=515");
    assertThat(json(dci, "frequencyDomainAssignment")).containsExactly("start", 3, "length", 3);
  }

  @Test
  void indicatorChoosesTheCarrier() {
    String keys = "supplementaryUplink.initialBwpSize=24 supplementaryUplink.activeBwpSize=24";
    assertThat(
            json(
                read(keys, "ulSulIndicator=1 frequencyDomainAssignment=50"),
                "frequencyDomainAssignment"))
        .containsExactly("start", 2, "length", 3);
    assertThat(json(read(keys, "frequencyDomainAssignment=50"), "frequencyDomainAssignment"))
        .containsExactly("start", 50, "length", 1);
  }

  @Test
  void lowestBitsBelongToTheScheduledPuschs() {
    String keys =
        "uplink.multiPuschCounts=2,4"
            + row("uplink.extendedTimeDomainTable", 0, "A", 0, 14)
            + row("uplink.extendedTimeDomainTable[0].further", 0, "B", 0, 7);
    Interpretation dci = read(keys, "ndi=0b0010 rv=0b0001");
    assertThat(json(dci, "ndi")).containsExactly("ndi", List.of(1, 0));
    assertThat(json(dci, "rv")).containsExactly("rv", List.of(0, 2));
    assertThat(dci.meanings().get("timeDomainAssignment").text())
        .isEqualTo("type A, symbols 0-13; type B, symbols 0-6");
  }

  @Test
  void repeatedMsg3SplitsTheMcs() {
    Interpretation dci =
        Grants.readCommon(
            Dci0_0TcCodec.table(),
            Rnti.TC,
            "uplink.msg3Repetition=true uplink.msg3RepetitionCounts=1,2,7,16",
            "mcs=0b10011");
    assertThat(json(dci, "mcs")).containsAtLeast("codeRateX1024", 251, "repetitions", 7);
  }

  @Test
  void configuredGrantIsActivatedReleasedOrRetransmitted() {
    assertThat(read(Rnti.CS, "", "mcs=31").specialUses()).containsExactly(SpecialUse.ACTIVATION);
    assertThat(read(Rnti.CS, "", "ndi=1 rv=2").specialUses())
        .containsExactly(SpecialUse.RETRANSMISSION);
    Interpretation release = read(Rnti.CS, "", RELEASE + "harqProcess=3");
    assertThat(release.specialUses()).containsExactly(SpecialUse.RELEASE);
    assertThat(json(release, "harqProcess")).containsExactly("configuration", 3);
    assertThat(release.warnings()).isEmpty();
    assertThat(warnings(read("", RELEASE)))
        .containsExactly("IMPOSSIBLE_ALLOCATION frequencyDomainAssignment");
  }

  @Test
  void failedValidationIsNoSpecialUse() {
    Interpretation dci = read(Rnti.CS, "configuredGrant.configurations=1", "harqProcess=3");
    assertThat(dci.specialUses()).isEmpty();
    assertThat(warnings(dci)).containsExactly("UNEXPECTED harqProcess");
    assertThat(warnings(read(Rnti.CS, "", "rv=1"))).containsExactly("UNEXPECTED rv");
  }

  @Test
  void activationReadsZeroFilledFieldsByTheGrantsOwnKeys() {
    String keys =
        FOUR_PORTS
            + "uplink.resourceAllocation=resourceAllocationType0 configuredGrant.transformPrecoder=true"
            + " configuredGrant.resourceAllocation=resourceAllocationType1";
    String fields = "frequencyDomainAssignment=107 precodingInformation=5";
    Interpretation activation = read(Rnti.CS, keys, fields);
    assertThat(json(activation, "frequencyDomainAssignment"))
        .containsExactly("start", 1, "length", 2);
    assertThat(json(activation, "precodingInformation")).containsExactly("layers", 1, "tpmi", 5);
    assertThat(json(read(Rnti.CS, keys, fields + " ndi=1"), "precodingInformation"))
        .containsExactly("layers", 2, "tpmi", 1);
    assertThat(warnings(read(Rnti.CS, keys, "frequencyDomainAssignment=8192")))
        .containsExactly("FILL_BITS frequencyDomainAssignment");
  }

  @Test
  void semiPersistentCsiIsActivatedAndDeactivated() {
    assertThat(read(Rnti.SP_CSI, "", "").specialUses())
        .containsExactly(SpecialUse.SP_CSI_ACTIVATION);
    assertThat(read(Rnti.SP_CSI, "", RELEASE).specialUses())
        .containsExactly(SpecialUse.SP_CSI_DEACTIVATION);
    assertThat(
            read(Rnti.SP_CSI, "uplink.resourceAllocation=resourceAllocationType0", "mcs=31")
                .specialUses())
        .containsExactly(SpecialUse.SP_CSI_DEACTIVATION);
    assertThat(warnings(read(Rnti.SP_CSI, "", "harqProcess=1")))
        .containsExactly("UNEXPECTED harqProcess");
  }

  @Test
  void downlinkFeedbackListsTheAcknowledgedProcesses() {
    Interpretation dci =
        read(
            Rnti.CS,
            "sharedSpectrum=true configuredGrant.downlinkFeedback=true configuredGrant.extendedHarqProcesses=true",
            "dfiFlag=1 harqAckBitmap=0x80000002");
    assertThat(json(dci, "harqAckBitmap")).containsExactly("ack", List.of(0, 30));
    assertThat(dci.specialUses()).isEmpty();
  }

  @Test
  void compactFormatWithoutAntennaPortsTakesRow0() {
    Interpretation dci =
        Grants.read(
            Dci0_2Codec.table(),
            Rnti.C,
            "monitored=formats0-2-And-1-2 uplink.format0_2.rvBits=1",
            "rv=1");
    assertThat(json(dci, "antennaPorts"))
        .containsAtLeast("cdmGroupsWithoutData", 1, "ports", List.of(0));
    assertThat(json(dci, "rv")).containsExactly("rv", 3);
  }
}
