package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.truth.Correspondence;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes configurations and payloads as a line of text each. */
final class Reports {
  static final String PMI = "reportQuantity=cri-RI-PMI-CQI ";
  static final String LI_PMI = "reportQuantity=cri-RI-LI-PMI-CQI ";

  static final Correspondence<Warning, String> MESSAGES =
      Correspondence.transforming(Warning::message, "has the message");

  private Reports() {}

  /** Keys such as {@code ports=4 allowedRanks=1,2}. A later key overrides an earlier one. */
  static CsiConfig config(String keys) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (String key : words(keys)) {
      String[] pair = key.split("=", -1);
      map.put(
          pair[0],
          List.of("allowedRanks", "beamCombinations").contains(pair[0])
              ? List.of(pair[1].split(",", -1))
              : pair[1]);
    }
    return ImmutableCsiConfig.schema().bind(map);
  }

  static CsiReport report(String keys) {
    return CsiReport.of(config(keys));
  }

  /** The bits of words such as {@code ri=01} or {@code 0110}, in order. */
  static BitString bits(String words) {
    return BitString.parse(words.replaceAll("\\S+=|\\s", ""));
  }

  static CsiMessage decode(String keys, String part1, String part2) {
    return report(keys).decode(bits(part1), bits(part2));
  }

  /** Checks both ways that the parts are exactly these fields, with these bits, in this order. */
  static void assertBits(String keys, String part1, String part2) {
    CsiReport report = report(keys);
    CsiMessage decoded = report.decode(bits(part1), bits(part2));
    List<String> found = new ArrayList<>();
    Map<String, Object> fields = new HashMap<>();
    for (Message part :
        Stream.concat(Stream.of(decoded.part1()), decoded.part2().stream()).toList()) {
      for (Slot slot : part.layout().slots()) {
        if (slot.width() > 0) {
          BitString value = part.getBits(slot.name());
          found.add(slot.name() + "=" + value);
          fields.put(slot.name(), slot.row().isBitString() ? value : "0b" + value);
        }
      }
    }
    assertThat(found)
        .containsExactlyElementsIn(
            words(part1 + " " + part2).stream().filter(word -> word.contains("=")).toList())
        .inOrder();
    CsiMessage encoded = report.encode(fields);
    assertThat(encoded.part1Bits()).isEqualTo(bits(part1));
    assertThat(encoded.part2Bits()).isEqualTo(bits(part2));
  }

  static String refusal(Runnable action) {
    return assertThrows(DciException.class, action::run).getMessage();
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", -1));
  }
}
