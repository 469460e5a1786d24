package dev.dcigen.conformance;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.dcigen.nr.Formats;
import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Table;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** One line of a vector file. */
public record Vector(Map<String, Object> json) {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .registerModule(
              new SimpleModule().addSerializer(BitString.class, ToStringSerializer.instance));

  /** The lines of these files, such as {@code fallback}. */
  public static List<Vector> read(String... files) {
    List<Vector> vectors = new ArrayList<>();
    for (String file : files) {
      try (BufferedReader lines =
          new BufferedReader(
              new InputStreamReader(
                  Vector.class.getResourceAsStream("/vectors/" + file + ".jsonl"),
                  StandardCharsets.UTF_8))) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          vectors.add(new Vector(JSON.readValue(line, new TypeReference<>() {})));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return vectors;
  }

  /** A test for each line of these files. */
  public static Stream<DynamicTest> each(Consumer<Vector> test, String... files) {
    return each(vector -> true, test, files);
  }

  /** A test for each of their lines that it suits. */
  public static Stream<DynamicTest> each(
      Predicate<Vector> suits, Consumer<Vector> test, String... files) {
    return read(files).stream()
        .filter(suits)
        .map(vector -> DynamicTest.dynamicTest(vector.text("id"), () -> test.accept(vector)));
  }

  /**
   * A value with its numbers as the JSON parser gives them, so that it compares with a vector's.
   */
  public static Object plain(Object value) {
    try {
      return JSON.readValue(JSON.writeValueAsString(value), Object.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text(String key) {
    return (String) json.get(key);
  }

  public int number(String key) {
    return (Integer) json.get(key);
  }

  @SuppressWarnings("unchecked")
  public Map<String, Object> object(String key) {
    return (Map<String, Object>) json.get(key);
  }

  /** The fields, with each entry of a list under its own name, such as {@code mcs[1]}. */
  public Map<String, Long> elements() {
    Map<String, Long> elements = new LinkedHashMap<>();
    object("fields")
        .forEach(
            (name, value) -> {
              if (!(value instanceof List<?> entries)) {
                elements.put(name, ((Number) value).longValue());
                return;
              }
              for (int i = 0; i < entries.size(); i++) {
                if (entries.get(i) instanceof Number entry) {
                  elements.put(name + "[" + i + "]", entry.longValue());
                }
              }
            });
    return elements;
  }

  public BitString bits(String key) {
    return BitString.parse(text(key));
  }

  public NrCell cell() {
    return NrCell.builder(ImmutableCellConfig.schema().bind(object("config"))).buildLazily();
  }

  public Rnti rnti() {
    return Stream.of(Rnti.values())
        .filter(rnti -> rnti.spelling().equals(text("rnti")))
        .findFirst()
        .orElseThrow();
  }

  public SearchSpace searchSpace() {
    return text("searchSpace").equals("ue") ? SearchSpace.UE : SearchSpace.COMMON;
  }

  /** Whether it is a DCI. An SCI has neither RNTI nor search space. */
  public boolean isDci() {
    return json.containsKey("rnti");
  }

  public Table<?> table() {
    return Formats.standard().get(text("format"), isDci() ? rnti() : Rnti.C);
  }

  public Codec<?> codec() {
    return isDci() ? cell().codec(table(), rnti(), searchSpace()) : cell().codec(table());
  }
}
