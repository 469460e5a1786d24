package dev.dcigen.inspect;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PayloadTest {
  /** 0x5a02280000 in order left, and 0x2d01140000 in order right. */
  static final BitString SIB1 = BitString.parse("010110100000001000101000000000000000000");

  private static BitString bits(String text, int size) {
    return Payload.parse(text).bits("the format", size);
  }

  private static DciException refusal(String text, int size) {
    return assertThrows(DciException.class, () -> bits(text, size));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0101 1010 0000 0010 0010 1000 0000 0000 0000 000",
        "01011010_00000010_00101000_00000000_0000000",
        "01011010000 0001 0 00101 00 0 000000000000000",
        "01011010000,0001,0,00101,00,0,000000000000000",
        "0,1011010000,0001,0,00101,00,0,000000000000000",
        "[0 1 0 1 1 0 1 0 0 0 0 0 0 0 1 0 0 0 1 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0]",
        "[0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0,\n"
            + " 0, 0, 0, 0, 0, 0, 0, 0, 0]",
        "0b010110100000001000101000000000000000000",
        "0B010_1101_0000_0001_0001_0100_0000_0000_0000_0000",
        "'01011010 00000010 00101000 00000000 0000000'B",
        "\u2018010110100000001000101000000000000000000\u2019B",
        "010110100000001000101000000000000000000B"
      })
  void bitsMayBeGroupedOrMarked(String text) {
    assertThat(bits(text, 39)).isEqualTo(SIB1);
    assertThat(Payload.parse(text).radix(39)).isEqualTo(Radix.BITS);
    assertThat(Payload.parse(text).doubt(39)).isEmpty();
    assertThat(Payload.parse(text).asBits()).hasValue(SIB1);
    assertThat(refusal(text, 41)).hasMessageThat().endsWith("41 bits, but the payload has 39");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'5A02280000'H",
        "'5A 02 28\n00 00'H",
        "5A02280000H",
        "0x5a02_2800_00",
        "[5a 02 28 00 00 ];",
        "5a02,2800,00",
        "5a02: 2800: 00",
        "0x5a022800, 0x00000000",
        "5a\t02\t28\t00\t00",
        "    0000: 5a 02 28 00 00",
        "0000:5a 02 28 00 00",
        "0x0000:  5a02 2800 00",
        "0000   5a 02 28 00 00",
        "0000: 5a 02 28\r\n0003: 00 00",
        "00000000: 5a02 2800 00                             Z.(..",
        "00000000  5a 02 28 00 00 00 00 00  00                       |Z.(......|\n00000009"
      })
  void hexMayBeMarkedOrDumped(String text) {
    assertThat(bits(text, 39)).isEqualTo(SIB1);
    assertThat(Payload.parse(text).doubt(39)).isEmpty();
  }

  @Test
  void aDumpsCharactersAreNoBytesEvenIfTheyLookLikeHex() {
    assertThat(bits("00000000: 3030  00", 16)).isEqualTo(BitString.of(0x3030, 16));
    assertThat(refusal("00000000: 3030  00", 24).reason()).isEqualTo(Reason.WRONG_LENGTH);
  }

  @Test
  void aDumpMustHaveAllItsRows() {
    assertThat(refusal("0010: 5a 02 28 00 00", 39)).hasMessageThat().contains("offset 0010");
    assertThat(refusal("0000: 5a 02\n0010: 28 00 00", 39)).hasMessageThat().contains("2 bytes");
  }

  @Test
  void theLetterOfValueNotationDecides() {
    assertThat(bits("'100000000001'H", 48)).isEqualTo(BitString.of(0x100000000001L, 48));
    assertThat(refusal("'10'B", 8)).hasMessageThat().endsWith("but the payload has 2");
    assertThat(refusal("'12'B", 2).reason()).isEqualTo(Reason.MALFORMED);
  }

  @Test
  void groupsThatFitAsHexStayHexWithAWarning() {
    assertThat(bits("0100 0000", 8)).isEqualTo(BitString.of(0x01, 8));
    assertThat(Payload.parse("0100 0000").doubt(8).orElseThrow()).contains("meant as bits");
    assertThat(bits("0100 0001", 8)).isEqualTo(BitString.of(0x41, 8));
    assertThat(bits("0b10100000", 39)).isEqualTo(BitString.of(0x0b10100000L >> 1, 39));
    assertThat(Payload.parse("0b10100000").doubt(39)).isEmpty();
    assertThat(Payload.parse("01 10 00 11 01 00").asBits()).isEmpty();
  }

  @Test
  void groupsWithABitTooManyDoNotPassForHexUnremarked() {
    assertThat(Payload.parse("0101 1010" + " 0000".repeat(8)).doubt(39)).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7,5a02280000",
        "12;5a02280000",
        "1234\t0x5a02280000",
        "7, 5a 02 28 00 00",
        "\"7\",\"5a02280000\"",
        "0.25,5a02280000",
        "12:00:07,5a02280000",
        "2024-01-01 12:00:07,4601,5a02280000",
        "1,010110100000001000101000000000000000000",
        "10\t0101 1010 0000 0010 0010 1000 0000 0000 0000 000"
      })
  void aRowOfASheetIsRefused(String text) {
    assertThat(refusal(text, 39).reason()).isEqualTo(Reason.AMBIGUOUS);
  }

  @Test
  void soIsOneWithDecimalBytes() {
    assertThat(
            assertThrows(DciException.class, () -> Payload.parseDecimal("7,90 2 40 0 0", null))
                .reason())
        .isEqualTo(Reason.AMBIGUOUS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"7 5a02280000", "7,5a,02,28,00,00", "0000 5a 02 28 00 00"})
  void aStartThatMayBeAnIndexGetsAWarning(String text) {
    assertThat(Payload.parse(text).doubt(39).orElseThrow()).contains("an index");
  }

  @Test
  void soDoesAColumnAsWideAsThePayloads() {
    assertThat(Payload.parse("1020,0000").doubt(12)).isPresent();
    assertThat(Payload.parse("1020,0000").doubt(32)).isEmpty();
    assertThat(Payload.parse("0 0 14 1 2d 0 0 0").doubt(39)).isEmpty();
  }

  @Test
  void aStatedSizeRefusesEveryOther() {
    Payload payload = Payload.parse("5a02280000").withSize(39);
    assertThat(payload.asBits()).hasValue(SIB1);
    assertThat(assertThrows(DciException.class, () -> payload.bits("1_0", 37)))
        .hasMessageThat()
        .isEqualTo("1_0 has 37 bits, but the payload's size is given as 39");
  }
}
