package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.rrc.printed.Form;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each row of the files has changes to {@link CsiDumps}, and what they must lead to. */
final class CsiParametersTest {
  private static final String WARNING = "warning";

  /** {@code null} is a key that is not set, and {@code warning} a part of the only warning. */
  @ParameterizedTest
  @CsvFileSource(delimiter = '|', resources = "/parameters/csi-keys.csv")
  void parametersGiveTheirKeys(String changes, String expected) {
    CsiDumps dumps = new CsiDumps(changes);
    RrcCsiReport report = dumps.report();
    // Binding shows that the keys fit together.
    Map<String, Object> keys = flat(ImmutableCsiConfig.schema().toMap(report.config()));
    for (String pair : expected.split(CsiDumps.AND, -1)) {
      String[] keyAndValue = pair.split(" ", 2);
      if (keyAndValue[0].equals(WARNING)) {
        assertThat(report.warnings().get(0)).contains(keyAndValue[1]);
      } else {
        assertWithMessage("%s of %s", keyAndValue[0], changes)
            .that(String.valueOf(keys.get(keyAndValue[0])))
            .isEqualTo(keyAndValue[1]);
      }
    }
    assertWithMessage(changes).that(report.warnings()).hasSize(expected.contains(WARNING) ? 1 : 0);
    // These two forms leave out names, which their readers must know.
    for (Form form : List.of(Form.WIRESHARK_JSON, Form.ASN1C)) {
      assertWithMessage("%s of %s", form, changes)
          .that(dumps.report(form).keys())
          .isEqualTo(report.keys());
    }
  }

  @ParameterizedTest
  @CsvFileSource(delimiter = '|', resources = "/parameters/csi-refusals.csv")
  void aRefusalNamesItsCause(String changes, Reason reason, String cause) {
    DciException refusal =
        assertThrows(DciException.class, () -> new CsiDumps(changes).report().keys());

    assertThat(refusal).hasMessageThat().contains(cause);
    assertWithMessage(cause).that(refusal.reason()).isEqualTo(reason);
  }

  @ParameterizedTest
  @EnumSource
  void eachKeyNamesItsLine(Form form) {
    CsiDumps dumps = new CsiDumps("type: periodic & report: @threeSubs");
    List<String> lines = form.print(dumps.text()).lines().toList();
    Map<String, Source> sources = dumps.report(form).sources();

    assertThat(sources.keySet()).containsAtLeast("subReports", "subReports[1].n1", "subbands");
    assertThat(sources.get("subReports[0].ports").parameter()).isEqualTo("nrofPorts");
    assertThat(lines.get(sources.get("subReports[1].ports").line() - 1))
        .contains("portSubsetIndicator");
  }

  @ParameterizedTest
  @EnumSource
  void theExampleIsTheSameInEveryForm(Form form) throws IOException {
    String example = Files.readString(Path.of("../../docs/examples/csi-reports.asn1"));
    RrcConfiguration expected = RrcDumps.create().add("example", example).read();
    String printed = form.print(example.replaceAll("-- .*", ""));
    RrcConfiguration rrc = RrcDumps.create().add("example", printed).read();

    assertThat(rrc.csiReportIds()).containsExactly(0, 1, 2, 3);
    for (int id : rrc.csiReportIds()) {
      int state = id == 3 ? 2 : 1;
      Map<String, Object> keys = expected.csi(id).triggerState(state).keys();
      Map<String, Object> quantity = Map.of("reportQuantity", keys.get("reportQuantity"));
      assertThat(rrc.csi(id).triggerState(state).overriding(quantity).keys()).isEqualTo(keys);
    }
  }

  /** Each is how a tool ends a CSI-ReportConfig whose last extensions it does not know. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          WIRESHARK_TEXT | ( +)subbandSize.* | $1[Expert Info (Note/Undecoded): unknown sequence extension]
          PDML | <field name="nr-rrc.subbandSize.* | <field name="_ws.expert" showname="Expert Info (Note/Undecoded): unknown sequence extension"/>
          WIRESHARK_JSON | "nr-rrc.subbandSize": "1" | , "_ws.expert": {"_ws.expert.message": "unknown sequence extension"}
          PYCRATE | 'subbandSize': 'value2' | , '_ext_5': b'00'
          """)
  void aReportWithAnUndecodedExtensionHasAWarning(Form form, String last, String remark) {
    CsiDumps dumps = new CsiDumps("report: codebookConfig @eightPorts");
    String dump = form.print(dumps.text()).replaceFirst(last, "$0\n" + remark);
    RrcConfiguration rrc = RrcDumps.create().add("dump", dump).read();

    assertThat(rrc.csi(7).keys()).isEqualTo(dumps.report().keys());
    assertThat(rrc.csi(7).warnings().toString()).contains("left an extension of it undecoded");
    assertThat(rrc.messageWarnings().toString()).contains("left an extension undecoded");
  }

  @ParameterizedTest
  @CsvSource({
    "ports: p4, the codebook",
    "quantity: none, the quantity",
    "quantity: cri-RSRP & sets: 2 & set: trs-Info true, TDCP"
  })
  void anUndecodedExtensionThatMustDecideTheFieldsIsRefused(String changes, String content) {
    String dump =
        Form.PYCRATE
            .print(new CsiDumps(changes).text())
            .replace("'value2'", "'value2', '_ext_5': b'00'");

    assertThat(Dumps.refusal(() -> RrcDumps.create().add("dump", dump).read().csiReport(7)))
        .contains("undecoded, which must hold " + content);
  }

  @Test
  void theTwoKindsOfReportHaveIdsOfTheirOwn() {
    String text = new CsiDumps("lists: @ltmReport").text().replace("Id-r18 7", "Id-r18 3");
    RrcConfiguration rrc = RrcDumps.create().add("dump", text).read();

    assertThat(rrc.csiReportIds()).containsExactly(7);
    assertThat(rrc.ltmCsiReportIds()).containsExactly(3);
  }

  @Test
  void theCellDoesNotCallThemIgnored() {
    String states =
        "@states { { @info nzp-CSI-RS : { resourceSet 1 }, resourcesForChannelTDCP-r18 { resourceSet2TDCP-r18 2 },"
            + " csi-ReportSubConfigTriggerList-r18 { 0 } } }, ltm-AssociatedReportConfigInfo-r18 7 } }";
    String text = new CsiDumps("report: @threeSubs & lists: " + states + ", @ltmReport").text();

    assertThat(RrcDumps.create().add("dump", Dumps.cell().text() + text).read().warnings())
        .isEmpty();
  }

  /** With the keys of each sub-report under names such as {@code subReports[0].ports}. */
  private static Map<String, Object> flat(Map<String, Object> keys) {
    Map<String, Object> flat = new HashMap<>(keys);
    List<?> entries = (List<?>) keys.getOrDefault("subReports", List.of());
    for (int i = 0; i < entries.size(); i++) {
      String entry = "subReports[" + i + "].";
      ((Map<?, ?>) entries.get(i)).forEach((key, value) -> flat.put(entry + key, value));
    }
    return flat;
  }
}
