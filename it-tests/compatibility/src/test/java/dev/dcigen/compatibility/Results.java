package dev.dcigen.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a program or a command gave, as values by name. A later release may add names. */
record Results(Map<String, String> values) {
  private static final int SHOWN = 40;

  /** Reads lines of the form {@code name = value}. */
  static Results ofLines(String text) {
    return new Results(
        text.lines()
            .map(line -> line.split(" = ", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  /** These results but for those that {@code corrections.txt} lists as wrong in the release. */
  Results withoutCorrected(Release release) {
    return without(release, Disk.entries(Path.of("corrections.txt")));
  }

  Results without(Release release, List<String> corrections) {
    Map<String, String> kept = new HashMap<>(values);
    kept.keySet().removeIf(name -> corrections.contains(release.version() + " " + name));
    return new Results(kept);
  }

  /** Each of these results that {@code later} lacks, or has with another value. */
  List<String> lostIn(Results later) {
    return values.keySet().stream()
        .filter(name -> !values.get(name).equals(later.values.get(name)))
        .sorted()
        .map(
            name ->
                name
                    + ": was "
                    + values.get(name)
                    + ", is "
                    + later.values.getOrDefault(name, "missing"))
        .toList();
  }

  void assertKeptIn(Results later) {
    assertThat(values).isNotEmpty();
    List<String> lost = lostIn(later);
    String first = lost.stream().limit(SHOWN).collect(Collectors.joining("\n"));
    assertWithMessage("results that changed:\n%s", first).that(lost.size()).isEqualTo(0);
  }
}
