package dev.dcigen.processor.growth;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A vendor's configuration, compiled once, beside a later base. */
class GrownConfigTest {
  private static final String BASE =
      "@Config %s public interface Base { @Key(max = 3) int n(); %s }";
  private static final String STANDARD =
      "@FieldTable(name = \"s\", config = Base.class) public interface Standard { @Field(width = \"%s\") int x(); }";

  private Jars jars;
  private Path vendor;

  @BeforeEach
  void compileTheVendor(@TempDir Path folder) {
    jars = new Jars(folder);
    vendor =
        jars.compile(
            List.of(jars.compile(List.of(), BASE.formatted("", ""))),
            "@Config public interface Vendor extends Base { @Key(max = 8) int beams(); }",
            "@FieldTable(name = \"v\", config = Vendor.class) public interface Own { @Field(width = \"beams + 1\") int x(); }");
  }

  private Jars.Program later(String requirement, String members, String width) {
    return Jars.run(
        vendor,
        jars.compile(List.of(), BASE.formatted(requirement, members), STANDARD.formatted(width)));
  }

  private static int standardSize(Jars.Program program, Map<String, ?> keys) {
    return program.table("Standard").bind(program.table("Own").schema().bind(keys)).size();
  }

  @ParameterizedTest
  @ValueSource(strings = {";", " { return 0; }"})
  void itGainsKeysAndFormulas(String body) throws IOException {
    String members =
        "@Key(max = 9, orElse = \"7\") %1$s int added()%2$s @Formula(\"added + n\") %1$s int both()%2$s"
            .formatted(body.equals(";") ? "" : "default", body);
    try (Jars.Program program = later("", members, "both")) {
      assertThat(standardSize(program, Map.of("n", 2, "beams", 1))).isEqualTo(9);
      assertThat(standardSize(program, Map.of("n", 2, "added", 1))).isEqualTo(3);
    }
  }

  @Test
  void itGainsRequirements() throws IOException {
    try (Jars.Program program =
        later("@Require(that = \"n != 1\", otherwise = \"n is never 1\")", "", "n")) {
      assertThat(standardSize(program, Map.of("n", 2))).isEqualTo(2);
      ConfigException refusal =
          assertThrows(ConfigException.class, () -> standardSize(program, Map.of("n", 1)));
      assertThat(refusal).hasMessageThat().contains("n is never 1");
      assertThat(refusal.reason()).isEqualTo(Reason.NOT_ALLOWED);
    }
  }

  @Test
  void itGainsANarrowerRangeWhichIsCheckedFirst() throws IOException {
    String requirements =
        "@Require(that = \"n != 1\", otherwise = \"n is never 1\")"
            + " @Require(that = \"n > 1\", otherwise = \"n is too low\", rangeOf = \"n\")";
    try (Jars.Program program = later(requirements, "", "n")) {
      ConfigException refusal =
          assertThrows(ConfigException.class, () -> standardSize(program, Map.of("n", 1)));
      assertThat(refusal).hasMessageThat().contains("n is too low");
      assertThat(refusal.reason()).isEqualTo(Reason.OUT_OF_RANGE);
      assertThat(refusal.subject()).hasValue("n");
    }
  }

  @Test
  void aStandardTableNeverReadsTheVendorsKeyOfTheSameName() throws IOException {
    try (Jars.Program program =
        later("", "@Key(max = 4, orElse = \"1\") default int beams() { return 0; }", "beams")) {
      assertThat(program.bind("Own", Map.of("beams", 7)).size()).isEqualTo(8);
      assertThat(standardSize(program, Map.of("beams", 7))).isEqualTo(1);
    }
  }
}
