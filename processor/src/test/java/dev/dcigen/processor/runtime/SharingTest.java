package dev.dcigen.processor.runtime;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.sun.management.ThreadMXBean;
import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.processor.testing.Weather;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.CodecFamily;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Codecs can be shared between threads, and their readers and writers allocate nothing. */
final class SharingTest {
  private static final Map<String, Object> KEYS =
      Map.of("sensors", 5, "mast.height", 10, "gauges", "3,70");
  private static final int THREADS = 8;

  private static List<Codec<?>> codecs() {
    return List.of(
        (Codec<?>) Weather.of("Reading", KEYS),
        Weather.COMPILED.pinned("RoofReading"),
        (Codec<?>) Weather.of("History", KEYS),
        Weather.COMPILED.pinned("DayHistory"));
  }

  @SuppressWarnings("unchecked") // The interfaces are not on the tests' class path.
  private static CodecFamily<Message, ?> family() {
    return (CodecFamily<Message, ?>) Weather.of("Detail", KEYS);
  }

  @Test
  void aTableNamesTheFieldsOfItsInputThatItReads() {
    Codec<?> reading = codecs().get(0);
    Codec<?> detail = family().codec(reading.builder().build());
    assertThat(detail.descriptor().inputFields()).containsExactly("sensor", "wind");
    assertThat(reading.descriptor().inputFields()).isEmpty();
  }

  /** The first bit is 1, as the constant of {@code Reading} is. */
  private static BitString payload(Random random, int size) {
    byte[] bytes = new byte[size];
    random.nextBytes(bytes);
    bytes[0] |= (byte) 0x80;
    return BitString.fromBytes(bytes, 0, size);
  }

  private static List<String> answers(List<Codec<?>> codecs, CodecFamily<Message, ?> family) {
    Random random = new Random(1);
    List<String> answers = new ArrayList<>();
    for (int k = 0; k < 300; k++) {
      for (Codec<?> codec : codecs) {
        BitString payload = payload(random, codec.size());
        MessageBuilder<?> builder = codec.builder();
        codec.decode(payload).toMap().forEach(builder::set);
        answers.add(
            codec.reader().read(payload.toBytes(), 0, codec.size())
                + " "
                + builder.build().toBits());
      }
      Codec<?> detail = family.codec(codecs.get(0).decode(payload(random, codecs.get(0).size())));
      answers.add(detail.decode(payload(random, detail.size())).toString());
    }
    return answers;
  }

  @Test
  void manyThreadsGetTheAnswersOfOne() throws Exception {
    List<String> expected = answers(codecs(), family());
    List<Codec<?>> codecs = codecs();
    CodecFamily<Message, ?> family = family();
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<List<String>> task =
        () -> {
          start.await();
          return answers(codecs, family);
        };
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<List<String>> result : threads.invokeAll(Collections.nCopies(THREADS, task))) {
        assertThat(result.get()).isEqualTo(expected);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void readersWritersAndFamiliesAllocateNothing() {
    Compiled compiled =
        Compiled.of(
            Stream.concat(
                    Weather.sources().stream(),
                    Stream.of(
                        com.google.testing.compile.JavaFileObjects.forResource(
                            "weather/p/Loops.java")))
                .toList());
    Object config =
        ((ConfigSchema<?>) compiled.call(compiled.type("ImmutableStation"), "schema")).bind(KEYS);
    Map<?, ?> loops = (Map<?, ?>) compiled.call(compiled.type("Loops"), "all", config);
    assertThat(loops).hasSize(5);
    loops.forEach(
        (name, loop) ->
            assertWithMessage(name.toString()).that(allocated((Runnable) loop)).isEqualTo(0));
    List<Object> kept = new ArrayList<>();
    assertThat(allocated(() -> kept.add(new long[1]))).isGreaterThan(0);
  }

  /**
   * The least of a few short runs: too short for escape analysis, while linking spoils only the
   * first.
   */
  private static long allocated(Runnable loop) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int run = 0; run < 5; run++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int k = 0; k < 8; k++) {
        loop.run();
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }
}
