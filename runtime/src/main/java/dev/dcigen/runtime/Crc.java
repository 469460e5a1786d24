package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.nio.ByteBuffer;

/**
 * The CRC of a DCI (TS 38.212, 7.3.2): 24 parity bits from gCRC24C over 24 ones and the payload,
 * the last 16 of them scrambled with an RNTI.
 *
 * <p>A payload starts at the top of the byte at {@code offset}, and its parity bits follow it
 * without a gap. {@code payloadBits} never counts them. A buffer's position and byte order play no
 * part. Nothing is allocated, except the result of {@link #attach(BitString, int)}.
 *
 * <p>An RNTI outside 0 to 65535, or bits that do not lie within the array or the buffer's limit,
 * are refused with a {@link DciException} before anything is written.
 */
public final class Crc {
  /** The number of parity bits, L in 7.3.2. */
  public static final int BITS = 24;

  /** What {@code recoverRnti} returns where the first 8 parity bits, which no RNTI alters, fail. */
  public static final int NO_RNTI = -1;

  // gCRC24C of 5.1: D^24 + D^23 + D^21 + D^20 + D^17 + D^15 + D^13 + D^12 + D^8 + D^4 + D^2 + D + 1
  private static final int POLYNOMIAL = 0x1b2b117;
  private static final int MASK = 0xffffff;
  // Entry i is the remainder of i times D^24.
  private static final int[] TABLE = new int[256];
  private static final int AFTER_24_ONES;

  static {
    for (int i = 1; i < 256; i++) {
      int doubled = TABLE[i / 2] << 1 ^ (i & 1) << BITS;
      TABLE[i] = doubled > MASK ? doubled ^ POLYNOMIAL : doubled;
    }
    AFTER_24_ONES = next(next(next(0, 0xff, 8), 0xff, 8), 0xff, 8);
  }

  private Crc() {}

  /** The scrambled parity bits of a payload, the first of them as bit 23. */
  public static int parity(byte[] bytes, int offset, int payloadBits, int rnti) {
    checkRange(offset, payloadBits, 0, bytes.length);
    int crc = AFTER_24_ONES;
    for (int i = offset, left = payloadBits; left > 0; i++, left -= 8) {
      crc = next(crc, bytes[i], Math.min(left, 8));
    }
    return scramble(crc, rnti);
  }

  /** The scrambled parity bits of a payload, the first of them as bit 23. */
  public static int parity(ByteBuffer buffer, int offset, int payloadBits, int rnti) {
    checkRange(offset, payloadBits, 0, buffer.limit());
    int crc = AFTER_24_ONES;
    for (int i = offset, left = payloadBits; left > 0; i++, left -= 8) {
      crc = next(crc, buffer.get(i), Math.min(left, 8));
    }
    return scramble(crc, rnti);
  }

  /** The scrambled parity bits of a payload, the first of them as bit 23. */
  public static int parity(BitString payload, int rnti) {
    return scramble(remainder(payload, payload.length()), rnti);
  }

  /** Writes the scrambled parity bits after a payload, and changes no other bit. */
  public static void attach(byte[] bytes, int offset, int payloadBits, int rnti) {
    int change = received(bytes, offset, payloadBits) ^ parity(bytes, offset, payloadBits, rnti);
    int i = offset + payloadBits / 8;
    for (change <<= 8 - payloadBits % 8; change != 0; change <<= 8, i++) {
      bytes[i] ^= (byte) (change >>> 24);
    }
  }

  /** Writes the scrambled parity bits after a payload, and changes no other bit. */
  public static void attach(ByteBuffer buffer, int offset, int payloadBits, int rnti) {
    int change = received(buffer, offset, payloadBits) ^ parity(buffer, offset, payloadBits, rnti);
    int i = offset + payloadBits / 8;
    for (change <<= 8 - payloadBits % 8; change != 0; change <<= 8, i++) {
      buffer.put(i, (byte) (buffer.get(i) ^ change >>> 24));
    }
  }

  /** The payload followed by its scrambled parity bits. */
  public static BitString attach(BitString payload, int rnti) {
    return payload.concat(BitString.of(parity(payload, rnti), BITS));
  }

