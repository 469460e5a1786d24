package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.cli.io.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorsTest {
  private static String vectors(String name) throws IOException {
    try (InputStream in = VectorsTest.class.getResourceAsStream("/vectors/" + name + ".jsonl")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static Run check(
      String command, String input, BiConsumer<Map<String, Object>, Map<String, Object>> check) {
    Run run = Run.fed(input, command + " --batch -");
    run.ok();
    List<Map<String, Object>> vectors = input.lines().map(Run::parse).toList();
    List<Map<String, Object>> answers = run.lines();
    assertThat(vectors).isNotEmpty();
    assertThat(answers).hasSize(vectors.size());
    for (int i = 0; i < vectors.size(); i++) {
      assertThat(answers.get(i).get("id")).isEqualTo(vectors.get(i).get("id"));
      check.accept(vectors.get(i), answers.get(i));
    }
    return run;
  }

  private static BiConsumer<Map<String, Object>, Map<String, Object>> same(String key) {
    return (vector, answer) ->
        assertWithMessage("%s", vector.get("id")).that(answer.get(key)).isEqualTo(vector.get(key));
  }

  private static BiConsumer<Map<String, Object>, Map<String, Object>> includes(String key) {
    return (vector, answer) ->
        assertWithMessage("%s", vector.get("id"))
            .that((Map<?, ?>) answer.get(key))
            .containsAtLeastEntriesIn((Map<?, ?>) vector.get(key));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fallback", "scheduling", "compact"})
  void payloadsDecodeAndWhatWasDecodedEncodesAgain(String name) throws IOException {
    StringBuilder decoded = new StringBuilder();
    check(
        "decode",
        vectors(name),
        includes("fields")
            .andThen(same("format"))
            .andThen(same("variant"))
            .andThen(same("payload"))
            .andThen(
                (vector, answer) -> {
                  answer.put("config", vector.get("config"));
                  decoded.append(JsonWriter.line(answer)).append('\n');
                }));
    check("encode", decoded.toString(), same("payload"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fallback", "scheduling", "compact"})
  void fieldsEncode(String name) throws IOException {
    check("encode", vectors(name), same("payload"));
  }

  @Test
  void sizeAndIdentifierPickTheFormat() throws IOException {
    String named = vectors("scheduling");
    List<Map<String, Object>> vectors = named.lines().map(Run::parse).toList();
    Iterator<Map<String, Object>> expected = vectors.iterator();
    check(
        "decode",
        named.replaceAll("\"format\":\"[^\"]*\",", ""),
        (unnamed, answer) -> {
          assertThat(unnamed).doesNotContainKey("format");
          same("format").andThen(includes("fields")).accept(expected.next(), answer);
        });
  }

  @Test
  void sizesAreAligned() throws IOException {
    check("sizes", vectors("sizes"), same("sizes"));
  }

  @Test
  void meaningsAreGiven() throws IOException {
    check("decode", vectors("meanings"), includes("meaning"));
  }

  @Test
  void crcsAreAttachedAndRntisRecovered() throws IOException {
    check("crc", vectors("crc"), same("crc"));
    check(
        "crc",
        vectors("crc").replace("rntiValue", "expected"),
        (vector, answer) -> assertThat(answer.get("rntiValue")).isEqualTo(vector.get("expected")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdcch", "uci"})
  void codedBitsServeBothWays(String name) throws IOException {
    check(name + " encode", vectors(name), same("coded"));
    check(name + " decode", vectors(name), same("payload").andThen(same("rntiValue")));
  }

  @Test
  void aCellsDcisAreFoundBlindlyAndEncodedFromTheirFields() throws IOException {
    List<Map<String, Object>> cells =
        vectors("pdcch")
            .lines()
            .map(Run::parse)
            .filter(line -> line.containsKey("config"))
            .toList();
    assertThat(cells).hasSize(14);
    for (List<String> unknown :
        List.of(List.of("size", "format"), List.of("size", "format", "rnti", "rntiValue"))) {
      List<Map<String, Object>> answers = answers("pdcch decode", cells, unknown);
      for (int i = 0; i < cells.size(); i++) {
        includes("fields")
            .andThen(same("format"))
            .andThen(same("rntiValue"))
            .accept(cells.get(i), answers.get(i));
      }
    }
    List<Map<String, Object>> encoded = answers("pdcch encode", cells, List.of("payload"));
    for (int i = 0; i < cells.size(); i++) {
      same("coded").accept(cells.get(i), encoded.get(i));
    }
  }

  private static List<Map<String, Object>> answers(
      String command, List<Map<String, Object>> vectors, List<String> leftOut) {
    StringBuilder input = new StringBuilder();
    for (Map<String, Object> vector : vectors) {
      Map<String, Object> line = new HashMap<>(vector);
      leftOut.forEach(line::remove);
      input.append(JsonWriter.line(line)).append('\n');
    }
    return Run.fed(input.toString(), command + " --batch -").lines();
  }
}
