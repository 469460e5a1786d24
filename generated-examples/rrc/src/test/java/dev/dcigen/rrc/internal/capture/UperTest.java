package dev.dcigen.rrc.internal.capture;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.internal.capture.Checks.DYNAMIC_CODEBOOK;
import static dev.dcigen.rrc.internal.capture.Checks.SEMI_STATIC_CODEBOOK;
import static dev.dcigen.rrc.internal.capture.Checks.assumeTshark;
import static dev.dcigen.rrc.internal.capture.Checks.refusal;
import static dev.dcigen.rrc.internal.capture.Checks.sizes;
import static dev.dcigen.rrc.internal.capture.Checks.warnings;
import static dev.dcigen.rrc.internal.capture.Frames.hex;
import static dev.dcigen.rrc.internal.capture.Frames.join;
import static dev.dcigen.rrc.internal.capture.Frames.part;
import static dev.dcigen.rrc.internal.capture.Messages.BARE_SIB1;
import static dev.dcigen.rrc.internal.capture.Messages.CELL_GROUP;
import static dev.dcigen.rrc.internal.capture.Messages.MIB;
import static dev.dcigen.rrc.internal.capture.Messages.NSA;
import static dev.dcigen.rrc.internal.capture.Messages.SEMI_STATIC;
import static dev.dcigen.rrc.internal.capture.Messages.SETUP;
import static dev.dcigen.rrc.internal.capture.Messages.SIB1;
import static dev.dcigen.rrc.internal.capture.Messages.nsaInLte;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.rrc.RrcDumps;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Raw UPER and containers left as hex, through an installed tshark. */
final class UperTest {
  @BeforeEach
  void needsTshark() {
    assumeTshark();
  }

  @Test
  void eachTypeIsToldByItsEnd() {
    RrcDumps dumps =
        RrcDumps.create().add("mib", MIB).add("sib1", BARE_SIB1).add("group", CELL_GROUP);
    assertThat(sizes(dumps)).isEqualTo(DYNAMIC_CODEBOOK);
    assertThat(warnings(dumps)).isEmpty();
    assertThat(sizes(RrcDumps.create().add("nsa", hex(NSA)))).isEqualTo(DYNAMIC_CODEBOOK);
    assertThat(sizes(RrcDumps.create().add("lte", nsaInLte()))).isEqualTo(DYNAMIC_CODEBOOK);
  }

  @Test
  void release18IsReadOrElseWarnedOf() {
    RrcDumps dumps =
        RrcDumps.create().add("sib1", SIB1).add("setup", SETUP).add("ltm", Messages.LTM);
    boolean read = dumps.read().cellKeys().containsKey("earlyUlSyncCandidates");

    assertThat(sizes(dumps)).isEqualTo(DYNAMIC_CODEBOOK);
    assertThat(warnings(dumps).contains("ltm:1: Wireshark left an extension undecoded"))
        .isEqualTo(!read);
  }

  @Test
  void aLineMayBeAMessageOrAPartOfOne() {
    RrcDumps lines = RrcDumps.create().add("a", hex(SIB1) + "0000\n" + hex(SETUP));
    assertThat(sizes(lines)).isEqualTo(DYNAMIC_CODEBOOK);
    assertThat(warnings(lines)).isEmpty();
    assertThat(lines.read().sources().get("uplink.maxRank").toString()).isEqualTo("a:2");
    assertThat(sizes(RrcDumps.create().add("b", hex(NSA).replaceAll(".{31}", "$0\n"))))
        .isEqualTo(DYNAMIC_CODEBOOK);
  }

  @Test
  void twoReadingsAreNeverChosenBetweenSilently() {
    RrcDumps dumps = RrcDumps.create().add("nsa", NSA);
    // An RRCRelease, or an RRCReconfiguration with nothing in it.
    DciException refused = assertThrows(DciException.class, () -> dumps.add("short", "1000"));
    assertThat(refused.reason()).isEqualTo(Reason.AMBIGUOUS);
    assertThat(refused).hasMessageThat().contains("DL-DCCH-Message or RRCReconfiguration");

    String start = hex(SIB1) + "\n" + hex(SETUP) + "\n";
    RrcDumps guessed = RrcDumps.create().add("a", start + hex(SEMI_STATIC));
    assertThat(sizes(guessed)).isEqualTo(SEMI_STATIC_CODEBOOK);
    assertThat(warnings(guessed))
        .startsWith("a:3: these 8 bytes decode as DL-CCCH-Message or DL-DCCH-Message.");
    assertThat(warnings(RrcDumps.create().add("a", start + "DL-DCCH: " + hex(SEMI_STATIC))))
        .isEmpty();
  }

