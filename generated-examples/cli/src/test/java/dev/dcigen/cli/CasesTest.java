package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.cli.io.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whole commands with their model-labelled answers. Each line of a {@code cases.jsonl} has the
 * {@code arguments}, perhaps an {@code input}, and what must come of them.
 */
class CasesTest {
  private static final Path CASES = Path.of("src/test/cases");

  static List<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String group : List.of("dumps", "formats", "rrc")) {
      List<String> lines = Files.readAllLines(CASES.resolve(group).resolve("cases.jsonl"));
      for (int i = 0; i < lines.size(); i++) {
        cases.add(Arguments.of(group, i + 1, Run.parse(lines.get(i))));
      }
    }
    return cases;
  }

  @ParameterizedTest(name = "{0}/cases.jsonl:{1}")
  @MethodSource("cases")
  void eachGivesItsAnswer(String group, int line, Map<String, Object> expected) {
    Run run = run(CASES.resolve(group), expected);
    expected.forEach(
        (key, value) -> {
          switch (key) {
            case "why", "arguments", "input" -> {}
            case "sizes", "payload" -> assertThat(run.get(key)).isEqualTo(value);
            case "someSizes" -> assertIncludes(run.get("sizes"), value);
            case "fields", "meaning" -> assertIncludes(run.get(key), value);
            case "specialUses" ->
                assertThat(run.json().getOrDefault(key, List.of())).isEqualTo(value);
            case "warning" -> assertOneMatches((List<?>) run.get("warnings"), (List<?>) value);
            case "refusal" -> assertOneMatches(List.of(run.refusal()), (List<?>) value);
            case "without" ->
                ((List<?>) value)
                    .forEach(words -> assertThat(run.err()).doesNotContain((String) words));
            default -> throw new AssertionError("line " + line + " has the unknown key " + key);
          }
        });
  }

  private static Run run(Path folder, Map<String, Object> line) {
    List<Object> arguments = new ArrayList<>((List<?>) line.get("arguments"));
    for (int i = 1; i < arguments.size(); i++) {
      if (arguments.get(i - 1).equals("--config") && !arguments.get(i).equals("-")) {
        arguments.set(i, folder.resolve((String) arguments.get(i)));
      }
    }
    arguments.add("--json");
    String input = line.get("input") instanceof Map<?, ?> keys ? JsonWriter.line(keys) : "";
    return Run.fed(input, "", arguments.toArray());
  }

  private static void assertIncludes(Object actual, Object expected) {
    if (expected instanceof Map<?, ?> members && actual instanceof Map<?, ?> all) {
      assertThat(all.keySet()).containsAtLeastElementsIn(members.keySet());
      members.forEach((key, value) -> assertIncludes(all.get(key), value));
    } else {
      assertThat(actual).isEqualTo(expected);
    }
  }

  private static void assertOneMatches(List<?> sentences, List<?> patterns) {
    List<Object> left = new ArrayList<>(sentences);
    for (Object pattern : patterns) {
      left.removeIf(text -> !Pattern.compile("(?i)" + pattern).matcher((String) text).find());
    }
    assertWithMessage("those of %s with %s", sentences, patterns).that(left).isNotEmpty();
  }
}
