package dev.dcigen.coding;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.runtime.BitString;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UciCodeTest {
  private final Random random = new Random(2);

  @Test
  void parityChecksAtTheirBounds() {
    for (int size = 12; size <= 19; size++) {
      int k = size + 6;
      check(size, k + 3);
      around(size, 32, 36, 16 * k / 9, 16 * k / 7, 64, k + 189, 256);
    }
  }

  @Test
  void eachBoundOfLengthAndRateMatching() {
    for (int n = 64; n <= 1024; n *= 2) {
      around(Math.max(20, n / 5), n / 2 * 9 / 8, 3 * n / 4, n);
      for (int k : new int[] {n / 8, 7 * n / 20, 11 * n / 35}) {
        for (int size = Math.max(20, k - 11); size <= k - 10; size++) {
          around(size, 16 * k / 9, 16 * k / 7, n);
        }
      }
    }
    check(20, 31);
    check(20, 8192);
  }

  @Test
  void segmentationAtItsBounds() {
    for (int size : new int[] {359, 360, 361, 1012, 1013, 1014}) {
      around(size, 1088);
    }
    check(1012, 1023);
    check(1013, 1036);
    check(1705, 1728);
    check(1706, 16385);
  }

  @Test
  void seededSizes() {
    for (int i = 0; i < 30; i++) {
      int size = 12 + random.nextInt(i % 2 == 0 ? 100 : 1695);
      check(size, size + 23 + random.nextInt(3 * size));
    }
  }

  @Test
  void aBlockThatFailsSpoilsThePayload() {
    UciCode code = UciCode.of(400, 1200);
    BitString coded = code.newEncoder().encode(Samples.payload(400, random));
    for (int first : new int[] {0, 600}) {
      float[] llrs = Samples.llrs(coded, 1);
      for (int i = first; i < first + 600; i++) {
        llrs[i] = (float) random.nextGaussian();
      }
      assertThat(code.newDecoder().decode(llrs).verdict()).isEqualTo(Verdict.CRC_FAILED);
      Arrays.fill(llrs, first, first + 600, 0);
      assertThat(code.newDecoder().decode(llrs).hasPayload()).isFalse();
    }
  }

  private void around(int size, int... codedBits) {
    for (int bound : codedBits) {
      for (int e = bound - 1; e <= bound + 1; e++) {
        check(size, e);
      }
    }
  }

  private void check(int size, int codedBits) {
    UciCode code = UciCode.of(size, codedBits);
    UciEncoder encoder = code.newEncoder();
    encoder.encode(Samples.payload(size, random)); // It must leave nothing behind.
    BitString payload = Samples.payload(size, random);
    Map<String, String> expected = Reference.polarUci(payload.toString(), codedBits);
    assertWithMessage("%s", code)
        .that(Samples.byName(encoder.stages(payload)))
        .containsExactlyEntriesIn(expected)
        .inOrder();

    int init = random.nextInt() >>> 1;
    BitString coded = encoder.scrambling(init).encode(payload);
    assertWithMessage("%s", code)
        .that(coded.toString())
        .isEqualTo(Reference.scramble(expected.get("concatenated"), init));
    UciResult result = code.newDecoder(1).scrambling(init).decode(coded);
    assertWithMessage("%s", code).that(result.payload()).isEqualTo(payload);
  }
}
