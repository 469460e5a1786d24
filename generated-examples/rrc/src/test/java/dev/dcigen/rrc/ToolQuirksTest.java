package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.rrc.printed.Form;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What one tool's options and versions add to its form. */
final class ToolQuirksTest {
  private static final String CELL = Dumps.sib1() + Dumps.cell().text();
  private static final String JSON = Form.WIRESHARK_JSON.print(CELL);
  private static final String GROUP_ID = "\"nr-rrc.cellGroupId\": \"0\",";

  private static RrcConfiguration read(String dump) {
    return RrcDumps.create().add("dump", dump).read();
  }

  private static String edited(String dump, String old, String replacement) {
    assertThat(dump).contains(old);
    return dump.replace(old, replacement);
  }

  private static void assertGivesTheCell(String dump) {
    assertThat(read(dump).cellKeys()).isEqualTo(read(CELL).cellKeys());
    assertThat(read(dump).warnings()).isEmpty();
  }

  @Test
  void wiresharksJsonMayHaveListsBytesQualifiedNamesOrOneLine() {
    assertGivesTheCell(edited(JSON, "bit\": \"0\"", "bit\": [\"0\", \"1\"]"));
    assertGivesTheCell(
        edited(edited(JSON, "\"nr-rrc\": {", "\"nr-rrc\": [{"), "}}}}\n", "}]}}}\n"));
    assertGivesTheCell(
        edited(JSON, GROUP_ID, "\"nr-rrc.cellGroupId_raw\": [\"40\", 3, 1, 0, 7],\n" + GROUP_ID));
    assertGivesTheCell(edited(JSON, "nr-rrc.rbg_Size", "nr-rrc.pDSCH_Config.rbg_Size"));
    assertGivesTheCell(JSON.replace("\n", ""));
  }

  @Test
  void itemsKeepTheirOrderWhereKeysWereSorted() {
    String swapped =
        JSON.replace("Item 0", "Item _").replace("Item 2", "Item 0").replace("Item _", "Item 2");

    assertThat(read(swapped).cell().downlink().dlDataToUlAck()).containsExactly(6, 5, 4).inOrder();
  }

  @Test
  void anIndexWithoutAKnownNameIsRefusedWhereItIsRead() {
    String later = edited(JSON, "rbg_Size\": \"0\"", "rbg_Size\": \"2\"");
    DciException refused = assertThrows(DciException.class, () -> read(later).cellKeys());

    assertThat(refused).hasMessageThat().contains("only the index 2 of rbg-Size");
    assertThat(refused.reason()).isEqualTo(Reason.UNSUPPORTED);
  }

  @Test
  void exportsWithoutNestingOrValuesSayWhatToExport() {
    for (String export :
        List.of(
            "{\"index\":{\"_index\":\"p\"}}\n{\"timestamp\":\"1\",\"layers\":{\"nr-rrc\":{}}}\n",
            "[{\"_index\": \"p\", \"_source\": {\"layers\": {\"nr-rrc.cellGroupId\": [\"0\"]}}}]",
            edited(JSON, GROUP_ID, "\"nr-rrc.cellGroupId_raw\": [\"40\", 3, 1, 0, 7],"),
            edited(JSON, GROUP_ID, "\"filtered\": \"nr-rrc.cellGroupId\","),
            "<pdml>\n<packet><field name=\"filtered\" value=\"nr-rrc.SIB1_element\"/></packet></pdml>")) {
      assertThat(RrcDumps.isDump(export)).isTrue();
      assertThat(refusal(() -> read(export))).contains("-T pdml or -T json alone");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"WIRESHARK_TEXT", "PDML", "WIRESHARK_JSON"})
  void anEmptyExtensionIsWarnedOfWhereItIsThatOfRelease18(Form form) {
    String message =
        "value RRCReconfiguration ::= { rrc-TransactionIdentifier 0, criticalExtensions rrcReconfiguration : { %s } }";
    String release17 = "nonCriticalExtension { ".repeat(5) + "}".repeat(5);
    String release18 = "nonCriticalExtension { " + release17 + " }";

    assertThat(read(form.print(CELL + message.formatted(release17))).warnings()).isEmpty();
    assertThat(read(form.print(CELL + message.formatted(release18))).warnings().toString())
        .contains("newer Wireshark");
  }

