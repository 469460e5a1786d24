package dev.dcigen.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

final class BitStringTest {
  @Test
  void slicesAndJoinsAsTextDoes() {
    Random random = new Random(1);
    for (int length = 0; length <= 200; length++) {
      String text =
          random.ints(length, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining());
      BitString bits = BitString.parse(text);
      int cut = random.nextInt(length + 1);
      BitString head = bits.slice(0, cut);
      BitString tail = bits.slice(cut, length - cut);
      assertThat(tail.toString()).isEqualTo(text.substring(cut));
      assertThat(head).isEqualTo(BitString.parse(text.substring(0, cut)));
      assertThat(head.concat(tail)).isEqualTo(bits);
      assertThat(head.concat(tail).hashCode()).isEqualTo(bits.hashCode());
      int width = Math.min(64, length - cut);
      assertThat(bits.getLong(cut, width))
          .isEqualTo(Long.parseUnsignedLong("0" + text.substring(cut, cut + width), 2));
      assertThat(BitString.fromBytes(bits.toBytes(), 0, length)).isEqualTo(bits);
      assertThat(bits.isZero()).isEqualTo(!text.contains("1"));
    }
  }

  @Test
  void theFirstBitIsTheTopOfTheFirstByte() {
    assertThat(BitString.parse("100000011").toBytes())
        .isEqualTo(new byte[] {(byte) 0x81, (byte) 0x80});
    assertThat(BitString.fromBytes(new byte[] {0, 0x7f}, 1, 3)).isEqualTo(BitString.parse("011"));
    assertThat(BitString.of(6, 4).toString()).isEqualTo("0110");
    assertThat(BitString.of(-1, 64).toString()).isEqualTo("1".repeat(64));
    assertThat(BitString.of(0, 0)).isEqualTo(BitString.EMPTY);
  }

  @Test
  void lengthTellsZerosApart() {
    assertThat(BitString.zeros(3)).isNotEqualTo(BitString.zeros(4));
  }

  @Test
  void nothingIsMaskedOrGuessed() {
    assertThat(assertThrows(DciException.class, () -> BitString.of(8, 3)))
        .hasMessageThat()
        .isEqualTo("8 does not fit 3 bits");
    assertThat(assertThrows(DciException.class, () -> BitString.parse("012")))
        .hasMessageThat()
        .isEqualTo("character 3 of the bits is '2', not 0 or 1");
    assertThrows(DciException.class, () -> BitString.zeros(-1));
    assertThrows(IndexOutOfBoundsException.class, () -> BitString.zeros(3).get(3));
    assertThrows(IndexOutOfBoundsException.class, () -> BitString.zeros(70).getLong(0, 65));
    assertThrows(IndexOutOfBoundsException.class, () -> BitString.fromBytes(new byte[2], 1, 9));
  }
}
