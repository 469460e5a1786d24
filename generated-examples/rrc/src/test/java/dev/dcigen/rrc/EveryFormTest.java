package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.dcigen.rrc.Dumps.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.rrc.printed.Form;
import dev.dcigen.runtime.DciException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What holds for every printed form. Where a mapper reads a name that a form hides and {@code
 * internal.read.facts} lacks, the keys differ or are refused here: add the fact.
 */
final class EveryFormTest {
  private static final String CELL = Dumps.sib1() + Dumps.cell().text();

  private static RrcDumps read(String dump) {
    return RrcDumps.create().add("dump", dump);
  }

  /** Holds the keys of these messages in each form against those of their value notation. */
  static void assertSameKeys(String notation, Form... forms) {
    Map<String, Object> expected = read(notation).read().cellKeys();
    for (Form form : forms) {
      assertWithMessage("the keys from %s", form)
          .that(read(form.print(notation)).read().cellKeys())
          .containsExactlyEntriesIn(expected);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCellWithEveryParameterGivesTheSameKeys(Form form) {
    assertSameKeys(RichDumps.connectedLog(1), form);
    assertSameKeys(RichDumps.SIB1_FR2, form);
  }

  @ParameterizedTest
  @EnumSource
  void aLaterMessageKeepsAndReleasesTheSame(Form form) {
    String later =
        Dumps.change("uplinkConfig { initialUplinkBWP { pucch-Config release : NULL } }");
    String rich =
        RichDumps.connectedLog(2).replace("Carrier 3,", "Carrier 3, carrierBandwidth 106,");
    assertSameKeys(rich + later, form);
    Map<String, Object> keys = Dumps.keys(read(form.print(CELL + later)));
    assertThat(keys).containsEntry("downlink.rbgSize", "config1");
    assertThat(keys).doesNotContainKey("downlink.dlDataToUlAck");
  }

  @Test
  void aHexContainerOutsideAnyMessageIsNotLostSilently() {
    String pasted = "rrcSetup : { radioBearerConfig { }, masterCellGroup '0C0010'H }\n";
    assertThat(Messages.warnings(read(Dumps.sib1() + pasted)))
        .contains("masterCellGroup stands outside any message");
  }

  @Test
  void aCipherIsNamedWhereWiresharkGivesItsIndex() {
    String command = "value DL-DCCH-Message ::= " + Messages.securityMode("2");
    String json = Form.WIRESHARK_JSON.print(command);
    RrcDumps dumps = read(Form.WIRESHARK_JSON.print(CELL) + json);
    assertThat(Messages.warnings(dumps)).contains("ciphering with nea2 starts");
  }

  @ParameterizedTest
  @EnumSource
  void anEnumeratedSetupIsNoSetupRelease(Form form) {
    // These are all that TS 38.331 V18.0.0 has.
    for (String member :
        List.of(
            "reportAddNeighMeas",
            "reportAddNeighMeas-r16",
            "useAutonomousGaps-r16",
            "idc-TDM-AssistanceConfig-r18")) {
      assertSameKeys(
          CELL
              + "value RRCReconfiguration ::= { rrc-TransactionIdentifier 0, criticalExtensions"
              + " rrcReconfiguration : { measConfig { %s setup } } }".formatted(member),
          form);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aKeyNamesItsLine(Form form) {
    String dump = form.print(CELL);
    RrcConfiguration rrc = read(dump).read();
    int line = rrc.sources().get("downlink.rbgSize").line();

    assertThat(dump.lines().toList().get(line - 1)).containsMatch("rbg.Size");
    assertThat(rrc.warnings()).isEmpty();
    assertThat(RrcDumps.isDump(dump)).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void theWayThatAFileWasSavedMakesNoDifference(Form form) {
    String dump = form.print(CELL);
    for (String saved :
        List.of(
            dump.replace("\n", "\r\n"),
            dump.replace("\n", "\n\n"),
            dump.replace(' ', (char) 0xa0),
            dump.replaceAll("(?m)^", "10:00:00.123 "),
            (char) 0xfeff + dump,
            "Running as user \"root\" {and so on}\n" + dump + "[done]",
            form.print(Dumps.sib1()) + form.print(Dumps.cell().text()))) {
      assertWithMessage(saved)
          .that(read(saved).read().cellKeys())
          .isEqualTo(read(CELL).read().cellKeys());
    }
  }

  /** Wireshark's text has no closing bracket, and a test of its own. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WIRESHARK_TEXT")
  void aMessageThatIsCutAfterAnyLineIsRefusedThoughAnotherIsWhole(Form form) {
    List<String> lines = form.print(Dumps.cell().text()).lines().toList();
    // The first line of PDML, and of a list in JSON, could start anything.
    int first = form == Form.PDML || form == Form.WIRESHARK_JSON ? 2 : 1;
    for (int end = first; end < lines.size(); end++) {
      String cut = Dumps.sib1() + String.join("\n", lines.subList(0, end)) + "\n";
      assertWithMessage(cut).that(refusal(() -> read(cut))).contains("cut off");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMessageWithoutItsFirstLinesIsNeverReadInSilence(Form form) {
    String dump = form.print(Dumps.cell().text());
    int from = dump.indexOf('\n', dump.indexOf("cellGroupId"));
    for (;
        from < dump.lastIndexOf("\n", dump.indexOf("pusch"));
        from = dump.indexOf('\n', from + 1)) {
      String tail = dump.substring(from);
      assertThrows(DciException.class, () -> read(tail).read().cell(), tail);
      assertWithMessage(tail).that(complaints(Dumps.sib1() + tail)).contains("cut off");
    }
  }

  private static String complaints(String dump) {
    try {
      return read(dump).read().warnings().toString();
    } catch (DciException e) {
      return e.getMessage();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPartOfAMessageIsRefusedByItsName(Form form) {
    String body = "{ dmrs-DownlinkForPDSCH-MappingTypeA setup : { }, rbg-Size config1 }";
    Map.of(
            "value PDSCH-Config ::= " + body,
            "pdsch-Config",
            "value BWP-Downlink ::= { bwp-Id 1, bwp-Dedicated { pdsch-Config setup : "
                + body
                + " } }",
            "bandwidth part",
            "value SpCellConfig ::= { spCellConfigDedicated { tag-Id 0 } }",
            "spCellConfig")
        .forEach(
            (part, name) -> {
              String dump = form.print(part);
              assertThat(RrcDumps.isDump(dump)).isTrue();
              assertWithMessage(dump).that(refusal(() -> read(dump))).contains(name);
            });
  }

  @ParameterizedTest
  @EnumSource
  void nestingPastTheLimitIsRefused(Form form) {
    String deep = "{ cellGroupId 0, " + "a { ".repeat(210) + "b 1" + " }".repeat(211);

    assertThat(refusal(() -> read(form.print(deep)))).contains("nested deeper than the limit");
  }
}
