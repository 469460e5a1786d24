package dev.dcigen.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The comparison of results finds each kind of change, and lets additions pass. */
class ResultsTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/json-changes.csv", delimiter = '|', quoteCharacter = '`')
  void judgesJson(String kind, String before, String after, String expected) throws IOException {
    List<String> lost = JsonResults.of("c", before).lostIn(JsonResults.of("c", after));

    if (expected == null) {
      assertWithMessage(kind).that(lost).isEmpty();
    } else {
      assertWithMessage(kind).that(lost).contains(expected);
    }
  }

  @Test
  void correctionExcusesOneResultOfOneRelease() {
    Release release = new Release("1", "", List.of());
    Results before = Results.ofLines("size = 39\nsizes = 2\nmcs = 5");
    Results after = Results.ofLines("size = 40\nsizes = 3\nmcs = 6");

    assertThat(before.without(release, List.of("1 size", "2 mcs")).lostIn(after))
        .containsExactly("mcs: was 5, is 6", "sizes: was 2, is 3");
  }

  @Test
  void flagThatHelpOnlyMentionsDoesNotCount() {
    Help help =
        new Help(
            """
            Usage: dci [OPTIONS] COMMAND
                  --rnti, --rnti-value=N
                  --coreset0=N   Short for --set, and for
                                   --config.
              -h, --help         Show this help.
            Commands:
              decode  Show a payload's
                        fields.
              csi     Reports.

            Examples:
              dci decode --json
            """);

    assertThat(help.flags())
        .containsExactly("--rnti", "--rnti-value", "--coreset0", "-h", "--help");
    assertThat(help.subcommands()).containsExactly("decode", "csi");
  }
}
