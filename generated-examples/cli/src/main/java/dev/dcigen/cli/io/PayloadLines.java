package dev.dcigen.cli.io;

import dev.dcigen.inspect.CrcStatus;
import dev.dcigen.inspect.LogScanner;
import dev.dcigen.inspect.LoggedDci;
import dev.dcigen.inspect.internal.payload.HexDump;
import dev.dcigen.rrc.TextInput;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Standard input that is a list of payloads, where each line is answered, or a log, where only the
 * DCIs are. Lines that could start either are held back until a later one decides.
 */
public final class PayloadLines {
  /** Who answers the lines. */
  public interface Taker {
    /** A line of a list. */
    void text(long line, String text);

    /** A DCI that was sent, and whose line shows all or some of its payload. */
    void logged(LoggedDci dci);

    /** A line of a list that cannot be read. */
    void unreadable(long line, DciException cause);
  }

  /** A component in brackets that is not hex, or the heading of a Qualcomm packet. */
  private static final Pattern LOG_LINE =
      Pattern.compile(
          "\\[(?=[A-F0-9_-]{0,20}[G-Z])[A-Z][A-Z0-9_-]{1,20} *]|\\[\\p{XDigit}{2}] +0x\\p{XDigit}{4} ");

  /** A word that is not hex, a table's rule, or a line of srsRAN_4G's bytes. */
  private static final Pattern NO_PAYLOAD =
      Pattern.compile("(?i)(?=[a-z]{0,2}[g-wyz])[a-z]{3}|[|=]|--| ];");

  /** Bits or hex alone on a line. The dumps of most logs are indented, or have offsets. */
  private static final Pattern LONE_PAYLOAD =
      Pattern.compile("(?i)[\\[{]?\\p{XDigit}[\\p{XDigit}x ,:]{3,}[\\]}]?");

  private static final int MAX_HELD_CHARACTERS = 1 << 16;

  private enum Kind {
    UNDECIDED,
    LIST,
    LOG
  }

  private record Held(long line, String text) {}

  private final Taker taker;
  private final LogScanner scanner = LogScanner.of(this::found);
  private final List<Held> held = new ArrayList<>();
  private int heldCharacters;
  private Kind kind = Kind.UNDECIDED;
  private boolean anyLogLine;
  private boolean answered;
  private long notSent;
  private long withoutPayload;
  private long lonePayloads;
  private long otherLines;
  private @Nullable LoggedDci firstPassedOver;

  private PayloadLines(Taker taker) {
    this.taker = taker;
  }

  /** Reads to the end. */
  public static void read(Terminal terminal, Taker taker) {
    PayloadLines lines = new PayloadLines(taker);
    try (TextInput input = terminal.open("-")) {
      input.forEachLine(
          text -> lines.accept(input.lineNumber(), text),
          tooLong -> lines.acceptTooLong(input.lineNumber(), tooLong));
    }
    lines.scanner.finish();
    lines.releaseIfList();
    lines.sumUp(terminal);
  }

  private void accept(long line, String text) {
    if (scanner.accept(text)) {
      anyLogLine = true;
      if (!held.isEmpty()) {
        takeForLog();
      }
    } else if (kind == Kind.LOG) {
      acceptInLog(line, text);
    } else if (!text.isBlank()) {
      acceptOther(line, text);
    }
  }

  private void acceptInLog(long line, String text) {
    if (!LONE_PAYLOAD.matcher(text).matches() || HexDump.startsWithRow(text)) {
      otherLines += text.isBlank() ? 0 : 1;
      return;
    }
    lonePayloads++;
    if (!anyLogLine && heldCharacters <= MAX_HELD_CHARACTERS) {
      hold(line, text);
    }
  }

  private void hold(long line, String text) {
    held.add(new Held(line, text));
    heldCharacters += text.length();
  }

  /**
   * What has no DCI's line and is mostly payloads is a list, though a heading looked like a log.
   */
  private void releaseIfList() {
    if (kind != Kind.LOG || (lonePayloads == held.size() && lonePayloads > otherLines)) {
      lonePayloads = 0;
      release();
    }
  }

  private void acceptOther(long line, String text) {
    boolean bare = !NO_PAYLOAD.matcher(text).find() && !HexDump.startsWithRow(text);
    if (LOG_LINE.matcher(text).find() || (anyLogLine && !bare)) {
      takeForLog();
      return;
    }
    hold(line, text);
    if (bare || kind == Kind.LIST || heldCharacters > MAX_HELD_CHARACTERS) {
      kind = Kind.LIST;
      release();
    }
  }

  private void acceptTooLong(long line, DciException cause) {
    scanner.accept("");
    if (kind != Kind.LOG) {
      release();
      answered = true;
      taker.unreadable(line, cause);
    }
  }

  private void takeForLog() {
    kind = Kind.LOG;
    held.clear();
  }

  private void release() {
    for (Held each : held) {
      answered = true;
      taker.text(each.line(), each.text());
    }
    held.clear();
    heldCharacters = 0;
  }

  private void found(LoggedDci dci) {
    if (dci.showsPayload() && dci.crc() == CrcStatus.GOOD) {
      answered = true;
      taker.logged(dci);
      return;
    }
    if (dci.showsPayload()) {
      notSent++;
    } else {
      withoutPayload++;
    }
    if (firstPassedOver == null) {
      firstPassedOver = dci;
    }
  }

  private void sumUp(Terminal terminal) {
    warnOfPassedOver(terminal, lonePayloads, "line", " of bare hex, as standard input is a log");
    if (!answered && firstPassedOver != null) {
      // With nothing else to show, the first one is refused or answered with its own reason.
      answered = true;
      taker.logged(firstPassedOver);
      if (notSent + withoutPayload == 1) {
        return;
      }
      notSent -= firstPassedOver.showsPayload() ? 1 : 0;
      withoutPayload -= firstPassedOver.showsPayload() ? 0 : 1;
    }
    if (!answered && (kind == Kind.LOG || anyLogLine)) {
      throw new DciException(
          Reason.NO_PAYLOAD,
          "standard input looks like a log, but no line has a DCI's payload as OpenAirInterface,"
              + " OCUDU, srsRAN or Qualcomm print it; most need the debug level for that");
    }
    warnOfPassedOver(terminal, notSent, "DCI", " whose CRC failed or was not yet checked");
    warnOfPassedOver(terminal, withoutPayload, "DCI", " that the log names without the payload");
  }

  private static void warnOfPassedOver(Terminal terminal, long count, String noun, String which) {
    if (count > 0) {
      terminal.flush();
      terminal.warn("passed over " + Sentences.count(count, noun) + which);
    }
  }
}
