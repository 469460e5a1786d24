package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.Clause.cell;
import static dev.dcigen.nr.Clause.config;
import static dev.dcigen.nr.SidelinkFormatsTest.pool;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.dci.Dci3_0Codec;
import dev.dcigen.nr.dci.Dci3_1Codec;
import dev.dcigen.runtime.ConfigException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Group, multicast and sidelink formats in size alignment (TS 38.212, 7.3.1.0 and 7.3.1.0.1). */
class OtherFormatsAlignmentTest {
  // Three sizes: 39 in the common search space, 41 for 0_1 and 47 for 1_1.
  private static final String CELL =
      """
      coreset0Size=48 uplink.initialBwpSize=48 downlink.activeBwpSize=106 uplink.activeBwpSize=106
      monitored=formats0-1-And-1-1
      """;
  private static final String SLOT_FORMATS = " format2_0.payloadSize=20 ";

  private static Map<String, Integer> sizes(String keys) {
    return NrCell.of(config(CELL + keys)).sizes();
  }

  @Test
  void aFourthSizeChangesNothing() {
    assertThat(sizes(SLOT_FORMATS))
        .containsExactly(
            "0_0/common", 39, "1_0/common", 39, "0_1/ue", 41, "1_1/ue", 47, "2_0/common", 20);
  }

  @ParameterizedTest
  @CsvSource({
    "2_1, 14, format2_1.payloadSize=14",
    "2_4, 12, format2_4.payloadSize=8",
    "2_5, 128, format2_5.payloadSize=128",
    "2_6, 140, format2_6.payloadSize=140",
    "2_9, 12, format2_9.payloadSize=3",
    "4_2, 40, multicast.monitored=format4-2",
  })
  void aFifthSizePads0_1To1_1(String format, int size, String keys) {
    assertThat(sizes(SLOT_FORMATS + keys))
        .containsAtLeast("0_1/ue", 47, "1_1/ue", 47, format + "/common", size);
  }

  @ParameterizedTest
  @CsvSource({
    "2_2, format2_2Pusch.blocks[0].index=1",
    "2_2, format2_2Pucch.blocks[0].index=1",
    "2_3, format2_3.blocks[0].startingBit=1",
    "4_0, multicast.monitored=format4-0",
    "4_1, multicast.monitored=format4-1",
  })
  void formatsOfTheCommonSizeAddNoSize(String format, String keys) {
    assertThat(sizes(SLOT_FORMATS + keys)).containsAtLeast("0_1/ue", 41, format + "/common", 39);
  }

  @Test
  void format2_8CountsOnlyTowardsTheFourSizes() {
    String beams = Formats2_8And2_9Test.beams(6, 2, 112);

    assertThat(sizes(beams)).containsAtLeast("0_1/ue", 41, "2_8/ue", 26);
    assertThat(sizes(beams + SLOT_FORMATS)).containsAtLeast("0_1/ue", 47, "2_8/ue", 26);
  }

  @Test
  void sidelinkFormatsShareOneSizeThatIsNeverTheFifth() {
    // 3_0 has 18 bits, 3_1 has 16, and 3_2 has 24.
    String all =
        SidelinkFormatsTest.pool(0, 1, 2)
            + "format3_1.subchannels=1"
            + SidelinkPositioningTest.pool(0, 12, 3);

    assertThat(sizes(all)).containsAtLeast("3_0/ue", 24, "3_1/ue", 24, "3_2/ue", 24);
    assertThat(sizes(all + SLOT_FORMATS)).containsAtLeast("3_0/ue", 39, "3_1/ue", 39, "3_2/ue", 39);
  }

  @Test
  void aSidelinkFormatNeedsOtherKeysOnlyWhereItMayBeTheFifthSize() {
    String keys = "format3_1.subchannels=12 monitored=formats0-1-And-1-1";
    // 3 + 3 + 4 + 7 + 4 + 2 + 3 + 1 bits (7.3.1.4.2).
    assertThat(Clause.cell(keys).codec(Dci3_1Codec.table()).size()).isEqualTo(27);
    NrCell crowded = Clause.cell(keys + ",formats0-0-And-1-0");
    assertThat(
            assertThrows(ConfigException.class, () -> crowded.codec(Dci3_1Codec.table()))
                .missingKey())
        .isPresent();
  }

  @Test
  void earlyPagingIsNoFifthSizeOfAConnectedUe() {
    String keys = "format2_7.payloadSize=13 format2_7.pagingOccasions=1 format2_7.subgroups=1";
    assertThat(sizes(SLOT_FORMATS + keys)).containsAtLeast("0_1/ue", 41, "2_7/common", 13);
  }

  @Test
  void multicastKeysAloneMonitorNothing() {
    assertThat(sizes("multicast.cfrSize=48")).hasSize(4);
  }

  @Test
  void fiveSizesAfterEveryStepAreRefused() {
    String keys = SLOT_FORMATS + "format2_1.payloadSize=14 format2_5.payloadSize=16";
    assertThat(assertThrows(ConfigException.class, () -> sizes(keys)))
        .hasMessageThat()
        .contains("more than 4");
  }

  @Test
  void monitoring3_0Gives0_1ASidelinkAssignmentIndex() {
    assertThat(sizes(pool(0, 1, 2))).containsAtLeast("3_0/ue", 18, "0_1/ue", 43);
    assertThat(sizes("format3_1.subchannels=20")).containsAtLeast("3_1/ue", 29, "0_1/ue", 41);
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 29", "27, 3, 40"})
  void sidelinkFormatsArePaddedToEachOther(int subchannels, int maxReservations, int size) {
    String keys = pool(0, subchannels, maxReservations) + "format3_1.subchannels=20";
    for (NrCell cell : List.of(cell(keys), cell(CELL + keys))) {
      assertThat(cell.codec(Dci3_0Codec.table()).size()).isEqualTo(size);
      assertThat(cell.codec(Dci3_1Codec.table()).size()).isEqualTo(size);
    }
  }

  @Test
  void aFifthSizeOfSidelinkIsPaddedToTheNextLargerFormat() {
    String keys = SLOT_FORMATS + pool(0, 1, 2);
    assertThat(cell(CELL + keys).codec(Dci3_0Codec.table()).size()).isEqualTo(20);
    assertThat(sizes(keys + "format3_1.subchannels=20"))
        .containsAtLeast("3_0/ue", 39, "3_1/ue", 39, "0_1/ue", 43);
  }

  @Test
  void aFifthSizeOfSidelinkThatIsTheLargestIsRefused() {
    // 1 + 40 + 3 + 3 bits make 47, and a third pool adds one more.
    String keys =
        SLOT_FORMATS
            + "format3_0.slCsRnti=true format3_0.psfchToPucchEntries=8"
            + pool(0, 27, 3)
            + pool(1, 1, 2);
    assertThat(sizes(keys)).containsEntry("3_0/ue", 47);
    assertThat(assertThrows(ConfigException.class, () -> sizes(keys + pool(2, 1, 2))))
        .hasMessageThat()
        .contains("7.3.1.0.1");
  }
}
