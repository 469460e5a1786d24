package dev.dcigen.nr.ratematching;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.ConfigException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransportBlockSizeTest {
  private static TransportBlockSize.Builder allocation(
      int blocks, int elements, double rate, int order, int layers) {
    return TransportBlockSize.builder()
        .resourceBlocks(blocks)
        .resourceElementsPerBlock(elements)
        .codeRate(CodeRate.per1024(rate))
        .modulationOrder(order)
        .layers(layers);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          N_info 0.70 is raised to 24               |   1 |  12 |    30 | 2 | 1 |      24
          N_info 309.4, quantized to 304            |  10 | 132 |   120 | 2 | 1 |     304
          N_info 200 takes the next entry           |   2 | 100 |   512 | 2 | 1 |     208
          N_info 1000 stays with n = 3              |  10 | 100 |   512 | 2 | 1 |    1032
          N_info 3824, quantized to 3808            | 239 |  16 |   512 | 2 | 1 |    3824
          N_info 3825, rounded to 3776, then 3840   |  51 |  75 |   512 | 2 | 1 |    3840
          N_info 5080 ties at 39.5 x 128 and is up  | 127 |  40 |   512 | 2 | 1 |    5120
          N_info 5208 ties at 40.5 x 128 and is up  |  42 | 124 |   512 | 2 | 1 |    5248
          rate 1/4 splits 5120 into 2 blocks        | 127 |  80 |   256 | 2 | 1 |    5128
          N_info 8424, rounded to 8448, in 2 blocks |  54 | 156 |   512 | 2 | 1 |    8456
          only 156 of 168 elements count            |  54 | 168 |   512 | 2 | 1 |    8456
          N_info 5332.03 at a rate with a half      |  10 | 100 | 682.5 | 8 | 1 |    5248
          the widest carrier has 152 blocks         | 273 | 156 |   948 | 8 | 4 | 1277992
          """)
  void followsSteps1To4(
      String why, int blocks, int elements, double rate, int order, int layers, int size) {
    assertWithMessage(why)
        .that(allocation(blocks, elements, rate, order, layers).bits())
        .isEqualTo(size);
  }

  @Test
  void scalingAndSlotsMultiplyTheInformationBits() {
    // N_info is 1000; 500 is quantized to 496, 250 to 248, and 4000 to 3968.
    assertThat(allocation(10, 100, 512, 2, 1).tbScaling(1).bits()).isEqualTo(504);
    assertThat(allocation(10, 100, 512, 2, 1).tbScaling(2).bits()).isEqualTo(256);
    assertThat(allocation(10, 100, 512, 2, 1).slots(4).bits()).isEqualTo(3968);
  }

  @Test
  void everySizeIsWholeBytesInEqualCodeBlocks() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double rate = random.nextInt(60, 1897) / 2.0;
      int size =
          allocation(
                  random.nextInt(1, 276),
                  random.nextInt(1, 169),
                  rate,
                  2 * random.nextInt(1, 6),
                  random.nextInt(1, 5))
              .bits();
      CodeBlocks blocks = CodeBlocks.of(size, CodeRate.per1024(rate));
      assertThat((size + 24) % (8 * blocks.count())).isEqualTo(0);
      assertThat(blocks.count() * blocks.blockSize()).isAtLeast(size + 16);
    }
  }

  @Test
  void badInputIsRefusedByName() {
    assertThat(assertThrows(ConfigException.class, () -> allocation(276, 1, 30, 2, 1)))
        .hasMessageThat()
        .isEqualTo("resourceBlocks is 276, not in 1..275");
    assertThrows(ConfigException.class, () -> allocation(1, 1, 30, 3, 1));
    assertThrows(ConfigException.class, () -> allocation(1, 1, 30, 2, 1).tbScaling(3));
    assertThat(
            assertThrows(ConfigException.class, () -> TransportBlockSize.builder().bits())
                .missingKey())
        .hasValue("resourceElementsPerBlock");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.92578125, 682.25, 1024, Double.NaN})
  void aRateThatNoTableCouldHoldIsRefused(double rate) {
    assertThrows(ConfigException.class, () -> CodeRate.per1024(rate));
  }
}
