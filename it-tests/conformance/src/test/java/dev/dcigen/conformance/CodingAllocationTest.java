package dev.dcigen.conformance;

import static com.google.common.truth.Truth.assertThat;

import com.sun.management.ThreadMXBean;
import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.PdcchDecoder;
import dev.dcigen.coding.PdcchEncoder;
import dev.dcigen.coding.PdcchResult;
import dev.dcigen.coding.UciCode;
import dev.dcigen.coding.UciDecoder;
import dev.dcigen.coding.UciEncoder;
import dev.dcigen.coding.UciResult;
import dev.dcigen.runtime.BitString;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.function.IntConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodingAllocationTest {
  private final Random random = new Random(5);
  private final byte[] payload = new byte[256];
  private final byte[] coded = new byte[256];
  private final byte[] bytes = new byte[2048];
  private final float[] floats = new float[2048];

  CodingAllocationTest() {
    random.nextBytes(payload);
    random.nextBytes(bytes);
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) random.nextGaussian();
    }
  }

  @ParameterizedTest
  @CsvSource({"39, 432", "80, 108", "89, 864"})
  void pdcchAllocatesNothing(int size, int codedBits) {
    PdcchCode code = PdcchCode.of(size, codedBits);
    PdcchEncoder encoder = code.newEncoder();
    PdcchDecoder decoder = code.newDecoder();
    PdcchResult result = decoder.newResult();
    BitString sent = encoder.encode(BitString.zeros(size), 1);
    float[] clean = new float[codedBits];
    for (int i = 0; i < codedBits; i++) {
      clean[i] = sent.get(i) ? -1 : 1;
    }
    allocatesNothing(
        round -> {
          encoder.scrambling(round).encode(payload, round, round, coded, round);
          decoder.scrambling(round).rnti(round).decode(floats, round, result);
          decoder.anyRnti().decode(bytes, round, result);
          decoder.noScrambling().decode(clean, 0, result).copyPayload(coded, 0);
        });
  }

  @ParameterizedTest
  @CsvSource({"1, 12", "11, 70", "15, 220", "60, 100", "401, 1201"})
  void uciAllocatesNothing(int size, int codedBits) {
    UciCode code = UciCode.of(size, codedBits, 4);
    UciEncoder encoder = code.newEncoder();
    UciDecoder decoder = code.newDecoder();
    UciResult result = decoder.newResult();
    allocatesNothing(
        round -> {
          encoder.scrambling(round).encode(payload, round, coded, round);
          decoder.scrambling(round).decode(floats, round, result);
          decoder.decode(bytes, round, result);
        });
  }

  /** Loading and compiling classes allocates, so the least of several rounds counts. */
  private static void allocatesNothing(IntConsumer work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 6; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      work.accept(round);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isEqualTo(0);
  }
}
