package dev.dcigen.fuzz;

import dev.dcigen.cli.io.Batch;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.runtime.DciException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Reads bytes as a batch, and asks each line for a key of each type. */
public final class Batches {
  private Batches() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input), out, OutputStream.nullOutputStream());
    try {
      Batch.run(
          terminal,
          "-",
          line -> {
            line.count("size", null);
            line.object("fields");
            throw new DciException("read " + line.text("searchSpace"));
          });
    } catch (DciException refused) {
      return;
    }
    terminal.flush();
    // A batch catches every fault, and writes it as the line's error.
    if (out.toString(StandardCharsets.UTF_8).contains("\"error\":\"internal error")) {
      throw new AssertionError(out.toString(StandardCharsets.UTF_8));
    }
  }
}
