package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.Clause.assertBits;
import static dev.dcigen.nr.Clause.cell;
import static dev.dcigen.nr.Clause.refusal;

import dev.dcigen.nr.dci.Dci4_0Codec;
import dev.dcigen.nr.dci.Dci4_1Codec;
import dev.dcigen.nr.dci.Dci4_2Codec;
import dev.dcigen.runtime.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formats 4_0 to 4_2 (TS 38.212, 7.3.1.5). */
class MulticastFormatsTest {
  private static final String HEAD = " timeDomainAssignment=1011 vrbToPrbMapping=1 mcs=00110 ";
  private static final String WIDEST_ALLOCATION = "frequencyDomainAssignment=1001000000110101";

  @Test
  void format4_0() {
    String rows = HEAD + "rv=10 mcchChangeNotification=01 reserved=0*14";
    assertBits(cell("downlink.initialBwpSize=1").codec(Dci4_0Codec.table()), 28, rows);
    assertBits(
        cell("downlink.initialBwpSize=275").codec(Dci4_0Codec.table()),
        44,
        WIDEST_ALLOCATION + rows);
  }

  @Test
  void format4_1() {
    String rows =
        HEAD
            + "ndi=1 rv=01 harqProcess=1100 dai=10 pucchResource=011 harqFeedbackTiming=101 reserved=000";
    assertBits(cell("downlink.initialBwpSize=1").codec(Dci4_1Codec.table()), 28, rows);
    assertBits(
        cell("downlink.initialBwpSize=275").codec(Dci4_1Codec.table()),
        44,
        WIDEST_ALLOCATION + rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "sharedSpectrum=true", "frequencyRange=fr2-2"})
  void coreset0AloneSizes4_0And4_1(String keys) {
    NrCell cell = cell("coreset0Size=48 downlink.initialBwpSize=273 multicast.cfrSize=100 " + keys);
    assertThat(cell.codec(Dci4_0Codec.table()).size()).isEqualTo(39);
    assertThat(cell.codec(Dci4_1Codec.table()).size()).isEqualTo(39);
  }

  @Test
  void smallest4_2() {
    NrCell cell =
        cell(
            "multicast.cfrSize=1 multicast.timeDomainAllocations=1 multicast.dlDataToUlAckEntries=1");
    assertBits(
        cell.codec(Dci4_2Codec.table()),
        20,
        """
        tb1.mcs=10011 tb1.ndi=0 tb1.rv=11 harqProcess=0110 pucchResource=101 antennaPorts=0010
        dmrsSequenceInit=1
        """);
  }

  @Test
  void largest4_2ReservesTheRestOfItsConfiguredSize() {
    NrCell cell =
        cell(
            """
        multicast.payloadSize=140 multicast.cfrSize=275 multicast.cfrStart=15
        multicast.resourceAllocation=dynamicSwitch multicast.vrbToPrbInterleaver=true
        multicast.dynamicPrbBundling=true multicast.rateMatchPatternGroups=2
        multicast.aperiodicZpCsiRsSets=3 multicast.maxCodewords=2 multicastHarqAckCodebook=dynamic
        multicast.dmrsMappingTypeB.type=2 multicast.dmrsMappingTypeB.maxLength=2
        multicast.tciPresentInDci=true multicast.priorityIndicator=true
        multicast.dciHarqFeedbackEnabler=true
        """);
    // 19 RBGs of 16 blocks, and the bit for the type.
    assertBits(
        cell.codec(Dci4_2Codec.table()),
        140,
        """
        frequencyDomainAssignment=10011*4 timeDomainAssignment=0111 vrbToPrbMapping=1
        prbBundlingSize=0 rateMatchingIndicator=10 zpCsiRsTrigger=11
        tb1.mcs=10011 tb1.ndi=0 tb1.rv=11 tb2.mcs=01001 tb2.ndi=1 tb2.rv=10 harqProcess=0110 dai=01
        pucchResource=101 harqFeedbackTiming=110 antennaPorts=100010 tci=011 dmrsSequenceInit=1
        priorityIndicator=0 harqFeedbackEnabled=1 reserved=0*70
        """);
  }

  @Test
  void aConfiguredSizeMustHoldTheFields() {
    // 13 + 4 + 8 + 4 + 3 + 3 + 4 + 1.
    String keys = "downlink.activeBwpSize=106 multicast.payloadSize=";
    assertThat(cell(keys + 40).codec(Dci4_2Codec.table()).size()).isEqualTo(40);
    assertThat(refusal(Dci4_2Codec.table(), keys + 39))
        .isEqualTo("4_2: the fields need 40 bits, but the size is 39");
  }

  @ParameterizedTest
  @CsvSource({
    "frequencyDomainAssignment, 13, ''",
    "frequencyDomainAssignment, 11, multicast.cfrSize=48",
    "frequencyDomainAssignment, 12, multicast.cfrSize=48 multicast.resourceAllocation=resourceAllocationType0",
    "frequencyDomainAssignment, 7, multicast.cfrSize=48 multicast.cfrStart=4 multicast.rbgSize=config2 multicast.resourceAllocation=resourceAllocationType0",
    "frequencyDomainAssignment, 15, downlink.activeBwpStart=7 multicast.resourceAllocation=resourceAllocationType0",
    "vrbToPrbMapping, 0, multicast.vrbToPrbInterleaver=true multicast.resourceAllocation=resourceAllocationType0",
    "dai, 0, multicastHarqAckCodebook=semiStatic highPriority.multicastHarqAckCodebook=dynamic",
    "dai, 2, multicastHarqAckCodebook=semiStatic highPriority.multicastHarqAckCodebook=dynamic multicast.priorityIndicator=true",
    "harqFeedbackTiming, 1, downlink.dlDataToUlAckEntries=2",
    "harqFeedbackTiming, 2, downlink.dlDataToUlAckEntries=2 multicast.dlDataToUlAckEntries=3",
    "harqFeedbackTiming, 1, multicast.dlDataToUlAckEntries=2 multicast.highPriorityDlDataToUlAckEntries=5",
    "harqFeedbackTiming, 3, multicast.dlDataToUlAckEntries=2 multicast.highPriorityDlDataToUlAckEntries=5 multicast.priorityIndicator=true",
    "harqFeedbackTiming, 2, downlink.dlDataToUlAckEntries=2 highPriority.dlDataToUlAckEntries=4 multicast.priorityIndicator=true",
    "harqFeedbackTiming, 1, multicast.dlDataToUlAckEntries=2 highPriority.dlDataToUlAckEntries=4 multicast.priorityIndicator=true",
    "tci, 0, downlink.tciPresentInDci=true",
    "antennaPorts, 4, downlink.dmrsMappingTypeA.type=2",
  })
  void widthsOf4_2FollowTheMulticastKeys(String field, int bits, String keys) {
    Message message =
        cell("downlink.activeBwpSize=106 " + keys).codec(Dci4_2Codec.table()).builder().build();
    assertThat(message.getBits(field).length()).isEqualTo(bits);
  }
}
