package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.Clause.assertBits;
import static dev.dcigen.nr.Clause.cell;
import static dev.dcigen.nr.Clause.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci3_1Codec;
import dev.dcigen.nr.dci.Dci3_2Codec;
import dev.dcigen.nr.sci.Sci1BCodec;
import dev.dcigen.nr.sci.Sci2A;
import dev.dcigen.nr.sci.Sci2B;
import dev.dcigen.nr.sci.Sci2DCodec;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Format 3_2, and SCI formats 1-B and 2-D (TS 38.212, 7.3.1.4.3, 8.3.1.2 and 8.4.1.4). */
class SidelinkPositioningTest {
  private static final String START = SidelinkFormatsTest.SECOND_STAGE;

  static String pool(int index, int resources, int maxReservations) {
    return " format3_2.pools[%1$d].prsResources=%2$d format3_2.pools[%1$d].maxReservations=%3$d "
        .formatted(index, resources, maxReservations);
  }

  @Test
  void smallest3_2IsPaddedTo12Bits() {
    assertBits(
        cell(pool(0, 1, 2)).codec(Dci3_2Codec.table()),
        12,
        "timeGap=110 timeResourceAssignment=10011 padding=0000");
  }

  @Test
  void thePoolIndexChoosesTheWidthsAndTheWidestPoolTheSize() {
    Dci3_2Codec codec =
        cell(pool(0, 12, 3) + pool(1, 3, 2) + "format3_2.slPrsCsRnti=true")
            .codec(Dci3_2Codec.table(), Rnti.SL_PRS_CS, SearchSpace.UE);
    assertBits(
        codec,
        29,
        """
        resourcePoolIndex=0 timeGap=011 firstPrsIndicator=1011 timeResourceAssignment=100000110
        resourceIdIndication=10001101 configurationIndex=110 activationRelease=1
        """);
    assertBits(
        codec,
        29,
        """
        resourcePoolIndex=1 timeGap=011 firstPrsIndicator=10 timeResourceAssignment=00110
        resourceIdIndication=01 configurationIndex=110 activationRelease=1 padding=0*12
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "3_0, SL, configurationIndex, true",
    "3_0, SL_CS, configurationIndex, false",
    "3_2, SL_PRS, configurationIndex, true",
    "3_2, SL_PRS, activationRelease, true",
    "3_2, SL_PRS_CS, activationRelease, false",
  })
  void aDynamicGrantReservesTheFieldsOfAConfiguredOne(
      String format, Rnti rnti, String field, boolean reserved) {
    NrCell cell =
        cell(
            pool(0, 1, 2)
                + SidelinkFormatsTest.pool(0, 1, 2)
                + "format3_0.slCsRnti=true format3_2.slPrsCsRnti=true");
    Codec<?> codec = cell.codec(cell.formats().get(format, rnti), rnti, SearchSpace.UE);

    assertThat(codec.builder().build().isReserved(field)).isEqualTo(reserved);
  }

  @Test
  void format3_2RefusesWhatItsKeysLack() {
    NrCell cell = cell(pool(0, 1, 2) + pool(1, 1, 2) + pool(2, 1, 2));
    Dci3_2Codec codec = cell.codec(Dci3_2Codec.table());

    assertThat(assertThrows(DciException.class, () -> codec.builder().resourcePoolIndex(3).build()))
        .hasMessageThat()
        .isEqualTo("3_2: resourcePoolIndex is 3, but must be 0 to 2");
    assertThat(
            assertThrows(
                ConfigException.class,
                () -> cell.codec(Dci3_2Codec.table(), Rnti.SL_PRS_CS, SearchSpace.UE)))
        .hasMessageThat()
        .contains("set format3_2.slPrsCsRnti");
    assertThat(refusal(Dci3_2Codec.table(), "format3_2.slPrsCsRnti=true"))
        .contains("format3_2.pools is empty");
  }

  @ParameterizedTest
  @CsvSource({"1, 25", "20, 29"})
  void theShorterOf3_1And3_2IsPaddedToTheOther(int subchannels, int size) {
    // 3_2 has 3 + 4 + 9 + 8 bits and a pool index of 1; 3_1 has 16, or 29.
    NrCell cell = cell(pool(0, 12, 3) + pool(1, 1, 2) + "format3_1.subchannels=" + subchannels);

    assertThat(cell.codec(Dci3_1Codec.table()).size()).isEqualTo(size);
    assertThat(cell.codec(Dci3_2Codec.table()).size()).isEqualTo(size);
  }

  @Test
  void smallestAndLargestSci1B() {
    assertBits(
        cell("sidelinkPrs.prsResources=1 sidelinkPrs.maxReservations=2 sidelinkPrs.sourceIdBits=12")
            .codec(Sci1BCodec.table()),
        46,
        "priority=101 sourceId=110*4 destinationId=1001*6 castType=10 timeResourceAssignment=01011");
    assertBits(
        cell("""
            sidelinkPrs.prsResources=12 sidelinkPrs.maxReservations=3 sidelinkPrs.sourceIdBits=24
            sidelinkPrs.reservationPeriods=16 sidelinkPrs.prsRequest=true sidelinkPrs.reservedBits=20
            """)
            .codec(Sci1BCodec.table()),
        95,
        """
        priority=101 sourceId=110*8 destinationId=1001*6 castType=01 reservationPeriod=1110
        timeResourceAssignment=101010011 resourceIdIndication=10001111 prsRequest=1 reserved=0*20
        """);
  }

  /** The logarithm is doubled before it is rounded up: 5 resources take 5 bits, and not 6. */
  @ParameterizedTest
  @CsvSource({"2, 2", "3, 4", "5, 5", "6, 6", "8, 6", "9, 7", "11, 7"})
  void twoResourceIdsShareTheirBits(int resources, int bits) {
    assertThat(
            cell("sidelinkPrs.maxReservations=3 sidelinkPrs.sourceIdBits=12 sidelinkPrs.prsResources="
                    + resources)
                .codec(Sci1BCodec.table())
                .size())
        .isEqualTo(50 + bits);
  }

  @Test
  void sci2DPads2ATo2B() {
    Sci2DCodec codec =
        cell("sidelink.prsResources=17 sidelink.prsRequest=true").codec(Sci2DCodec.table());
    String own = "prsResourceId=10000 prsRequest=1 ";

    assertBits(
        codec, 56, own + "embeddedFormat=00 " + START + "castType=10 csiRequest=1 padding=0*13");
    assertBits(
        codec,
        56,
        own + "embeddedFormat=01 " + START + "zoneId=110000000101 communicationRange=0111");
  }

  @Test
  void sci2DDecodesToTheFormatThatItEmbeds() {
    Sci2DCodec codec = cell("sidelink.prsResources=1").codec(Sci2DCodec.table());
    Sci2B embedded = (Sci2B) codec.decode(BitString.parse("01" + "1101".repeat(12)));

    assertThat(embedded.zoneId()).isEqualTo(0xddd);
    assertThat(codec.builder().build()).isInstanceOf(Sci2A.class);
  }

  @Test
  void sci2DRefusesWhatIsReserved() {
    Sci2DCodec codec = cell("sidelink.prsResources=1").codec(Sci2DCodec.table());

    assertThat(
            assertThrows(
                DciException.class, () -> codec.decode(BitString.parse("10" + "0".repeat(48)))))
        .hasMessageThat()
        .isEqualTo("SCI 2-D: embeddedFormat is 2, which TS 38.212, Table 8.4.1.4-1 reserves");
    assertThat(refusal(Sci2DCodec.table(), "sidelink.prsResources=1 sidelink.cotSharing=true"))
        .contains("Table 8.3.1.1-1");
  }
}
