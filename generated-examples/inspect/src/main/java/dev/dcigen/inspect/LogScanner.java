package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.log.Readers;
import dev.dcigen.rrc.TextInput;
import java.util.function.Consumer;

/**
 * Finds the DCIs in a log of any length, and passes over its other lines and their hex dumps. Each
 * is handed on as soon as its last line has come, those with a failed CRC or no payload too.
 *
 * <pre>{@code
 * try (TextInput log = TextInput.open(Path.of("gnb.log"))) {
 *   LogScanner.scan(log, dci -> System.out.println(dci.line() + " " + dci.format()));
 * }
 * }</pre>
 */
public final class LogScanner {
  private final Readers readers;
  private long lineNumber;

  private LogScanner(Consumer<LoggedDci> found) {
    this.readers = new Readers(entry -> found.accept(new LoggedDci(entry)));
  }

  /** Reads a log to its end. It passes over a line that is longer than the limit. */
  public static void scan(TextInput log, Consumer<LoggedDci> found) {
    LogScanner scanner = of(found);
    log.forEachLine(scanner::accept, tooLong -> scanner.accept(""));
    scanner.finish();
  }

  /** A scanner to give lines to, for a caller who needs the other lines too. */
  public static LogScanner of(Consumer<LoggedDci> found) {
    return new LogScanner(found);
  }

  /** Takes the next line, cleaned as {@link TextInput} does it, and says whether it is a DCI's. */
  public boolean accept(String line) {
    return readers.accept(line, ++lineNumber);
  }

  /** Ends the log, and hands on a DCI whose further lines never came. */
  public void finish() {
    readers.finish();
  }
}
