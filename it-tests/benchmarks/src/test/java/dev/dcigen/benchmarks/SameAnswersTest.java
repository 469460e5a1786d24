package dev.dcigen.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A ratio means something only where all implementations do the same job. */
class SameAnswersTest {
  @Test
  void decodersOf1_0Agree() {
    assertAgree(
        Format1_0Benchmark::new,
        Format1_0Benchmark::decode1_0HandWritten,
        List.of(
            Format1_0Benchmark::decode1_0Pinned,
            Format1_0Benchmark::decode1_0Bound,
            Format1_0Benchmark::decode1_0Kaitai));
  }

  @Test
  void decodersOf1_0AgreeOnPdcchOrders() {
    Supplier<Format1_0Benchmark> orders =
        () -> {
          Format1_0Benchmark benchmark = new Format1_0Benchmark();
          for (int offset = 0; offset < benchmark.input.length; offset += Payloads.STRIDE) {
            benchmark.input[offset] = (byte) 0xff;
            benchmark.input[offset + 1] |= (byte) 0xf0;
          }
          return benchmark;
        };
    assertAgree(
        orders,
        Format1_0Benchmark::decode1_0HandWritten,
        List.of(
            Format1_0Benchmark::decode1_0Pinned,
            Format1_0Benchmark::decode1_0Bound,
            Format1_0Benchmark::decode1_0Kaitai));
  }

  @Test
  void decodersOf1_1Agree() {
    assertAgree(
        Format1_1Benchmark::new,
        Format1_1Benchmark::decode1_1HandWritten,
        List.of(
            Format1_1Benchmark::decode1_1Pinned,
            Format1_1Benchmark::decode1_1Bound,
            Format1_1Benchmark::decode1_1Kaitai));
  }

  @Test
  void encodersOf1_0GiveBackThePayloadsAndCheckRanges() {
    for (ToIntFunction<Format1_0Benchmark> encode :
        List.<ToIntFunction<Format1_0Benchmark>>of(
            Format1_0Benchmark::encode1_0HandWritten,
            Format1_0Benchmark::encode1_0Pinned,
            Format1_0Benchmark::encode1_0Bound)) {
      Format1_0Benchmark benchmark = new Format1_0Benchmark();
      IntStream.range(0, Payloads.COUNT)
          .forEach(i -> assertThat(encode.applyAsInt(benchmark)).isEqualTo(39));
      assertThat(benchmark.output).isEqualTo(benchmark.input);
      benchmark.grants[1].mcs = 32;
      assertThrows(IllegalArgumentException.class, () -> encode.applyAsInt(benchmark));
    }
  }

  @Test
  void encodersOf1_1GiveBackThePayloadsAndCheckRanges() {
    for (ToIntFunction<Format1_1Benchmark> encode :
        List.<ToIntFunction<Format1_1Benchmark>>of(
            Format1_1Benchmark::encode1_1HandWritten,
            Format1_1Benchmark::encode1_1Pinned,
            Format1_1Benchmark::encode1_1Bound)) {
      Format1_1Benchmark benchmark = new Format1_1Benchmark();
      IntStream.range(0, Payloads.COUNT)
          .forEach(i -> assertThat(encode.applyAsInt(benchmark)).isEqualTo(89));
      assertThat(benchmark.output).isEqualTo(benchmark.input);
      benchmark.grants[1].cbgti = -1;
      assertThrows(IllegalArgumentException.class, () -> encode.applyAsInt(benchmark));
    }
  }

  @Test
  void decodersCheckTheLength() {
    Format1_1Benchmark benchmark = new Format1_1Benchmark();
    benchmark.bits = 88;
    assertThrows(IllegalArgumentException.class, benchmark::decode1_1HandWritten);
    assertThrows(IllegalArgumentException.class, benchmark::decode1_1Pinned);
    assertThrows(IllegalArgumentException.class, benchmark::decode1_1Bound);
    assertThrows(IllegalArgumentException.class, benchmark::decode1_1Kaitai);
  }

  private static <B> void assertAgree(
      Supplier<B> state, Function<B, Grant> baseline, List<Function<B, Grant>> others) {
    for (Function<B, Grant> other : others) {
      B expected = state.get();
      B actual = state.get();
      for (int i = 0; i < Payloads.COUNT; i++) {
        assertThat(fields(other.apply(actual))).isEqualTo(fields(baseline.apply(expected)));
      }
    }
  }

  private static Map<String, Integer> fields(Grant grant) {
    Map<String, Integer> fields = new TreeMap<>();
    for (Field field : Grant.class.getDeclaredFields()) {
      try {
        fields.put(field.getName(), field.getInt(grant));
      } catch (IllegalAccessException e) {
        throw new LinkageError(field.toString(), e);
      }
    }
    return fields;
  }
}
