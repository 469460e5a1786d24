package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.ConfigKey;
import dev.dcigen.runtime.ConfigSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A misspelt name is never found in a dump, and its key keeps the default without a word. */
final class ParameterCoverageTest {
  private static final Path MAPPERS = Path.of("src/main/java/dev/dcigen/rrc/internal/map");

  /** Its cell group sets every key, but no test looks at the values. */
  private static final String WITHOUT_VALUES = "RichDumps.java";

  /** Its list has only the starts of names. */
  private static final String WITH_STARTS = "Unmapped.java";

  private static final String NAME = "[a-z][A-Za-z0-9]*(?:-[A-Za-z0-9]+)*";
  private static final Pattern LITERAL = Pattern.compile("(?<=\")" + NAME + "(?=\")");
  private static final Pattern LOOK_UP =
      Pattern.compile(
          "(?<!overrides|settings)\\.(?:at|find|findAll|get|has|item|pick|require|setup)\\([^()]*");

  /** A comment, or a key by itself in quotes. */
  private static final Pattern NO_DUMP = Pattern.compile("(?m)^ *(//|/?\\*|#).*|" + LITERAL);

  /** A word of a dump, unlike a step of a dotted key. */
  private static final Pattern IN_A_DUMP = Pattern.compile("(?<![\\w.-])" + NAME + "(?![\\w.-])");

  @Test
  void eachParameterThatAMapperNamesIsInTheDumpOfATest() throws IOException {
    Set<String> tested =
        new TreeSet<>(matches(IN_A_DUMP, RichDumps.SIDELINK + RichDumps.SIB20 + RichDumps.MCCH));
    for (Path file : files(Path.of("src/test"))) {
      if (!file.endsWith(WITHOUT_VALUES) && file.toString().matches(".*\\.(java|csv)")) {
        tested.addAll(matches(IN_A_DUMP, NO_DUMP.matcher(Files.readString(file)).replaceAll("")));
      }
    }
    Set<String> untested = new TreeSet<>();
    for (Path file : files(MAPPERS)) {
      Set<String> names = parameters(Files.readString(file));
      names.removeAll(tested);
      if (file.endsWith(WITH_STARTS)) {
        names.removeIf(start -> tested.stream().anyMatch(name -> name.startsWith(start)));
      }
      untested.addAll(names);
    }
    assertWithMessage("Parameters without a test. Give each a row in src/test/resources/parameters")
        .that(untested)
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Release18Names.java", "csi/ReportNames.java"})
  void eachLaterParameterThatCountsAsMappedIsReadByAMapper(String names) throws IOException {
    Set<String> read = new TreeSet<>();
    for (Path file : files(MAPPERS)) {
      read.addAll(matches(LITERAL, Files.readString(file)));
    }
    String table = Files.readString(MAPPERS.resolve(names)).split("\"\"\"", -1)[1];
    List<String> listed =
        matches(IN_A_DUMP, table).stream().filter(name -> name.matches(".*-[rv]18\\d*")).toList();

    assertWithMessage("names in the table").that(listed).isNotEmpty();
    read.addAll(
        List.of("common-r18", "commonSearchSpaceListExt-r18")); // They only hold one that is read.
    assertWithMessage("names that mappers read")
        .that(read)
        .containsAtLeastElementsIn(Set.copyOf(listed));
  }

  @Test
  void noMapperPutsANameTogether() throws IOException {
    for (Path file : files(MAPPERS)) {
      assertWithMessage("Write each name of %s in full, so that it can be found", file)
          .that(
              matches(LOOK_UP, Files.readString(file)).stream()
                  .filter(call -> call.contains("\" +") || call.contains("+ \""))
                  .toList())
          .isEmpty();
    }
  }

  /** What a source looks up, and each other name in it that is neither a key nor a key's value. */
  private static Set<String> parameters(String source) {
    Set<String> names = new TreeSet<>(matches(LITERAL, source));
    removeKeys(names, ImmutableCellConfig.schema());
    removeKeys(names, ImmutableCsiConfig.schema());
    matches(LOOK_UP, source).forEach(call -> names.addAll(matches(LITERAL, call)));
    return names;
  }

  private static void removeKeys(Set<String> names, ConfigSchema<?> schema) {
    for (ConfigKey key : schema.keys()) {
      names.remove(key.name());
      List.of(key.range().split("[ ,]+")).forEach(names::remove);
      key.group().ifPresent(group -> removeKeys(names, group));
    }
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
