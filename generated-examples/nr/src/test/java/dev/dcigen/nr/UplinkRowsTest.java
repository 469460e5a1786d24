package dev.dcigen.nr;

import static dev.dcigen.nr.SampleCell.assertWidths;
import static dev.dcigen.nr.SampleCell.layout;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The rows that 7.3.1.1.2 and 7.3.1.1.3 of TS 38.212 word alike. Each case runs for 0_1 and 0_2,
 * and {@code ~} stands for the group of the format's own keys.
 */
class UplinkRowsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          harqAckCodebook=semiStatic twoHarqAckSubCodebooks | firstDai:1 secondDai:0 thirdDai:0
          twoHarqAckSubCodebooks | firstDai:2 secondDai:2 thirdDai:0
          harqAckCodebook=semiStatic multicastHarqAckCodebook=semiStatic | firstDai:1 thirdDai:0
          multicastHarqAckCodebook=semiStatic fdmedReceptionMulticast | thirdDai:1
          harqAckCodebook=semiStatic multicastHarqAckCodebook=dynamic | firstDai:1 thirdDai:2
          fdmedReceptionMulticast | thirdDai:0
          # Two priorities: the larger width, but only with a priority indicator.
          harqAckCodebook=semiStatic highPriority.harqAckCodebook=dynamic | firstDai:1
          harqAckCodebook=semiStatic highPriority.harqAckCodebook=dynamic ~priorityIndicator | firstDai:2 secondDai:0
          highPriority.harqAckCodebook=semiStatic ~priorityIndicator | firstDai:2
          highPriority.harqAckCodebook=dynamic highPriority.twoHarqAckSubCodebooks ~priorityIndicator | secondDai:2
          multicastHarqAckCodebook=semiStatic highPriority.multicastHarqAckCodebook=dynamic | thirdDai:0
          multicastHarqAckCodebook=semiStatic highPriority.multicastHarqAckCodebook=dynamic ~priorityIndicator | thirdDai:2
          """)
  void downlinkAssignmentIndices(String keys, String widths) {
    check("uplink.format0_2.daiPresent " + keys, widths);
  }

  @ParameterizedTest
  @CsvSource({
    // Resources in each set, Lmax, then the bits of the sum and of the largest of the binomials.
    "1, 4, 0, 0",
    "2, 1, 1, 1",
    "2, 2, 2, 1",
    "3, 1, 2, 2",
    "3, 2, 3, 2",
    "3, 3, 3, 2",
    "4, 1, 2, 2",
    "4, 2, 4, 3",
    "4, 3, 4, 3",
    "4, 4, 4, 3"
  })
  void srsResourceIndicatorsWithoutACodebook(int resources, int layers, int first, int second) {
    check(
        "uplink.txConfig=nonCodebook ~srsResources=%s ~secondSrsResources=%s ~maxMimoLayers=%s"
            .formatted(resources, resources, layers),
        "srsResourceSetIndicator:2 sri:%s secondSri:%s".formatted(first, second)
            + " precodingInformation:0 secondPrecodingInformation:0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Mode | ports | maxRank | subset | first and second field, with their tables
          none           | 4 | 2 | fullyAndPartialAndNonCoherent | 6 | 5 | 2, 2C
          fullpower      | 4 | 3 | partialAndNonCoherent         | 5 | 4 | 2, 2C
          fullpowerMode2 | 4 | 4 | nonCoherent                   | 4 | 3 | 2, 2C
          fullpowerMode1 | 4 | 2 | partialAndNonCoherent         | 5 | 4 | 2A, 2D
          fullpowerMode1 | 4 | 2 | nonCoherent                   | 4 | 3 | 2A, 2D
          fullpowerMode1 | 4 | 3 | partialAndNonCoherent         | 6 | 4 | 2B, 2E
          fullpowerMode1 | 4 | 4 | nonCoherent                   | 4 | 3 | 2B, 2E
          none           | 4 | 1 | fullyAndPartialAndNonCoherent | 5 | 5 | 3
          fullpower      | 4 | 1 | partialAndNonCoherent         | 4 | 4 | 3
          fullpowerMode2 | 4 | 1 | nonCoherent                   | 2 | 2 | 3
          fullpowerMode1 | 4 | 1 | partialAndNonCoherent         | 4 | 4 | 3A
          fullpowerMode1 | 4 | 1 | nonCoherent                   | 3 | 3 | 3A
          none           | 2 | 2 | fullyAndPartialAndNonCoherent | 4 | 3 | 4, 4B
          fullpower      | 2 | 2 | nonCoherent                   | 2 | 1 | 4, 4B
          fullpowerMode1 | 2 | 2 | nonCoherent                   | 2 | 2 | 4A, 4C
          none           | 2 | 1 | fullyAndPartialAndNonCoherent | 3 | 3 | 5
          fullpowerMode2 | 2 | 1 | nonCoherent                   | 1 | 1 | 5
          fullpowerMode1 | 2 | 1 | nonCoherent                   | 2 | 2 | 5A
          none           | 1 | 1 | nonCoherent                   | 0 | 0 | none
          """)
  void precoding(String mode, int ports, int rank, String subset, int first, int second) {
    String keys =
        "uplink.fullPowerMode=%s ~srsPorts=%s ~codebookSubset=%s".formatted(mode, ports, subset);
    String both = "precodingInformation:%s secondPrecodingInformation:%s";
    check(keys + " ~maxRank=" + rank, both.formatted(first, 0));
    check(keys + " ~secondSrsResources=1 ~maxRank=" + rank, both.formatted(first, second));
    if (rank == 1) {
      check(
          keys + " ~secondSrsResources=1 ~maxRank=2 uplink.transformPrecoder",
          both.formatted(first, second));
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 2, 4, 1", "2, 4, 4, 3", "1, 2, 2, 1", "2, 1, 2, 0"})
  void precodingCountsThePortsOfBothSetsAndTheSecondFieldThoseOfTheSecond(
      int ports, int secondPorts, int first, int second) {
    check(
        "~maxRank=2 ~codebookSubset=nonCoherent ~secondSrsResources=1"
            + " ~srsPorts=%s ~secondSrsPorts=%s".formatted(ports, secondPorts),
        "precodingInformation:%s secondPrecodingInformation:%s".formatted(first, second));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ~srsResources=2 | srsResourceSetIndicator:0 sri:1 secondSri:0
          ~srsResources=3 ~secondSrsResources=3 uplink.fullPowerMode=fullpowerMode2 | sri:2 secondSri:2
          ~srsResources=1 ~secondSrsResources=2 | sri:1 secondSri:1
          ~ptrs ~maxRank=3 | ptrsDmrsAssociation:2 secondPtrsDmrsAssociation:0
          ~ptrs ~maxRank=2 ~secondSrsResources=1 | ptrsDmrsAssociation:2 secondPtrsDmrsAssociation:0
          ~ptrs ~maxRank=3 ~secondSrsResources=1 | ptrsDmrsAssociation:2 secondPtrsDmrsAssociation:2
          ~maxRank=3 ~secondSrsResources=1 | ptrsDmrsAssociation:0 secondPtrsDmrsAssociation:0
          ~ptrs ~maxRank=3 ~secondSrsResources=1 uplink.transformPrecoder | ptrsDmrsAssociation:0 secondPtrsDmrsAssociation:0
          ~ptrs | ptrsDmrsAssociation:0
          ~ptrs uplink.txConfig=nonCodebook ~maxMimoLayers=1 | ptrsDmrsAssociation:0
          ~ptrs uplink.txConfig=nonCodebook ~maxMimoLayers=2 ~secondSrsResources=1 | ptrsDmrsAssociation:2 secondPtrsDmrsAssociation:0
          ~ptrs uplink.txConfig=nonCodebook ~maxMimoLayers=3 ~secondSrsResources=1 | ptrsDmrsAssociation:2 secondPtrsDmrsAssociation:2
          ~openLoopPowerControlBits=1 | openLoopPowerControl:1
          ~openLoopPowerControlBits=2 | openLoopPowerControl:2
          ~openLoopPowerControlBits=2 ~srsResources=2 | openLoopPowerControl:1
          ~srsResources=2 | openLoopPowerControl:0
          sharedSpectrum | channelAccess:0
          sharedSpectrum semiStaticChannelAccess ~channelAccessList=0,1,2,3,4 | channelAccess:2
          ~channelAccessList=0,1,2 | channelAccess:0
          ~channelAccessList=0,1,2 sharedSpectrum frequencyRange=fr2-1 | channelAccess:0
          """)
  void widthsFollowTheClauses(String keys, String widths) {
    check(keys, widths);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 1", "3, 2", "8, 3", "9, 4", "32, 5", "33, 6", "64, 6"})
  void channelAccessCountsItsList(int entries, int width) {
    check(
        "sharedSpectrum ~channelAccessList=0" + ",1".repeat(entries - 1), "channelAccess:" + width);
  }

  private static void check(String keys, String widths) {
    assertWidths(layout("0_1", keys.replace("~", "uplink.")), widths);
    assertWidths(layout("0_2", keys.replace("~", "uplink.format0_2.")), widths);
  }
}
