package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.rrc.printed.Form;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Each row of the files has changes to a small cell, and the keys that they must give. A change is
 * {@code slot: members} or {@code old text -> new text}, and {@code null} is a key that is not set.
 */
final class ParametersTest {
  private static final String AND = " & ";
  private static final Pattern SLOT = Pattern.compile("(\\w+): (.*)");
  private static final String BOTH_PAIRS =
      Dumps.NON_FALLBACK + ", dci-FormatsExt-r16 formats0-1-And-1-1And-0-2-And-1-2";

  @ParameterizedTest
  @CsvFileSource(
      delimiter = '|',
      resources = {
        "/parameters/cell.csv",
        "/parameters/downlink.csv",
        "/parameters/feedback.csv",
        "/parameters/group-formats.csv",
        "/parameters/release-18.csv",
        "/parameters/uplink.csv"
      })
  void parametersGiveTheirKeys(String changes, String expected) {
    Map<String, Object> keys = Dumps.keys(RrcDumps.create().add("log", messages(changes)));
    for (String pair : expected.split(AND, -1)) {
      String[] keyAndValue = pair.split(" ", 2);
      assertWithMessage("%s of %s", keyAndValue[0], changes)
          .that(String.valueOf(keys.get(keyAndValue[0])))
          .isEqualTo(keyAndValue[1]);
    }
    assertWithMessage("the warnings of %s", changes)
        .that(RrcDumps.create().add("log", messages(changes)).read().warnings().toString())
        .doesNotContain("are ignored");
    // These two forms leave out names, which their readers must know.
    EveryFormTest.assertSameKeys(messages(changes), Form.WIRESHARK_JSON, Form.ASN1C);
  }

  static String messages(String changes) {
    Dumps cell = Dumps.cell().with("formats", BOTH_PAIRS);
    Map<String, String> replacements = new LinkedHashMap<>();
    StringBuilder later = new StringBuilder();
    for (String change : changes.split(AND, -1)) {
      Matcher slot = SLOT.matcher(change);
      if (!slot.matches()) {
        String[] oldAndNew = change.split(" -> ", 2);
        replacements.put(oldAndNew[0], oldAndNew[1]);
        continue;
      }
      String members = slot.group(2);
      switch (slot.group(1)) {
        case "sib1" -> replacements.put("ss-PBCH", members + ", ss-PBCH");
        case "commonPdcch" -> replacements.put("Zero 10", "Zero 10, " + members);
        case "commonUplink" ->
            replacements.put("initialUplinkBWP { gen", "initialUplinkBWP { " + members + ", gen");
        case "later" -> later.append(Dumps.change(members));
        case "message" -> later.append(members);
        default -> cell.with(slot.group(1), members);
      }
    }
    String text = Dumps.sib1() + cell.text() + later;
    for (Map.Entry<String, String> replacement : replacements.entrySet()) {
      assertWithMessage("the text to replace").that(text).contains(replacement.getKey());
      text = text.replace(replacement.getKey(), replacement.getValue());
    }
    return text;
  }
}
