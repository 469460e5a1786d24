package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.SI;
import static dev.dcigen.cli.Samples.SIB1;

import dev.dcigen.cli.config.BoundedCache;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.rrc.TextInput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  private static final String LINE =
      "{\"id\":\"é\",\"note\":[1],\"config\":{\"coreset0Size\":48},\"format\":\"1_0\",\"rnti\":\"SI\",\"payload\":\"5a02280000\"}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'id':7,'payload':'5a02280000','payload':'00'} | duplicate JSON key 'payload'
          {'id':7,'payload':'5a0228                      | cut off
          {'id':7,'payload':5a}                          | not valid JSON
          {'id':7} {}                                    | more follows
          {'id':7}                                       | has no "payload"
          {'id':7,'payload':1010}                        | must be a JSON string
          {'id':7,'config':[]}                           | must be a JSON object
          {'id':7,'config':{'coreset0size':48}}          | the nearest is coreset0Size
          {'id':7,'x':1e99999999999}                     | out of range
          """)
  void aLineThatFailsGetsAnErrorWithItsIdAndTheRunGoesOn(String line, String error) {
    Run run = Run.fed(LINE + "\n\n" + line.replace('\'', '"') + "\n" + LINE, "decode --batch -");
    assertThat(run.refusal()).contains("1 of 3 lines failed; the first is line 3");
    assertThat(run.lines().get(1)).containsAtLeast("id", 7, "line", 3);
    assertThat((String) run.lines().get(1).get("error")).contains(error);
    assertThat(run.lines().get(2)).containsAtLeast("id", "é", "payload", SIB1);
  }

  @Test
  void optionsStandInForKeysThatALineLacks() {
    Run run =
        Run.fed(
            "{\"payload\":\"5a02280000\"}\n{\"rnti\":\"RA\",\"payload\":\"5a02280000\"}",
            "decode --batch - " + SI);
    assertThat(run.lines().stream().map(line -> line.get("rnti")).toList())
        .containsExactly("SI", "RA")
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileAsWindowsSavesItGivesTheSameResult(String charset) {
    String saved = "\ufeff\033[32m" + LINE.replace(",", ",\u00a0\t") + "\033[0m\r\n \r\n";
    assertThat(Run.fed(saved.getBytes(Charset.forName(charset)), "decode --batch -").ok())
        .isEqualTo(Run.fed(LINE, "decode --batch -").ok());
  }

  @Test
  void anEmptyBatchAndAJsonListAreNamed() {
    assertThat(Run.fed("\n", "decode --batch -").err()).contains("standard input is empty");
    assertThat(Run.fed("[" + LINE + "]", "decode --batch -").refusal())
        .contains("no list around them");
  }

  @Test
  void limitsAreRefusedByName() {
    assertThat(Run.fed("{\"a\":" + "[".repeat(5000), "sizes --batch -").refusal())
        .contains("limit of 64 levels");
    assertThat(Run.fed("x".repeat(TextInput.MAX_LINE_LENGTH + 1), "sizes --batch -").refusal())
        .contains("standard input:1: the line is longer than the limit");
  }

  @Test
  void aClosedPipeEndsTheRunQuietlyAndAFullDiskDoesNot() {
    assertThat(intoFailingOutput("Broken pipe")).isEqualTo(new Run(0, "", ""));
    assertThat(intoFailingOutput("No space left on device").refusal())
        .contains("cannot write the output");
  }

  private static Run intoFailingOutput(String failure) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in =
        new ByteArrayInputStream((LINE + "\n").repeat(500).getBytes(StandardCharsets.UTF_8));
    int status = Dci.run(new Terminal(in, out, err), "decode", "--batch", "-");
    return new Run(status, "", err.toString(StandardCharsets.UTF_8));
  }

  @Test
  void aRepeatedConfigurationIsBoundOnceAndOldOnesAreDropped() {
    BoundedCache<String> cache = new BoundedCache<>();
    for (int i = 0; i < 5000; i++) {
      cache.get("key " + i, () -> "first");
      cache.get("repeated", () -> "first");
    }
    assertThat(cache.get("repeated", () -> "second")).isEqualTo("first");
    assertThat(cache.get("key 0", () -> "second")).isEqualTo("second");
  }
}
