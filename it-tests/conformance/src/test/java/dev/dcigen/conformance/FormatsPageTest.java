package dev.dcigen.conformance;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.nr.Formats;
import dev.dcigen.runtime.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Keeps docs/formats.md in step with the tables and the vectors. */
class FormatsPageTest {
  private static final Path PAGE = Path.of("../../docs/formats.md");

  @Test
  void thePageListsEveryTableWithItsClauseRntisInterfaceAndEvidence() throws IOException {
    List<String> expected = new ArrayList<>();
    Map<Table<?>, Map<String, Integer>> sources = sources();
    for (Table<?> table : Formats.standard().tables()) {
      Map<String, Integer> counts = sources.getOrDefault(table, Map.of());
      int all = counts.values().stream().mapToInt(Integer::intValue).sum();
      int outside = all - counts.getOrDefault("model", 0);
      expected.add(
          "| %s | %s | %s | `%s` | %s |"
              .formatted(
                  table.name(),
                  table.clause(),
                  table.rntis().isEmpty() ? "none" : String.join(", ", table.rntis()),
                  table.type().getName().substring("dev.dcigen.nr.".length()),
                  all == 0 ? "no vectors" : outside + " of " + all + " vectors"));
    }
    List<String> listed =
        Files.readAllLines(PAGE).stream()
            .dropWhile(line -> !line.startsWith("| Format | Clause |"))
            .skip(2)
            .takeWhile(line -> line.startsWith("|"))
            .toList();
    assertThat(String.join("\n", listed)).isEqualTo(String.join("\n", expected));
  }

  private static Map<Table<?>, Map<String, Integer>> sources() {
    Map<Table<?>, Map<String, Integer>> sources = new HashMap<>();
    for (Vector vector : Vector.read(DciVectorsTest.PAYLOADS)) {
      sources
          .computeIfAbsent(vector.table(), unused -> new HashMap<>())
          .merge(vector.text("source"), 1, Integer::sum);
    }
    return sources;
  }
}
