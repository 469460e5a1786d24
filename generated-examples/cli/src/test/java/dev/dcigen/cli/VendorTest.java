package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.CELL;
import static dev.dcigen.cli.Samples.FULL;
import static dev.dcigen.cli.Samples.SI;
import static dev.dcigen.cli.Samples.SIB1;

import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.Codec;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VendorTest {
  private static final String HEAD =
      """
      package acme;
      import dev.dcigen.annotations.*;
      import dev.dcigen.nr.config.*;
      import dev.dcigen.nr.dci.*;
      """;

  @TempDir static Path folder;
  private static Path jar;

  @BeforeAll
  static void buildTheJar() throws IOException {
    jar =
        Javac.jar(
            folder.resolve("vendor"),
            Map.of(
                "BeamConfig",
                HEAD
                    + """
                    @Config public interface BeamConfig extends CellConfig {
                      @Key(max = 4, orElse = "2") int beamBits();
                    }""",
                "BeamSi",
                HEAD
                    + """
                    @DciFormat(config = BeamConfig.class) public interface BeamSi extends Dci1_0Si {
                      @TakenFrom("reserved") @Field(width = "beamBits") int beam();
                    }""",
                "Steer",
                HEAD
                    + """
                    @DciFormat(name = "steer", rnti = "BEAM", config = CellConfig.class, monitoredWhen = "sidelinkGrants")
                    public interface Steer { @Field(bits = 13) int angle(); }""",
                "ProbeConfig",
                HEAD
                    + "@Config public interface ProbeConfig { @Key(min = 1, max = 3) int taps(); }",
                "Probe",
                HEAD
                    + """
                    @FieldTable(name = "probe", config = ProbeConfig.class) public interface Probe {
                      @Field(bits = 64) long stamp();
                      @Repeat(count = "taps") @Field(bits = 4) int tap(int i);
                    }"""));
  }

  @Test
  void aVariantTakesTheStandardFormatsPlaceAndAddsItsKeys() {
    String payload = SIB1.substring(0, 24) + "101" + SIB1.substring(27);
    assertThat(
            Run.of("decode --json " + SI + " --set beamBits=3 --with", jar, payload)
                .get("fields", "beam"))
        .isEqualTo(5);
    assertThat(Run.of("decode " + SI + " --set beamBits=3", payload).refusal())
        .contains("unknown key beamBits");
    assertThat(Run.of("formats --with", jar).ok()).contains("acme.BeamSi");
  }

  @Test
  void aVendorsOwnFormatIsFoundInSoftBits() {
    String cell = " --json --coreset0 48 --set sidelinkGrants=true --with";
    Object coded =
        Run.of("pdcch encode --level 1 --format steer --rnti 77 angle=300" + cell, jar)
            .get("coded");
    Map<String, Object> found = Run.of("pdcch decode" + cell, jar, coded).json();
    assertThat(found).containsAtLeast("format", "steer", "rnti", "BEAM", "rntiValue", 77);
    assertThat(Run.at(found, "fields", "angle")).isEqualTo(300);
  }

  @Test
  void aTableWithItsOwnConfigurationIsBoundAlone() {
    Run encoded =
        Run.of(
            "encode --json --format probe --set taps=2 stamp=18446744073709551615 tap=1,2 --with",
            jar);
    assertThat(encoded.json()).doesNotContainKey("rnti");
    assertThat(encoded.get("payload")).isEqualTo("1".repeat(64) + "00010010");
    assertThat(
            Run.of("decode --json --format probe --set taps=2 --with", jar, encoded.get("payload"))
                .ok())
        .contains("\"fields\":{\"stamp\":18446744073709551615,\"tap\":[1,2]}");
  }

  @Test
  void aNegativeNumberDoesNotPassForSixtyFourBits() {
    Run run =
        Run.fed(
            "{\"fields\":{\"stamp\":-9223372036854775807}}",
            "encode --batch - --format probe --set taps=1 --with",
            jar);
    assertThat(run.refusal()).contains("stamp is -9223372036854775807");
  }

  @Test
  void aFileWithoutTablesIsRefused() throws IOException {
    assertThat(Run.of("formats --with", folder.resolve("none.jar")).refusal())
        .contains("no such file");
    assertThat(Run.of("formats --with pom.xml").refusal()).contains("as a jar");
    Path plain = Javac.jar(folder.resolve("plain"), Map.of("AudioCodec", "class AudioCodec {}"));
    assertThat(Run.of("formats --with", plain).refusal()).contains("no generated table");
  }

  @Test
  void whatPinPrintsCompilesAndTheCellAcceptsIt() throws Exception {
    String cell =
        CELL
            + FULL
            + " --set downlink.coresets[0].id=1 --set downlink.coresets[1].id=2"
            + " --set downlink.dmrsMappingTypeB={} --set uplink.multiPuschCounts=1,2";
    Map<String, String> sources =
        Map.of(
            "A", Run.of("pin --format 1_1 " + cell).ok(),
            "B", Run.of("pin --format 0_0 --name lab.Uplink " + cell).ok(),
            "C",
                Run.of("pin --format 1_0 --rnti MsgB --set beamBits=1 " + cell + " --with", jar)
                    .ok(),
            "D",
                Run.of("pin --format 1_0 --rnti SI --set beamBits=1 " + cell + " --with", jar)
                    .ok());
    assertThat(sources.get("A")).contains("\"downlink.dmrsMappingTypeB={}\"");
    assertThat(sources.get("A")).contains("\"uplink.multiPuschCounts=1,2\"");
    assertThat(sources.get("C")).contains("\"pdcch.rnti=MsgB\"");
    Path pins = Javac.jar(folder.resolve("pins"), sources, jar);
    CellConfig config = ImmutableCellConfig.schema().bind(Run.of("config " + cell).json());
    URL[] urls = {pins.toUri().toURL(), jar.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader())) {
      Codec<?> downlink = pinned(loader, "PinnedDci1_1Codec");
      Codec<?> uplink = pinned(loader, "lab.UplinkCodec");
      NrCell built =
          NrCell.builder(config)
              .with(downlink)
              .with(uplink)
              .with(pinned(loader, "PinnedDci1_0RaCodec"))
              .build();
      assertThat(built.format1_1()).isSameInstanceAs(downlink);
      assertThat(built.format0_0(SearchSpace.COMMON)).isSameInstanceAs(uplink);
      assertThat(
              pinned(loader, "PinnedBeamSiCodec")
                  .layouts()
                  .get(0)
                  .slot("beam")
                  .orElseThrow()
                  .width())
          .isEqualTo(1);
    }
  }

  private static Codec<?> pinned(ClassLoader loader, String name) throws Exception {
    Field instance = loader.loadClass(name).getField("INSTANCE");
    instance.setAccessible(true);
    return (Codec<?>) instance.get(null);
  }

  @Test
  void aNewFormatMayHaveAnRntiTypeOfItsOwn() {
    String decode = "decode --json --set sidelinkGrants=true --coreset0 48 ";
    for (String choice : new String[] {"--format steer", "--rnti beam-rnti"}) {
      Run run = Run.of(decode + choice + " --with", jar, "0000000000101");
      assertThat(run.get("rnti")).isEqualTo("BEAM");
      assertThat(run.get("fields", "angle")).isEqualTo(5);
    }
    assertThat(
            Run.of(
                    "sizes --json --set sidelinkGrants=true --coreset0 48 --set uplink.initialBwpSize=48 --with",
                    jar)
                .get("sizes", "steer/common"))
        .isEqualTo(13);
  }
}
