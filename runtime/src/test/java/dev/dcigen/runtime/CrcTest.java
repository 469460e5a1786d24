package dev.dcigen.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrcTest {
  /** Long division, written from 5.1 and 7.3.2. */
  private static int divide(String payload, int rnti) {
    char[] bits = ("1".repeat(24) + payload + "0".repeat(24)).toCharArray();
    for (int i = 0; i < bits.length - 24; i++) {
      if (bits[i] == '1') {
        for (int power : new int[] {24, 23, 21, 20, 17, 15, 13, 12, 8, 4, 2, 1, 0}) {
          bits[i + 24 - power] = bits[i + 24 - power] == '1' ? '0' : '1';
        }
      }
    }
    return Integer.parseInt(new String(bits, bits.length - 24, 24), 2) ^ rnti;
  }

  @Test
  void everyLengthAndContainerAgreesWithLongDivision() {
    Random random = new Random(1);
    for (int bits = 0; bits <= 200; bits++) {
      int rnti = random.nextInt(65536);
      // The array ends with the last parity bit's byte, and all of it starts out as noise.
      byte[] bytes = new byte[2 + (bits + 24 + 7) / 8];
      random.nextBytes(bytes);
      String before = BitString.fromBytes(bytes, 0, 8 * bytes.length).toString();
      BitString payload = BitString.fromBytes(bytes, 2, bits);
      ByteBuffer buffer =
          ByteBuffer.allocateDirect(bytes.length).order(ByteOrder.LITTLE_ENDIAN).put(0, bytes);
      int parity = divide(payload.toString(), rnti);

      assertThat(Crc.parity(bytes, 2, bits, rnti)).isEqualTo(parity);
      assertThat(Crc.parity(buffer, 2, bits, rnti)).isEqualTo(parity);
      assertThat(Crc.parity(payload, rnti)).isEqualTo(parity);

      Crc.attach(bytes, 2, bits, rnti);
      Crc.attach(buffer, 2, bits, rnti);
      BitString block = Crc.attach(payload, rnti);
      assertThat(block).isEqualTo(payload.concat(BitString.of(parity, 24)));
      assertThat(BitString.fromBytes(bytes, 0, 8 * bytes.length).toString())
          .isEqualTo(before.substring(0, 16) + block + before.substring(16 + bits + 24));
      assertThat(buffer).isEqualTo(ByteBuffer.wrap(bytes));

      assertThat(Crc.recoverRnti(bytes, 2, bits)).isEqualTo(rnti);
      assertThat(Crc.recoverRnti(buffer, 2, bits)).isEqualTo(rnti);
      assertThat(Crc.recoverRnti(block)).isEqualTo(rnti);
      for (int tried : new int[] {rnti, rnti ^ 1, rnti ^ 0x8000}) {
        assertThat(Crc.check(bytes, 2, bits, tried)).isEqualTo(tried == rnti);
        assertThat(Crc.check(buffer, 2, bits, tried)).isEqualTo(tried == rnti);
        assertThat(Crc.check(block, tried)).isEqualTo(tried == rnti);
      }
    }
  }

  @Test
  void anyWrongBitFailsAndNoRntiExplainsOneInTheFirstEightParityBits() {
    for (int bit = 0; bit < 39 + 24; bit++) {
      byte[] bytes = Crc.attach(BitString.of(0x12_3456_789aL, 39), 0xffff).toBytes();
      bytes[bit / 8] ^= (byte) (0x80 >>> bit % 8);
      assertThat(Crc.check(bytes, 0, 39, 0xffff)).isFalse();
      if (bit >= 39) {
        int expected = bit < 47 ? Crc.NO_RNTI : 0xffff ^ 1 << (62 - bit);
        assertThat(Crc.recoverRnti(bytes, 0, 39)).isEqualTo(expected);
        assertThat(Crc.recoverRnti(ByteBuffer.wrap(bytes), 0, 39)).isEqualTo(expected);
        assertThat(Crc.recoverRnti(BitString.fromBytes(bytes, 0, 63))).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 65536})
  void anRntiOutOfRangeIsRefused(int rnti) {
    assertThat(assertThrows(DciException.class, () -> Crc.parity(BitString.zeros(12), rnti)))
        .hasMessageThat()
        .isEqualTo("RNTI " + rnti + " is not in 0..65535");
    assertThrows(DciException.class, () -> Crc.check(BitString.zeros(36), rnti));
    assertThrows(DciException.class, () -> Crc.check(new byte[5], 0, 12, rnti));
  }

  @Test
  void bitsOutOfRangeAreRefusedBeforeAnythingIsWritten() {
    byte[] bytes = new byte[8];
    assertThat(assertThrows(DciException.class, () -> Crc.attach(bytes, 0, 41, 1)))
        .hasMessageThat()
        .isEqualTo("41 + 24 bits at offset 0 do not fit 8 bytes");
    assertThrows(DciException.class, () -> Crc.attach(ByteBuffer.wrap(bytes).limit(7), 0, 40, 1));
    assertThat(bytes).isEqualTo(new byte[8]);
    assertThrows(DciException.class, () -> Crc.parity(bytes, -1, 8, 1));
    assertThrows(DciException.class, () -> Crc.parity(bytes, 0, -1, 1));
    assertThrows(DciException.class, () -> Crc.check(bytes, 0, Integer.MAX_VALUE, 1));
    assertThrows(DciException.class, () -> Crc.recoverRnti(BitString.zeros(23)));
  }
}
