package dev.dcigen.nr.ratematching;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.ConfigException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeBlocksTest {
  @ParameterizedTest
  @CsvSource({
    // A, rate, base graph, C, Z_c, K, N
    "24, 948, 2, 1, 7, 70, 350", // 40 / 6
    "176, 120, 2, 1, 32, 320, 1600", // 192 / 6
    "184, 120, 2, 1, 26, 260, 1300", // 200 / 8
    "288, 948, 2, 1, 40, 400, 2000", // 304 / 8
    "304, 948, 1, 1, 15, 330, 990", // 320 / 22
    "528, 120, 2, 1, 72, 720, 3600", // 544 / 8
    "552, 120, 2, 1, 64, 640, 3200", // 568 / 9
    "640, 120, 2, 1, 72, 720, 3600", // 656 / 10
    "3824, 686, 2, 1, 384, 3840, 19200", // 0.67 is 686.08 / 1024
    "3824, 686.5, 1, 1, 176, 3872, 11616", // 3840 / 22
    "3848, 256, 2, 2, 208, 2080, 10400", // (3872 + 48) / 2 / 10
    "3848, 256.5, 1, 1, 176, 3872, 11616", // 3872 / 22
    "8424, 512, 1, 1, 384, 8448, 25344", // 8448 / 22
    "8456, 512, 1, 2, 208, 4576, 13728", // (8480 + 48) / 2 / 22
    "1277992, 948, 1, 152, 384, 8448, 25344", // 8432 / 22
  })
  void segments(int size, double rate, int graph, int count, int lifting, int k, int n) {
    CodeBlocks blocks = CodeBlocks.of(size, CodeRate.per1024(rate));
    assertThat(
            List.of(
                blocks.baseGraph(),
                blocks.count(),
                blocks.liftingSize(),
                blocks.blockSize(),
                blocks.encodedSize()))
        .isEqualTo(List.of(graph, count, lifting, k, n));
  }

  @Test
  void aSizeThatDoesNotDivideIsRefused() {
    assertThat(
            assertThrows(ConfigException.class, () -> CodeBlocks.of(8457, CodeRate.per1024(682.5))))
        .hasMessageThat()
        .startsWith("8457 bits are no transport block size at rate 682.5/1024");
  }
}
