package dev.dcigen.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.processor.report.Warning;
import dev.dcigen.processor.testing.Compiled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** Compiles the reference's examples, and runs them: a line that ends in "// is x" must give x. */
final class TableLanguageDocsTest {
  private static final Path PAGE = Path.of("../docs/table-language.md");

  @Test
  void examplesCompileAndGiveWhatTheySay() throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    StringBuilder statements = new StringBuilder();
    Matcher block = Pattern.compile("(?s)```java\\R(.*?)```").matcher(Files.readString(PAGE));
    while (block.find()) {
      if (!block.group(1).startsWith("@")) {
        statements.append(block.group(1));
        continue;
      }
      for (String type : block.group(1).split("(?m)(?<=^})\\R+", -1)) {
        if (!type.isBlank()) {
          sources.add(Compiled.source(type.replaceFirst("(?s).*?interface (\\w+).*", "$1"), type));
        }
      }
    }
    Pattern claim = Pattern.compile("(?m)^(.*); +// is (.*)$");
    sources.add(
        Compiled.source(
            "Examples",
            """
        import dev.dcigen.runtime.JoinedCodec;
        import dev.dcigen.runtime.JoinedMessage;
        import java.util.Map;
        public class Examples {
          public static void run(List<String> results) { %s }
        }"""
                .formatted(
                    claim.matcher(statements).replaceAll("results.add(String.valueOf($1));"))));
    Compiled compiled = Compiled.of(sources);
    List<String> results = new ArrayList<>();
    compiled.call(compiled.type("Examples"), "run", results);
    assertThat(results).isNotEmpty();
    assertThat(results)
        .isEqualTo(claim.matcher(statements).results().map(line -> line.group(2)).toList());
  }

  @Test
  void everyWarningIsDescribed() throws IOException {
    String page = Files.readString(PAGE);
    for (Warning warning : Warning.values()) {
      assertThat(page)
          .contains("| `" + warning.name().toLowerCase(Locale.ROOT).replace('_', '-') + "` |");
    }
  }

  @Test
  void everyAnnotationAndFunctionIsDescribed() throws IOException {
    String page = Files.readString(PAGE);
    try (Stream<Path> files =
        Files.list(Path.of("../annotations/src/main/java/dev/dcigen/annotations"))) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("[A-Z]\\w+\\.java"))
          .forEach(name -> assertThat(page).contains("`@" + name.replace(".java", "")));
    }
    for (var function : dev.dcigen.processor.model.Function.values()) {
      assertThat(page).contains("`" + function.spelling() + "(");
    }
  }
}
