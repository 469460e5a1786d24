package dev.dcigen.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The gate fails on the first release with a break edited in. */
class BreaksTest {
  private final Use use = Use.all().get(0);
  private final Build release = use.release().build();

  @Test
  void abstractRowAndKeyAreFound() throws Exception {
    Path later =
        new LaterLibrary(release)
            .append("dci/Dci1_1.java", "@Field(bits = 1, when = \"extraIndicator\") int extra();")
            .append("config/CellConfig.java", "boolean extraIndicator();")
            .compile();

    assertThat(
            ApiBreaks.between(
                ApiBreaks.Library.of(release, "nr"),
                new ApiBreaks.Library(later, release.classPath(later)),
                Set.of()))
        .containsAtLeast(
            "dev.dcigen.nr.dci.Dci1_1: existing code does not supply int extra()",
            "dev.dcigen.nr.config.CellConfig: existing code does not supply boolean extraIndicator()");
  }

  @Test
  void rowsThatChangePlacesAreFound() {
    LaterLibrary later =
        new LaterLibrary(release)
            .edit(
                "dci/Dci1_0Tc.java",
                source ->
                    source
                        .replace("int mcs()", "int @()")
                        .replace("int rv()", "int mcs()")
                        .replace("int @()", "int rv()"));

    assertProgramFails(later, "Dci1_0Tc.slots.mcs: was ");
  }

  @Test
  void keyThatTakesLessIsFound() {
    LaterLibrary later =
        new LaterLibrary(release)
            .edit(
                "config/CellConfig.java",
                source -> source.replace("max = 32, orElse = \"1\"", "max = 31, orElse = \"1\""));

    assertProgramFails(later, "CellConfig.servingCells.takes.32: was 32, is missing");
  }

  @Test
  void pinThatNoLongerLoadsIsFound() {
    LaterLibrary later =
        new LaterLibrary(release)
            .edit(
                "dci/Dci1_1.java",
                source -> source.replace("bits = 2, see = \"TS 38.213, 7.2.1\"", "bits = 1"));

    assertProgramFails(later, "PinnedStandard1_1");
  }

  private void assertProgramFails(LaterLibrary later, String expected) {
    Program program = Program.of(use);
    List<Path> classPath = release.classPath(later.compile(), program.classes());

    assertThat(assertThrows(AssertionError.class, () -> program.assertSameResultsWith(classPath)))
        .hasMessageThat()
        .contains(expected);
  }
}