  @Test
  void bytesThatAreMissingOrLeftOverAreNoticed() {
    assertThat(refusal(() -> RrcDumps.create().add("a", part(NSA, 0, -1)))).contains("cut off");
    assertThat(refusal(() -> RrcDumps.create().add("a", part(SETUP, 0, -1)))).contains("cut off");
    RrcDumps longer = RrcDumps.create().add("a", join(NSA, hex("a1b2c3d4")));
    assertThat(sizes(longer)).isEqualTo(DYNAMIC_CODEBOOK);
    assertThat(warnings(longer)).contains("bytes are left over after this RRCReconfiguration");
  }

  @Test
  void aContainerIsHeldAgainstTheCellGroupBesideIt() throws IOException {
    String attach = Files.readString(Path.of("../../docs/examples/attach.asn1"));
    String content =
        attach.substring(attach.indexOf("CellGroupConfig: {")).replaceFirst(":", " ::=");
    // The last three braces close the RRCSetup.
    String group = "value " + content.replaceFirst("(\\s*}){3}\\s*$", "\n");
    String setup =
        "{\"rrcSetup\": {\"radioBearerConfig\": {}, \"masterCellGroup\": \"%s\"}}\n"
            .formatted(hex(CELL_GROUP));
    for (String log : List.of(group + setup, setup + group)) {
      RrcDumps dumps = RrcDumps.create().add("sib1", SIB1).add("a", log);
      assertThat(sizes(dumps)).isEqualTo(DYNAMIC_CODEBOOK);
      assertThat(warnings(dumps)).isEmpty();
      assertThat(warnings(RrcDumps.withoutTshark().add("a", log).set("coreset0Size", 48)))
          .contains("is taken as its content");
    }
    String other = group.replace("Codebook dynamic", "Codebook semiStatic");
    RrcDumps apart = RrcDumps.create().add("sib1", SIB1).add("a", other + setup);
    assertThat(sizes(apart.ue(1))).isEqualTo(SEMI_STATIC_CODEBOOK);
    assertThat(sizes(apart.ue(2))).isEqualTo(DYNAMIC_CODEBOOK);
  }

  @Test
  void aContainerLeftAsHexIsDecoded() {
    String setup = "log\n{\"rrcSetup\": {\"radioBearerConfig\": {},\n\"masterCellGroup\": \"%s\"}}";
    RrcDumps dumps = RrcDumps.create().add("sib1", SIB1).add("a", setup.formatted(hex(CELL_GROUP)));
    assertThat(sizes(dumps)).isEqualTo(DYNAMIC_CODEBOOK);
    assertThat(warnings(dumps)).isEmpty();
    assertThat(dumps.read().sources().get("uplink.maxRank").toString()).isEqualTo("a:3");
    String xer = "<RRCSetup><masterCellGroup>%s</masterCellGroup></RRCSetup>";
    String rows =
        hex(CELL_GROUP)
            .toUpperCase(Locale.ROOT)
            .replaceAll("..", "$0 ")
            .replaceAll(".{48}", "\n  $0");
    assertThat(sizes(RrcDumps.create().add("sib1", SIB1).add("a", xer.formatted(rows))))
        .isEqualTo(DYNAMIC_CODEBOOK);
    String lte = "{\"setup\": {\"nr-SecondaryCellGroupConfig-r15\": \"" + hex(NSA) + "\"}}";
    assertThat(sizes(RrcDumps.create().add("a", lte))).isEqualTo(DYNAMIC_CODEBOOK);
    String cut = setup.formatted(hex(part(CELL_GROUP, 0, 20)));
    assertThat(refusal(() -> RrcDumps.create().add("a", cut).read()))
        .isEqualTo(
            "a:3: masterCellGroup is left as hex. tshark finds no CellGroupConfig in it, so it is cut off or damaged.");
  }
}
