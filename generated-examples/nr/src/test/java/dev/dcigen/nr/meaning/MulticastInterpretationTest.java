package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.meaning.Cells.row;
import static dev.dcigen.nr.meaning.Grants.json;
import static dev.dcigen.nr.meaning.Grants.readCommon;
import static dev.dcigen.nr.meaning.Grants.warnings;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.dci.Dci4_0Codec;
import dev.dcigen.nr.dci.Dci4_1Codec;
import dev.dcigen.nr.dci.Dci4_2Codec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MulticastInterpretationTest {
  private static final String FREQUENCY = "frequencyDomainAssignment";

  @ParameterizedTest
  @CsvSource({"24,1", "143,4", "144,6", "275,10"})
  void format4_1IsScaledToTheCommonFrequencyResource(int size, int k) {
    Interpretation dci =
        readCommon(
            Dci4_1Codec.table(),
            Rnti.G,
            "coreset0Size=24 multicast.cfrSize=" + size,
            FREQUENCY + "=51");
    assertThat(json(dci, FREQUENCY)).containsExactly("start", 3 * k, "length", 3 * k);
  }

  @Test
  void broadcastStaysInCoreset0UnlessItHasItsOwnResource() {
    assertThat(json(readCommon(Dci4_0Codec.table(), Rnti.MCCH, "", FREQUENCY + "=49"), FREQUENCY))
        .containsExactly("start", 1, "length", 2);
    assertThat(
            json(
                readCommon(
                    Dci4_0Codec.table(),
                    Rnti.MCCH,
                    "multicast.broadcastCfrSize=106",
                    FREQUENCY + "=49"),
                FREQUENCY))
        .containsExactly("start", 2, "length", 4);
  }

  @Test
  void trafficChannelFallsBackOnTheListOfTheControlChannel() {
    String keys =
        "multicast.mtch.mcsTable=qam256" + row("multicast.mcch.timeDomainTable", 0, "B", 3, 4);
    Interpretation traffic =
        readCommon(Dci4_0Codec.table(), Rnti.G, keys, "mcs=27 mcchChangeNotification=1");
    assertThat(json(traffic, "timeDomainAssignment")).containsEntry("start", 3);
    assertThat(traffic.meaning("mcs")).hasValue(Mcs.of(8, 948));
    assertThat(warnings(traffic)).containsExactly("RESERVED_BITS mcchChangeNotification");
    assertThat(readCommon(Dci4_0Codec.table(), Rnti.MCCH, keys, "mcs=27").meaning("mcs"))
        .hasValue(Mcs.of(6, 910));
  }

  @Test
  void format4_2FollowsTheMulticastKeysAlone() {
    // P = 4 for 50 blocks. From CRB 2 they make 13 RBGs, and the first has 2 blocks.
    Interpretation dci =
        readCommon(
            Dci4_2Codec.table(),
            Rnti.G,
            "multicast.cfrSize=50 multicast.cfrStart=2 multicast.resourceAllocation=resourceAllocationType0"
                + " multicast.dmrsMappingTypeA.type=2 multicast.maxCodewords=2 multicast.dlDataToUlAckEntries=2"
                + " multicast.dlDataToUlAck=5,9 downlink.mcsTable=qam256 downlink.twoTciStates=true",
            FREQUENCY
                + "=4096 tb1.mcs=27 tb2.mcs=26 tb2.rv=1 harqFeedbackTiming=1 antennaPorts=24");
    assertThat(dci.meanings().get(FREQUENCY).text()).isEqualTo("RBG 0 (RBs 0,1)");
    assertThat(dci.meaning("tb1.mcs")).hasValue(Mcs.of(6, 910));
    assertThat(json(dci, "harqFeedbackTiming")).containsExactly("slots", 9);
    assertThat(dci.specialUses()).containsExactly(SpecialUse.TB2_DISABLED);
    assertThat(warnings(dci)).containsExactly("RESERVED_CODEPOINT antennaPorts");
  }

  @Test
  void groupSpsIsActivatedAndReleased() {
    Interpretation activation =
        readCommon(Dci4_1Codec.table(), Rnti.G_CS, "multicast.mcsTable=qam256", "mcs=27");
    assertThat(activation.specialUses()).containsExactly(SpecialUse.ACTIVATION);
    assertThat(activation.meaning("mcs")).hasValue(Mcs.of(6, 910));
    assertThat(
            readCommon(Dci4_1Codec.table(), Rnti.G_CS, "", FREQUENCY + "=2047 mcs=31")
                .specialUses())
        .containsExactly(SpecialUse.RELEASE);
  }
}
