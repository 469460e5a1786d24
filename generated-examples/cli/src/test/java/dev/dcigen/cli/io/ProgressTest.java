package dev.dcigen.cli.io;

import static com.google.common.truth.Truth.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private long nanos;

  @Test
  void aScreenGetsOneLineThatIsWipedAtTheEnd() {
    String line = "dci: reading a.pcap: 120 of 300 MB";
    assertThat(shown(300_000_000, true))
        .isEqualTo("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
    assertThat(shown(0, true)).startsWith("\rdci: reading a.pcap: 120 MB\r");
  }

  @Test
  void aFileOrPipeGetsNothing() {
    assertThat(shown(300_000_000, false)).isEmpty();
  }

  private String shown(long length, boolean onScreen) {
    StringWriter err = new StringWriter();
    try (Progress progress =
        new Progress("a.pcap", length, new PrintWriter(err), () -> onScreen, () -> nanos)) {
      progress.accept(1_000_000);
      nanos += 600_000_000;
      progress.accept(120_000_000);
      progress.accept(121_000_000);
    }
    return err.toString();
  }
}
