package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.dcigen.nr.meaning.Grants.json;
import static dev.dcigen.nr.meaning.Grants.warnings;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Reserved;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.dci.Dci0_0Codec;
import dev.dcigen.nr.dci.Dci0_1Codec;
import dev.dcigen.nr.dci.Dci0_2Codec;
import dev.dcigen.nr.dci.Dci1_0Codec;
import dev.dcigen.nr.dci.Dci1_0Ra;
import dev.dcigen.nr.dci.Dci1_1Codec;
import dev.dcigen.nr.dci.Dci1_2Codec;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Table;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class InterpretationTest {
  /** A vendor's table under a name of its own. */
  @DciFormat(name = "acme")
  public interface Acme extends Dci1_0Ra {
    /** Wider than any MCS table. */
    @Override
    @Field(bits = 6)
    int mcs();
  }

  /** A table that only shares a field's name. */
  @DciFormat(name = "other", rnti = "C", config = CellConfig.class)
  public interface Other {
    /** Not an MCS of TS 38.214. */
    @Field(bits = 5)
    int mcs();

    /** Spare bits. */
    @Reserved(bits = 7)
    int spare();
  }

  private static final List<List<String>> CHOICES =
      List.of(
          List.of(
              "",
              "sharedSpectrum=true",
              "sharedSpectrum=true semiStaticChannelAccess=true",
              "sharedSpectrum=true frequencyRange=fr2-2"),
          List.of("", "uplink.channelAccessList=0,2,50 downlink.channelAccessList=1,15,2"),
          List.of(
              "",
              "dmrsTypeAPosition=3 uplink.subcarrierSpacing=15",
              "uplink.subcarrierSpacing=30 uplink.interlacedAllocation=true uplink.rbSets=2"),
          List.of(
              "",
              "uplink.resourceAllocation=dynamicSwitch downlink.resourceAllocation=dynamicSwitch",
              "uplink.activeBwpSize=1 downlink.activeBwpSize=2"),
          List.of(
              "",
              "uplink.frequencyHopping=true",
              "uplink.frequencyHopping=true uplink.frequencyHoppingOffsets=3,4,5"),
          List.of(
              "",
              "uplink.txConfig=nonCodebook",
              "uplink.transformPrecoder=true",
              "uplink.fullPowerMode=fullpowerMode1"),
          List.of(
              "",
              "uplink.srsPorts=2",
              "uplink.srsPorts=4",
              "uplink.srsPorts=4 uplink.srsResourcePorts=4,1 uplink.secondSrsPorts=2"),
          List.of(
              "uplink.maxRank=1 uplink.maxMimoLayers=1",
              "uplink.maxRank=2 uplink.maxMimoLayers=2",
              "uplink.maxRank=4 uplink.maxMimoLayers=4"),
          List.of(
              "uplink.codebookSubset=nonCoherent",
              "uplink.codebookSubset=partialAndNonCoherent uplink.ptrs=true"),
          List.of(
              "",
              "uplink.srsResources=3",
              "uplink.srsResources=4 uplink.secondSrsResources=3",
              "uplink.secondSrsResources=1"),
          List.of(
              "",
              "downlink.maxCodewords=2 downlink.maxCodeBlockGroups=4",
              "downlink.multiPdschCounts=1,8,3 uplink.multiPuschCounts=2,1,4"),
          List.of(
              "",
              "downlink.dmrsMappingTypeA.type=2 downlink.dmrsMappingTypeB.maxLength=2 uplink.dmrsMappingTypeB.type=2"),
          List.of(
              "",
              "supplementaryUplink.initialBwpSize=24 supplementaryUplink.activeBwpSize=30",
              "srsSlotOffsets=3 uplink.dedicatedBwps=2 uplink.activeBwpId=0"),
          List.of(
              "",
              "uplink.priorityIndicator=true downlink.priorityIndicator=true highPriority.harqAckCodebook=semiStatic"),
          List.of(
              "",
              "configuredGrant.resourceAllocation=dynamicSwitch configuredGrant.dmrs.type=2",
              "enhancedType3Codebooks=3 servingCells=2"));

  @Test
  void derivedTableGetsTheMeaningsOfTheRowsThatItKeeps() {
    Interpretation dci =
        Grants.read(
            InterpretationTestAcmeCodec.table().bind(Cells.cell("")),
            "frequencyDomainAssignment=50 mcs=40");
    assertThat(json(dci, "frequencyDomainAssignment")).containsExactly("start", 2, "length", 2);
    assertThat(dci.meaning("mcs")).isEmpty();
    assertThat(dci.warnings()).isEmpty();
  }

  @Test
  void otherTableGetsOnlyWarningsAboutSpareBits() {
    Interpretation dci =
        Grants.read(InterpretationTestOtherCodec.table().bind(Cells.cell("")), "mcs=3 spare=1");
    assertThat(dci.meanings()).isEmpty();
    assertThat(warnings(dci)).containsExactly("RESERVED_BITS spare");
  }

  @Test
  void anyPayloadIsReadAndEveryReservedCodepointHasAWarning() {
    Random random = new Random(38212);
    int reserved = 0;
    for (int round = 0; round < 60; round++) {
      StringJoiner keys =
          new StringJoiner(" ", "monitored=formats0-1-And-1-1,formats0-2-And-1-2 ", "");
      CHOICES.forEach(choices -> keys.add(choices.get(random.nextInt(choices.size()))));
      for (Table<?> table :
          List.of(
              Dci0_0Codec.table(),
              Dci0_1Codec.table(),
              Dci0_2Codec.table(),
              Dci1_0Codec.table(),
              Dci1_1Codec.table(),
              Dci1_2Codec.table())) {
        String rnti = table.rntis().get(random.nextInt(table.rntis().size()));
        Codec<?> codec = table.bind(Cells.cell(keys + " pdcch.searchSpace=ue pdcch.rnti=" + rnti));
        for (int i = 0; i < 8; i++) {
          StringBuilder bits = new StringBuilder(table.name().substring(0, 1));
          random.ints(codec.size() - 1, 0, 2).forEach(bits::append);
          Interpretation dci = Interpretation.of(codec.decode(BitString.parse(bits)));
          for (Map.Entry<String, Meaning> field : dci.meanings().entrySet()) {
            if (field.getValue().equals(Meaning.RESERVED)) {
              reserved++;
              assertWithMessage("%s %s %s", keys, table, bits)
                  .that(dci.warnings().stream().map(Warning::field).toList())
                  .contains(field.getKey());
            }
          }
        }
      }
    }
    assertThat(reserved).isGreaterThan(500);
  }
}
