package dev.dcigen.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.processor.testing.Weather;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Shows each change of the generated code as a diff. {@code -Dupdate} rewrites the golden files.
 */
final class GeneratedSourceTest {
  private static Map<String, String> sources(Compiled compiled) {
    Map<String, String> sources = new TreeMap<>();
    compiled
        .files(JavaFileObject.Kind.SOURCE)
        .forEach((path, bytes) -> sources.put(path, new String(bytes, StandardCharsets.UTF_8)));
    return sources;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ImmutableMast", "ReadingTable", "ReadingBoundCodec", "RoofReadingCodec"})
  void generatedSourceIsTheGoldenFile(String name) throws IOException {
    String generated = sources(Weather.COMPILED).get("p/" + name + ".java");
    Path golden = Path.of("src/test/resources/weather/golden", name + ".java.txt");
    if (System.getProperty("update") != null) {
      Files.writeString(golden, generated);
    }
    assertWithMessage("%s (-Dupdate rewrites it)", golden)
        .that(generated)
        .isEqualTo(Files.readString(golden).replace("\r\n", "\n"));
  }

  @Test
  void sourceDependsOnNeitherTheRunNorTheOrderOfFiles() {
    List<JavaFileObject> reversed = new ArrayList<>(Weather.sources());
    Collections.reverse(reversed);
    assertThat(sources(Compiled.of(Compiled.javac(List.of(), "-proc:only").compile(reversed))))
        .isEqualTo(sources(Weather.COMPILED));
  }
}
