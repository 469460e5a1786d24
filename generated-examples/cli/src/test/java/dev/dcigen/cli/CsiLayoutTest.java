package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** {@code csi layout} and {@code csi sizes}. */
class CsiLayoutTest {
  private static final String EXAMPLES = "../../docs/examples/";
  private static final String DUMP = " --config " + EXAMPLES + "csi-pucch.asn1 ";

  private static Map<?, ?> field(Object layout, String name) {
    return ((List<?>) Run.at(layout, "fields"))
        .stream()
            .map(Map.class::cast)
            .filter(field -> field.get("name").equals(name))
            .findAny()
            .orElseThrow();
  }

  @Test
  void aFieldHasItsRuleAndTheLineBehindEachKey() {
    Run run = Run.of("csi layout --json --report-id 0" + DUMP + "ri=1");
    Map<?, ?> i13 = field(run.get("part2", "layouts", 0), "i13");

    assertThat(i13).containsAtLeastEntriesIn(Run.object("{'offset': 3, 'width': 1}"));
    assertThat(i13.get("rule").toString()).contains("i13BitsIn(resourceGroup, rank)");
    assertThat(Run.at(i13, "keys", "ports"))
        .isEqualTo(
            Map.of("value", "4", "rrc", "nrofPorts", "source", EXAMPLES + "csi-pucch.asn1:10"));
    assertThat(run.get("part2", "assumed")).isEqualTo(List.of());
  }

  @Test
  void withoutValuesItSaysWhatItShows() {
    assertThat((Map<?, ?>) Run.of("csi layout --json --report-id 0" + DUMP).get("part2"))
        .containsAtLeastEntriesIn(
            Run.object(
                "{'size': 9, 'dependsOn': ['ri'], 'assumed': ['ri'], 'ranks': {'rank': 1}}"));
  }

  @Test
  void aPart1GivesTheValues() {
    assertThat(
            Run.of("csi layout --json --report-id 0" + DUMP + "101001")
                .get("part2", "layouts", 0, "when", 0))
        .isEqualTo(Run.object("{'ri': 2}"));
    assertThat(Run.of("csi layout --report-id 0" + DUMP + "111001").refusal()).contains("ri is 3");
    assertThat(Run.of("csi layout --report-id 0" + DUMP + "rj=1").refusal())
        .contains("nearest is ri");
  }

  @Test
  void aPageHasBothPartsWithPositionsInTheChannel() {
    String page = Run.of("csi layout --html --report-id 0,1 --harq-ack 2" + DUMP).ok();

    assertThat(page).contains("<h2>report0: CSI part 2");
    assertThat(page).contains("<tr><td>11-12<td>2<td class=\"name\">ri");
    assertThat(Run.of("csi layout --html --json" + DUMP).wrongUsage()).contains("one page");
  }

  @Test
  void aReportThatIsRefusedDoesNotHideTheOthers() {
    Run run = Run.of("csi sizes --json --set report0.ports=8" + DUMP);

    assertThat(run.get("reports", 0, "error").toString()).contains("ports is 8");
    assertThat(run.get("reports", 1, "part1Size").toString()).isEqualTo("9");
    assertThat(Run.of("csi sizes --set report7.ports=8" + DUMP).refusal())
        .contains("none of the reports");
  }

  @Test
  void theManualShowsWhatItsCommandsPrint() throws IOException {
    List<MatchResult> examples =
        Pattern.compile("(?s)```console\\R\\$ dci (.*?[^\\\\\\r])\\R(.*?)```")
            .matcher(Files.readString(Path.of("../../docs/csi-command.md")))
            .results()
            .toList();
    assertThat(examples).isNotEmpty();
    for (MatchResult example : examples) {
      String command = example.group(1).replaceAll("\\\\\\R", "");
      String printed = Run.of(command.replace("docs/", "../../docs/")).ok();
      assertThat(printed.replace("../../docs/", "docs/").lines().toList())
          .isEqualTo(example.group(2).lines().toList());
    }
  }
}
