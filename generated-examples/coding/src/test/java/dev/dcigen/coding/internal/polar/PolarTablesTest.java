package dev.dcigen.coding.internal.polar;

import static com.google.common.truth.Truth.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolarTablesTest {
  @Test
  void eachTableIsAPermutation() {
    isPermutation(164, i -> PolarTables.INPUT_INTERLEAVER[i]);
    isPermutation(32, i -> PolarTables.SUB_BLOCK_INTERLEAVER[i]);
    isPermutation(1024, i -> PolarTables.SEQUENCE[i]);
  }

  @Test
  void anInputIsMoreReliableThanOneWhoseIndexLacksOneOfItsBits() {
    Set<Integer> earlier = new HashSet<>();
    for (int input : PolarTables.SEQUENCE) {
      earlier.add(input);
      for (int bit = 1; bit < 1024; bit *= 2) {
        assertThat(earlier).contains(input & ~bit);
      }
    }
  }

  @Test
  void theSubBlockInterleaverIsSymmetric() {
    for (int i = 0; i < 32; i++) {
      assertThat(PolarTables.SUB_BLOCK_INTERLEAVER[i] + PolarTables.SUB_BLOCK_INTERLEAVER[31 - i])
          .isEqualTo(31);
    }
  }

  private static void isPermutation(int size, IntUnaryOperator table) {
    assertThat(IntStream.range(0, size).map(table).sorted().toArray())
        .isEqualTo(IntStream.range(0, size).toArray());
  }
}