  @Test
  void wiresharksComplaintsCountInItsJsonAndPdml() {
    String pdml = Form.PDML.print(CELL);
    String unknown = "\"_ws.expert\": {\"_ws.expert.message\": \"unknown sequence extension\"},";
    String malformed = "<proto name=\"_ws.malformed\" showname=\"[Malformed Packet: NR RRC]\"/>";

    assertThat(read(edited(JSON, GROUP_ID, unknown + GROUP_ID)).warnings().toString())
        .contains("extension undecoded");
    assertThat(refusal(() -> read(edited(JSON, "}}}}\n", "}, \"_ws.malformed\": {}}}}\n"))))
        .contains("could not decode");
    assertThat(refusal(() -> read(edited(pdml, "</packet>", malformed + "</packet>"))))
        .contains("could not decode");
  }

  @Test
  void pdmlResolvesNoEntity() {
    String declared = "<!DOCTYPE pdml [<!ENTITY e SYSTEM \"entity.txt\">]>\n<pdml ";
    String pdml = edited(Form.PDML.print(CELL), "<pdml ", declared);

    assertGivesTheCell(pdml);
    assertThat(refusal(() -> read(edited(pdml, "</packet>", "&e;</packet>"))))
        .contains("entities and DTDs are not resolved");
    assertThat(refusal(() -> read(edited(pdml, "NR RRC", "&e;"))))
        .contains("entities and DTDs are not resolved");
  }

  @Test
  void asn1cMayGroupExtensions() {
    String member = "rbg-Size: 0 (config1)";

    assertGivesTheCell(
        edited(Form.ASN1C.print(CELL), member, "ext1: ext1 ::= {\n" + member + "\n}"));
  }

  @Test
  void asn1cDoesNotShowWhoseSecondaryCellGroupItIs() {
    String dump = "RRCReconfiguration ::= {\n mrdc-SecondaryCellGroup: 08 00\n}\n";

    assertThat(refusal(() -> read(dump))).contains("nr-SCG or eutra-SCG");
  }

  @Test
  void pythonsOtherValuesArePassedOver() {
    String others =
        "{'id': <object at 0x7f>}\n{'level': 1.5, 'name': \"it's\"}\n" + Form.ASN1TOOLS.print(CELL);
    String member = "'a': (b'\\'\\\\'\n b'\\n'), 'b': (bytearray(b'\\x80'), 1), 'rbg-Size'";

    assertGivesTheCell(edited(others, "'rbg-Size'", member));
  }

  @Test
  void anExtensionThatPycrateDoesNotKnowIsWarnedOf() {
    String dump = edited(Form.PYCRATE.print(CELL), "'rbg-Size'", "'_ext_4': b'\\x80', 'rbg-Size'");

    assertThat(read(dump).warnings().toString()).contains("pycrate left an extension undecoded");
  }

  @Test
  void theOranDuHasANameOfItsOwnForACellGroup() {
    String xer =
        """
        <CellGroupConfigRrc><cellGroupId>0</cellGroupId><physicalCellGroupConfig>
        <pdsch-HARQ-ACK-Codebook><semiStatic/></pdsch-HARQ-ACK-Codebook>
        </physicalCellGroupConfig></CellGroupConfigRrc>
        """;

    assertThat(read(Dumps.sib1() + xer).cellKeys()).containsEntry("harqAckCodebook", "semiStatic");
  }

  @Test
  void aPartInXerOrValueNotationIsNamedAndWarnedOfBesideAMessage() {
    for (String part :
        List.of(
            "pdsch-Config setup : {\n  rbg-Size config1\n}\n",
            "{\n  dmrs-DownlinkForPDSCH-MappingTypeA setup : { }\n}\n",
            "<PDSCH-Config><rbg-Size><config1/></rbg-Size></PDSCH-Config>\n")) {
      assertThat(RrcDumps.isDump(part)).isTrue();
      assertThat(refusal(() -> read(part))).contains("only a part of a message, pdsch-Config");
      assertThat(read(CELL + part).warnings().toString()).contains("pdsch-Config stands outside");
    }
    assertGivesTheCell(CELL + "pdsch-Config is being filled in for this UE\n");
  }
}
