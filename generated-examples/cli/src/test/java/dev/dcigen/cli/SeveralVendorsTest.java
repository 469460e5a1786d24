package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.CELL;
import static dev.dcigen.cli.Samples.SI;
import static dev.dcigen.cli.Samples.SIB1;

import dev.dcigen.cli.cell.Vendors;
import dev.dcigen.nr.Formats;
import dev.dcigen.runtime.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jars whose tables compete for a format, or read unrelated configurations. */
class SeveralVendorsTest {
  private static final String HEAD =
      """
      package acme;
      import dev.dcigen.annotations.*;
      import dev.dcigen.nr.config.*;
      import dev.dcigen.nr.dci.*;
      """;

  @TempDir static Path folder;
  private static Path rivals;
  private static Path configs;

  @BeforeAll
  static void buildTheJars() throws IOException {
    rivals =
        jar(
            "rivals",
            """
        @DciFormat interface Early extends Dci1_0Si {
          @TakenFrom("reserved") @Field(bits = 3) int timer();
        }
        @DciFormat(rnti = "si-rnti") interface Late extends Dci1_0Si {
          @TakenFrom("reserved") @Field(bits = 2) int panel();
        }
        @DciFormat(name = "steer", rnti = "BEAM-RNTI", config = CellConfig.class)
        interface Steer { @Field(bits = 13) int angle(); }
        @DciFormat(name = "1_3", rnti = "cellDTRX", config = CellConfig.class)
        interface Doze { @Field(bits = 16) int doze(); }
        @DciFormat(name = "2_A", rnti = {"PANEL", "TILT"}, config = CellConfig.class, monitoredWhen = "mcsCRnti")
        interface Panel { @Field(bits = 14) int panel(); }
        @DciFormat(name = "2_A", rnti = "SWEEP", config = CellConfig.class, monitoredWhen = "mcsCRnti")
        interface Sweep { @Field(bits = 12) int beam(); @Field(bits = 2) int sweep(); }""");
    configs =
        jar(
            "configs",
            """
        @Config interface Radio extends CellConfig { @Key(max = 4, orElse = "2") int radioBits(); }
        @Config interface Power extends CellConfig { @Key(max = 4, orElse = "2") int powerBits(); }
        @DciFormat(config = Radio.class) interface RadioRa extends Dci1_0Ra {
          @TakenFrom("reserved") @Field(width = "radioBits") int radio();
        }
        @DciFormat(config = Power.class) interface PowerSi extends Dci1_0Si {
          @TakenFrom("reserved") @Field(width = "powerBits") int power();
        }""");
  }

  private static Path jar(String name, String source, Path... libraries) throws IOException {
    return Javac.jar(folder.resolve(name), Map.of(name, HEAD + source), libraries);
  }

  @Test
  void everyCommandSaysWhichTableIsLeftOut() {
    String warning = "Early is left out for format 1_0 with SI, because Late comes later";
    for (String command :
        List.of(
            "decode " + SI + " " + SIB1,
            "encode " + SI,
            "layout " + SI,
            "sizes " + CELL,
            "pin " + SI)) {
      assertThat(Run.of(command + " --json --with", rivals).get("warnings").toString())
          .contains(warning);
    }
    assertThat(Run.of("formats --with", rivals).err()).contains(warning);
    assertThat(Run.of("config --with", rivals).err()).contains(warning);
  }

  @Test
  void theLibraryLogsAWarningOnceAndTheCommandDoesNot() {
    Logger logger = Logger.getLogger("dev.dcigen");
    List<String> logged = new ArrayList<>();
    logger.setFilter(entry -> !logged.add(entry.getMessage()));
    try {
      Vendors vendors = new Vendors(List.of(rivals.toString()));
      assertThat(logged).isEmpty();
      logger.setLevel(Level.WARNING);
      Formats formats = Formats.standard();
      for (Table<?> table : vendors.tables()) {
        formats = formats.with(table);
      }
      assertThat(logged).hasSize(1);
      assertThat(logged).isEqualTo(formats.warnings());
    } finally {
      logger.setFilter(null);
    }
  }

  @Test
  void anOwnFormatWithANameOfRelease18HasItsOwnRntiType() {
    Run run = Run.of("decode --format 1_3 0010001100101000 --json --with", rivals);
    assertThat(run.get("rnti").toString()).contains("cellDTRX");
    assertThat(run.get("fields").toString()).contains("9000");
  }

  @Test
  void rntiTypesOfAVendorsOwnAreToldApart() {
    String decode = "decode --json --set mcsCRnti=true --coreset0 48 00000000000111 ";
    for (String format : List.of("", "--format 2_A ")) {
      Run sweep = Run.of(decode + format + "--rnti sweep --with", rivals);
      assertThat(sweep.get("rnti")).isEqualTo("SWEEP");
      assertThat(sweep.get("fields", "sweep")).isEqualTo(3);
      Run tilt = Run.of(decode + format + "--rnti TILT --with", rivals);
      assertThat(tilt.get("rnti")).isEqualTo("TILT");
      assertThat(tilt.get("fields", "panel")).isEqualTo(7);
    }
    assertThat(Run.of("layout --format steer --rnti sweep --with", rivals).err())
        .contains("format steer has no SWEEP-RNTI; its RNTI types are BEAM");
  }

  @Test
  void anRntiTypeIsShownWithoutItsSuffix() {
    Run si = Run.of("decode --json " + SI + " --with", rivals, SIB1);
    assertThat(si.get("rnti")).isEqualTo("SI");
    assertThat(si.get("fields", "panel")).isEqualTo(0);
    assertThat(Run.of("layout --json --format steer --rnti beam --with", rivals).get("rnti"))
        .isEqualTo("BEAM");
    assertThat(Run.of("formats --json --with", rivals).ok()).doesNotContain("si-rnti");
  }

  @Test
  void unrelatedConfigurationsAreAskedForOneThatExtendsBoth() {
    String wayOut = "write a configuration that extends both Power and Radio";
    assertThat(Run.of("layout --json " + SI + " --with", configs).get("warnings").toString())
        .contains(wayOut);
    assertThat(
            Run.of("layout " + SI + " --set radioBits=1 --set powerBits=3 --with", configs)
                .refusal())
        .contains(wayOut);
  }

  @Test
  void aConfigurationThatExtendsBothIsFoundThoughNoTableNamesIt() throws IOException {
    Path both = jar("both", "@Config interface Both extends Radio, Power {}", configs);
    Run run =
        Run.of(
            "encode --json " + SI + " --set radioBits=1 --set powerBits=3 power=7 --with",
            configs,
            "--with",
            both);
    assertThat(run.get("payload")).isEqualTo("0".repeat(24) + "111" + "0".repeat(12));
    assertThat(run.get("warnings")).isEqualTo(List.of());
  }
}
