package dev.dcigen.processor.review;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectoryTest {
  private static final String FIRST =
      """
      /** The first table. */ @FieldTable(name = "first")
      interface First { /** A step. */ @Repeat(count = "2") @Field(width = "n + 1") int step(int n); }""";
  private static final String SECOND =
      "interface Outer { @FieldTable(name = \"second\") interface Second { @Field(bits = 2) int a(); } }";

  private Build build;

  @BeforeEach
  void start(@TempDir Path root) {
    build = new Build(root);
  }

  private List<String> listed() throws IOException {
    return Pattern.compile("href=\"([^\"]*)\\.html\"")
        .matcher(build.page("index.html"))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void indexStaysCompleteAfterAPartialRecompile(boolean seesItsClasses) throws IOException {
    build.compile(FIRST, SECOND);
    build.seesItsClasses = seesItsClasses;
    build.compile(FIRST.replace("The first", "The changed"));

    assertThat(listed()).containsExactly("p.First", "p.Outer.Second").inOrder();
    assertThat(build.page("index.html")).contains("The changed table.");
  }

  @Test
  void pageOfARemovedTableGoesAndTheUsersFilesStay() throws IOException {
    build.compile(FIRST, SECOND);
    Path notes = Files.writeString(build.review.resolve("notes.html"), "mine");
    Path copy =
        Files.copy(build.review.resolve("p.First.html"), build.review.resolve("before.html"));
    build.compile(FIRST, "interface Outer { interface Second {} }");

    assertThat(listed()).containsExactly("p.First");
    assertThat(Files.exists(build.review.resolve("p.Outer.Second.html"))).isFalse();
    assertThat(Files.exists(build.review.resolve("p.Outer.Second.txt"))).isFalse();
    assertThat(Files.readString(notes)).isEqualTo("mine");
    assertThat(Files.exists(copy)).isTrue();
  }

  /** What Gradle does for an aggregating processor. */
  @Test
  void classFileGivesTheSameCodeAndPageAsItsSource() throws IOException {
    build.compile(FIRST, SECOND);
    String codec = build.generated("FirstCodec");
    String page = build.page("p.First.html");
    for (Path directory : List.of(build.classes.resolve("p"), build.root.resolve("generated/p"))) {
      try (Stream<Path> files = Files.list(directory)) {
        for (Path file : files.filter(path -> !path.endsWith("First.class")).toList()) {
          Files.delete(file);
        }
      }
    }

    assertThat(build.run(List.of("p.First"), SECOND)).isEmpty();
    assertThat(build.generated("FirstCodec")).isEqualTo(codec);
    assertThat(build.page("p.First.html")).isEqualTo(page);
  }

  @Test
  void reorderedRowsAreNeverTakenFromAnEarlierCompilation() throws IOException {
    String table =
        "@FieldTable(name = \"t\") interface T { @Field(bits = 1) int %s(); @Field(bits = 1) int %s(); }";
    build.compile("/** Documented. */" + table.formatted("a", "b"));
    build.compile(table.formatted("b", "a"));

    assertThat(build.page("p.T.txt")).contains("b: 1\na: 1\n");
  }

  @Test
  void processorAggregatesOnlyWhileItWritesAnIndex() throws IOException {
    build.compile(SECOND);
    assertThat(build.processor.getSupportedOptions())
        .containsExactly("dcigen.review", "org.gradle.annotation.processing.aggregating");

    build.option = "";
    build.compile(SECOND);
    assertThat(build.processor.getSupportedOptions())
        .containsExactly("dcigen.review", "org.gradle.annotation.processing.isolating");
  }

  @Test
  void fileInPlaceOfTheDirectoryGivesOneError() throws IOException {
    Files.writeString(build.review, "mine");

    List<String> errors = build.run(List.of(), FIRST, SECOND);
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).containsMatch("cannot use the review directory.*Not a directory");
  }

  @Test
  void optionWithoutADirectoryGivesOneError() throws IOException {
    build.option = "-Adcigen.review";

    assertThat(build.run(List.of(), FIRST))
        .containsExactly(
            "error: [dcigen] cannot use the review directory (none is named); name another with -Adcigen.review=<directory>");
  }

  @Test
  void usersOwnIndexIsNotOverwritten() throws IOException {
    Files.writeString(Files.createDirectories(build.review).resolve("index.html"), "mine");

    assertThat(build.run(List.of(), FIRST).toString())
        .contains("an index.html that dcigen did not write");
    assertThat(build.page("index.html")).isEqualTo("mine");
  }
}
