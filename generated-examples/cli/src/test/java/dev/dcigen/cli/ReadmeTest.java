package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;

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
        Pattern.compile("(?s)```console\\R\\$ dci ([^\\n]*)\\R(.*?)```")
            .matcher(Files.readString(Path.of("../../README.md")));
    assertThat(example.find()).isTrue();
    assertThat(Run.of(example.group(1).replace("docs/", "../../docs/")).ok().lines().toList())
        .isEqualTo(example.group(2).lines().toList());
  }
}
