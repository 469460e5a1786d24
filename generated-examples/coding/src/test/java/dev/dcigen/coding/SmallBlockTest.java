package dev.dcigen.coding;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.runtime.BitString;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmallBlockTest {
  private final Random random = new Random(3);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 6, 8})
  void codedBitsAndPlaceholdersAreThoseOfTheText(int order) {
    for (int size = 1; size <= 11; size++) {
      for (int codedBits : new int[] {1, 5, 24, 31, 32, 33, 64, 65, 200}) {
        UciCode code = UciCode.of(size, codedBits, order);
        UciEncoder encoder = code.newEncoder();
        BitString payload = Samples.payload(size, random);
        String expected = Reference.smallUci(payload.toString(), codedBits, order);
        assertThat(code.withPlaceholders(encoder.encode(payload))).isEqualTo(expected);

        int init = random.nextInt() >>> 1;
        BitString scrambled = encoder.scrambling(init).encode(payload);
        assertThat(scrambled.toString()).isEqualTo(Reference.scramble(expected, init));
        if (codedBits >= 24) {
          UciResult result = code.newDecoder().scrambling(init).decode(scrambled);
          assertWithMessage("%s", code).that(result.payload()).isEqualTo(payload);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 7, 1",
    "1, 12, 4",
    "2, 5, 1",
    "2, 40, 6",
    "2, 1, 1",
    "3, 4, 2",
    "5, 3, 2",
    "5, 70, 2",
    "6, 32, 2",
    "7, 20, 2",
    "9, 45, 2",
    "11, 16, 2",
    "11, 20, 2",
    "11, 32, 2"
  })
  void decodingFindsWhatASearchOfAllPayloadsFinds(int size, int codedBits, int order) {
    List<String> codewords =
        IntStream.range(0, 1 << size)
            .mapToObj(value -> BitString.of(value, size).toString())
            .map(payload -> Reference.smallUci(payload, codedBits, order))
            .toList();
    UciDecoder decoder = UciCode.of(size, codedBits, order).newDecoder();
    for (int round = 0; round < 40; round++) {
      // Few levels make ties common.
      int largest = round % 2 == 0 ? 2 : 127;
      byte[] llrs = new byte[codedBits];
      for (int i = 0; i < codedBits; i++) {
        llrs[i] = (byte) (random.nextInt(2 * largest + 2) - largest - 1);
      }
      List<Integer> scores = codewords.stream().map(bits -> correlation(bits, llrs)).toList();
      int best = Collections.max(scores);
      UciResult result = decoder.decode(llrs);
      assertThat(scores.get((int) result.bestGuess().getLong(0, size))).isEqualTo(best);
      assertThat(result.hasPayload()).isEqualTo(Collections.frequency(scores, best) == 1);
    }
  }

  private static int correlation(String coded, byte[] llrs) {
    int sum = 0;
    for (int i = 0; i < llrs.length; i++) {
      char bit = coded.charAt(coded.charAt(i) == 'y' ? i - 1 : i);
      if (bit != 'x') {
        sum += bit == '0' ? llrs[i] : -llrs[i];
      }
    }
    return sum;
  }

  @Test
  void aScrambledYCountsForTheBitBefore() {
    UciCode code = UciCode.of(1, 2, 2);
    for (int init = 0; init < 16; init++) {
      float[] llrs = Samples.llrs(code.newEncoder().scrambling(init).encode(BitString.of(1, 1)), 1);
      llrs[0] = 0;
      assertThat(code.newDecoder().scrambling(init).decode(llrs).payload().get(0)).isTrue();
    }
  }

  @Test
  void anXIsNoSignal() {
    UciResult result = UciCode.of(1, 4, 4).newDecoder().decode(new float[] {0, 0, -9, -9});
    assertThat(result.verdict()).isEqualTo(Verdict.NO_SIGNAL);
  }

  @ParameterizedTest
  @ValueSource(floats = {0x1p50f, Float.MAX_VALUE, Float.POSITIVE_INFINITY})
  void smallLlrsCountBesideAHugeOne(float huge) {
    UciCode code = UciCode.of(11, 32);
    BitString payload = Samples.payload(11, random);
    float[] llrs = Samples.llrs(code.newEncoder().encode(payload), 0.01f);
    llrs[3] = Math.copySign(huge, llrs[3]);
    llrs[20] = -llrs[20];
    assertThat(code.newDecoder().decode(llrs).payload()).isEqualTo(payload);
  }
}
