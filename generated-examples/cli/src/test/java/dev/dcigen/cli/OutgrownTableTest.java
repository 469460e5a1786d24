package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.CELL;
import static dev.dcigen.cli.Samples.SI;
import static dev.dcigen.cli.Samples.SIB1;

import dev.dcigen.cli.cell.Vendors;
import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.CellConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A vendor's jar beside a later library, which has gained a row with the name of the vendor's. */
class OutgrownTableTest {
  private static final String HEAD = "package acme; import dev.dcigen.annotations.*;\n";
  private static final String BASE =
      HEAD + "@DciFormat interface Base extends dev.dcigen.nr.dci.Dci1_0Si { %s }";
  private static final String WARNING = "has gained Base.timer";

  @TempDir static Path folder;
  private static Path vendor;
  private static Path later;

  @BeforeAll
  static void buildTheJars() throws IOException {
    Path earlier = Javac.jar(folder.resolve("earlier"), Map.of("Base", BASE.formatted("")));
    String row =
        "@Field(bits = 1, when = \"coreset0Size == 96\") default int timer() { return 0; }";
    later = Javac.jar(folder.resolve("later"), Map.of("Base", BASE.formatted(row)));

    String tables =
        """
        @DciFormat interface Timed extends Base {
          @TakenFrom("reserved") @Field(bits = 3) int timer();
        }
        @DciFormat interface TimedAgain extends Timed {}""";
    vendor = Javac.jar(folder.resolve("vendor"), Map.of("Timed", HEAD + tables), earlier);
  }

  @Test
  void aCellHasTheWarningOnce() {
    NrCell.Builder cell = NrCell.builder(CellConfig.builder().coreset0Size(48).build());
    new Vendors(List.of(later.toString(), vendor.toString())).tables().forEach(cell::with);
    List<String> warnings = cell.buildLazily().warnings();
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0)).contains(WARNING);
  }

  @Test
  void everyCommandShowsItOnce() {
    for (String command :
        List.of("decode " + SI + " " + SIB1, "encode " + SI, "layout " + SI, "sizes " + CELL)) {
      List<?> warnings = (List<?>) run(command + " --json").get("warnings");
      assertThat(warnings.stream().filter(text -> text.toString().contains(WARNING))).hasSize(1);
    }
    assertThat(run("formats").err()).contains(WARNING);
    assertThat(run("config").err()).contains(WARNING);
  }

  private static Run run(String command) {
    return Run.of(command + " --with", later, "--with", vendor);
  }
}
