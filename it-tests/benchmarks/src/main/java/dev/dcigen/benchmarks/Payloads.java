package dev.dcigen.benchmarks;

import dev.dcigen.runtime.BitString;
import java.util.Random;

/** Random payloads in one array, visited in turn so that no result is a constant. */
final class Payloads {
  static final int COUNT = 256;
  static final int STRIDE = 16;

  private Payloads() {}

  /** Downlink payloads of this size, with zeros after each. None is a PDCCH order. */
  static byte[] random(int size) {
    Random random = new Random(size);
    byte[] bytes = new byte[COUNT * STRIDE];
    for (int i = 0; i < COUNT; i++) {
      StringBuilder bits = new StringBuilder("1");
      random.ints(size - 1L, 0, 2).forEach(bits::append);
      bits.setCharAt(1 + random.nextInt(8), '0');
      byte[] payload = BitString.parse(bits).toBytes();
      System.arraycopy(payload, 0, bytes, i * STRIDE, payload.length);
    }
    return bytes;
  }
}