  /** Whether the 24 bits after a payload are its parity bits for this RNTI. */
  public static boolean check(byte[] bytes, int offset, int payloadBits, int rnti) {
    return received(bytes, offset, payloadBits) == parity(bytes, offset, payloadBits, rnti);
  }

  /** Whether the 24 bits after a payload are its parity bits for this RNTI. */
  public static boolean check(ByteBuffer buffer, int offset, int payloadBits, int rnti) {
    return received(buffer, offset, payloadBits) == parity(buffer, offset, payloadBits, rnti);
  }

  /** Whether the last 24 bits are the parity bits, for this RNTI, of those before them. */
  public static boolean check(BitString payloadAndParity, int rnti) {
    return scramble(difference(payloadAndParity), rnti) == 0;
  }

  /**
   * The RNTI for which the 24 bits after a payload are its parity bits, or {@link #NO_RNTI}. Only 8
   * bits are left to detect errors, so 1 in 256 random inputs gives some RNTI.
   */
  public static int recoverRnti(byte[] bytes, int offset, int payloadBits) {
    return rnti(received(bytes, offset, payloadBits) ^ parity(bytes, offset, payloadBits, 0));
  }

  /** As {@link #recoverRnti(byte[], int, int)}, in a buffer. */
  public static int recoverRnti(ByteBuffer buffer, int offset, int payloadBits) {
    return rnti(received(buffer, offset, payloadBits) ^ parity(buffer, offset, payloadBits, 0));
  }

  /** As {@link #recoverRnti(byte[], int, int)}, where the last 24 bits are the parity bits. */
  public static int recoverRnti(BitString payloadAndParity) {
    return rnti(difference(payloadAndParity));
  }

  private static int rnti(int difference) {
    return difference >>> 16 == 0 ? difference : NO_RNTI;
  }

  private static int difference(BitString bits) {
    int payloadBits = bits.length() - BITS;
    if (payloadBits < 0) {
      throw new DciException(Reason.WRONG_LENGTH, bits.length() + " bits cannot hold a CRC");
    }
    return remainder(bits, payloadBits) ^ (int) bits.getLong(payloadBits, BITS);
  }

  private static int remainder(BitString bits, int payloadBits) {
    int crc = AFTER_24_ONES;
    for (int at = 0; at < payloadBits; at += 8) {
      crc = next(crc, (int) (bits.words[at >>> 6] << at >>> 56), Math.min(payloadBits - at, 8));
    }
    return crc;
  }

  private static int received(byte[] bytes, int offset, int payloadBits) {
    checkRange(offset, payloadBits, BITS, bytes.length);
    int skip = payloadBits % 8;
    return (int) (Words.load(bytes, offset + payloadBits / 8, skip + BITS) << skip >>> -BITS);
  }

  private static int received(ByteBuffer buffer, int offset, int payloadBits) {
    checkRange(offset, payloadBits, BITS, buffer.limit());
    int skip = payloadBits % 8;
    return (int) (Words.load(buffer, offset + payloadBits / 8, skip + BITS) << skip >>> -BITS);
  }

  /** Divides by the polynomial on through the top 1 to 8 bits of a byte. */
  private static int next(int crc, int octet, int bits) {
    return (crc << bits & MASK) ^ TABLE[((crc >>> 16 ^ octet) & 0xff) >>> (8 - bits)];
  }

  private static int scramble(int crc, int rnti) {
    if (rnti >>> 16 != 0) {
      throw new DciException(Reason.OUT_OF_RANGE, "RNTI " + rnti + " is not in 0..65535");
    }
    return crc ^ rnti;
  }

  private static void checkRange(int offset, int payloadBits, int parityBits, int bytes) {
    if ((offset | payloadBits) < 0 || 8L * offset + payloadBits + parityBits > 8L * bytes) {
      throw new DciException(
          Reason.SHORT_BUFFER,
          payloadBits
              + " + "
              + parityBits
              + " bits at offset "
              + offset
              + " do not fit "
              + bytes
              + " bytes");
    }
  }
}
