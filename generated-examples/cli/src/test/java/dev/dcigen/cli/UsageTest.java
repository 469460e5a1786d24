package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.SI;

import dev.dcigen.nr.Formats;
import dev.dcigen.runtime.Table;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                  | Commands:
          decod                               | the nearest is decode
          decode --formt 1_0                  | the nearest is --format
          decode --format                     | Missing required parameter
          decode --order middle 00            | little-endian
          decode --search-space both 00       | must be common or ue
          decode --set coreset0Size 00        | KEY=VALUE
          decode --batch - 00                 | takes its input from the lines
          decode --config - --batch -         | standard input can be read only once
          pin --format 1_0 --name class       | not a Java name
          """)
  void wrongUsageExitsWithTwo(String command, String message) {
    assertThat(Run.fed("{}", command).wrongUsage()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"decode", "encode", "sizes", "layout", "formats", "config", "pin", "crc"})
  void eachCommandIsListedAndHasHelp(String command) {
    assertThat(Run.of("--help").ok()).contains("\n  " + command + " ");
    assertThat(Run.of("help", command).ok()).startsWith("Usage: dci " + command);
  }

  @Test
  void anArgumentIsNeverTakenForAFileOfArguments() {
    assertThat(Run.of("decode " + SI + " @pom.xml").refusal()).contains("has '@'");
  }

  @Test
  void formatsListsEachFormatOnce() {
    List<Object> names =
        Run.of("formats --json").lines().stream().map(line -> line.get("format")).toList();
    assertThat(names)
        .containsExactlyElementsIn(
            Formats.standard().tables().stream().map(Table::name).distinct().toList());
    assertThat(Run.of("formats").text())
        .contains("7.3.1.2.1 SI Dci1_0Si schedules system information");
  }
}
