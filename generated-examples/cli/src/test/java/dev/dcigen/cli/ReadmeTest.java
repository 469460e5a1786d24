package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReadmeTest {
  @Test
  void theReadmeShowsWhatItsCommandPrints() throws IOException {
    Matcher example =
        Pattern.compile("(?s)```console\\R\\$ dci ([^\\n']*) '([^\\n]*)'\\R(.*?)```")
            .matcher(Files.readString(Path.of("../../README.md")));
    assertThat(example.find()).isTrue();
    Run run = Run.of(example.group(1).replace("docs/", "../../docs/"), example.group(2));
    assumeFalse(run.err().contains("Install tshark"), "tshark is not installed");
    assertThat(run.ok().lines().toList()).isEqualTo(example.group(3).lines().toList());
  }
}
