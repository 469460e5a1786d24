package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.keys;
import static dev.dcigen.rrc.Dumps.mib;
import static dev.dcigen.rrc.Dumps.sib1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.ConfigException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables 13-1 to 13-10A of TS 38.213. */
final class Coreset0Test {
  @Test
  void withoutSib1TheRefusalListsTheOtherKeysThatSizesNeed() {
    RrcConfiguration rrc = RrcDumps.create().add("setup", Dumps.cell().text()).read();
    ConfigException refusal = assertThrows(ConfigException.class, rrc::cell);

    assertThat(refusal.missingKey()).hasValue("coreset0Size");
    assertThat(refusal.missingKeys())
        .containsExactly(
            "coreset0Size",
            "uplink.initialBwpSize",
            "uplink.activeBwpSize",
            "downlink.activeBwpSize");
  }

  @Test
  void withoutSib1TheMibsSpacingNarrowsTheTables() {
    // Those for a PDCCH of 15 or 60 kHz, and that of range 2-2, where the MIB does not tell.
    String mib = Dumps.mib(12).replace("Common scs30or120", "Common scs15or60");

    assertThat(Dumps.refusal(() -> Dumps.keys(RrcDumps.create().add("mib", mib))))
        .contains("Table 13-1, 13-1A, 13-3, 13-5, 13-7, 13-9 or 13-10A");
  }

  private static RrcDumps cell(int band, int spacing, int index) {
    return RrcDumps.create()
        .add("sib1", sib1(band, spacing, "controlResourceSetZero " + index, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 15, 5, 24",
    "3, 15, 6, 48",
    "3, 15, 12, 96", // 13-1
    "3, 30, 7, 24",
    "3, 30, 8, 48", // 13-2
    "78, 15, 5, 48",
    "78, 15, 6, 96", // 13-3
    "78, 30, 9, 24",
    "78, 30, 10, 48", // 13-4
    "79, 15, 2, 48",
    "79, 15, 3, 96", // 13-5
    "79, 30, 3, 24",
    "79, 30, 4, 48",
    "104, 30, 4, 48", // 13-6
    "41, 30, 11, 48", // 13-2 and 13-4 agree
    "257, 60, 6, 96",
    "257, 60, 8, 48", // 13-7, as 13-9 has no such rows
    "257, 120, 4, 24", // 13-8 and 13-10 agree
    "263, 480, 8, 96" // 13-10A
  })
  void bandAndSpacingChooseTheTable(int band, int spacing, int index, int size) {
    assertThat(keys(cell(band, spacing, index))).containsEntry("coreset0Size", size);
  }

  @Test
  void sharedSpectrumHasItsOwnTables() {
    String dump = sib1(46, 30, "controlResourceSetZero 0", "channelAccessMode-r16 dynamic : NULL,");

    assertThat(keys(RrcDumps.create().add("sib1", dump)))
        .containsAtLeast("coreset0Size", 48, "sharedSpectrum", true);
  }

  @Test
  void rangeTwoHasAMultiplexingPattern() {
    assertThat(keys(cell(257, 60, 8)))
        .containsAtLeast("multiplexingPattern", 2, "frequencyRange", "fr2-1");
    assertThat(keys(cell(257, 120, 4))).doesNotContainKey("multiplexingPattern");
  }

  @Test
  void whereTablesDisagreeTheSizeIsAskedFor() {
    ConfigException refusal = assertThrows(ConfigException.class, () -> keys(cell(41, 30, 8)));

    assertThat(refusal.missingKey()).hasValue("coreset0Size");
    assertThat(refusal.getMessage())
        .containsMatch("Table 13-2 or 13-4 .* --coreset0 .*: 24 or 48\\.");
    assertThat(keys(cell(41, 30, 8).set("coreset0Size", 24))).containsEntry("coreset0Size", 24);
  }

  @Test
  void theIndexMayBeOnlyInTheMib() {
    RrcDumps dumps = RrcDumps.create().add("sib1", sib1(79, 30, "", ""));
    assertThat(Dumps.refusal(() -> keys(dumps))).contains("MIB");

    assertThat(keys(dumps.add("mib", mib(4)))).containsEntry("coreset0Size", 48);
    assertThat(dumps.read().sources().get("coreset0Size").toString()).isEqualTo("mib:3");
  }

  @Test
  void sib1WinsOverAMibThatDisagrees() {
    RrcDumps dumps = cell(78, 30, 10).add("mib", mib(0));

    assertThat(keys(dumps)).containsEntry("coreset0Size", 48);
    assertThat(dumps.read().warnings().get(0))
        .startsWith("mib:3: the MIB gives controlResourceSetZero 0");
  }

  @Test
  void aGivenSizeThatContradictsTheDumpIsWarnedOf() {
    assertThat(cell(78, 30, 10).set("coreset0Size", 24).read().warnings().get(0))
        .contains("the dumps give 48");
  }

  @Test
  void aReservedRowIsRefused() {
    assertThat(Dumps.refusal(() -> keys(cell(79, 30, 12)))).contains("No row");
  }

  @Test
  void aSecondaryCellGroupMayHaveNone() {
    String common =
        sib1(78, 30, "", "")
            .replace(
                "cellAccessRelatedInfo { }, servingCellConfigCommon",
                "t304 ms100, spCellConfigCommon");
    RrcDumps dumps =
        RrcDumps.create()
            .add(
                "nsa",
                "{ cellGroupId 1, spCellConfig { reconfigurationWithSync " + common + " } }");

    assertThat(keys(dumps)).containsEntry("downlink.initialBwpSize", 106);
    assertThat(keys(dumps)).doesNotContainKey("coreset0Size");
  }
}
