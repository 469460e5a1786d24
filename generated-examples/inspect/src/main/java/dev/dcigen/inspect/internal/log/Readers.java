package dev.dcigen.inspect.internal.log;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives each line of a log to the reader that it belongs to. */
public final class Readers {
  private final List<StackReader> readers;
  private @Nullable StackReader current;

  public Readers(Consumer<Entry> found) {
    this.readers =
        List.of(
            new OpenAirInterfaceReader(found),
            new OcuduReader(found),
            new Srsran4gReader(found),
            new QualcommReader(found));
  }

  /** A quick test that nearly all other text fails. No hex has one of these words. */
  public static boolean mayHoldDci(String text) {
    return text.contains("DCI")
        || text.contains("dci")
        || text.contains("PDCCH")
        || text.contains("RNTI");
  }

  /** Whether the line is a DCI's. */
  public boolean accept(String line, long number) {
    if (line.isBlank()) {
      return false;
    }
    if (current != null && current.proceed(line)) {
      return true;
    }
    finish();
    if (mayHoldDci(line)) {
      for (StackReader reader : readers) {
        if (reader.start(line, number)) {
          current = reader;
          return true;
        }
      }
    }
    return false;
  }

  /** Ends the DCI that still waits for lines. */
  public void finish() {
    if (current != null) {
      current.finish();
      current = null;
    }
  }
}
