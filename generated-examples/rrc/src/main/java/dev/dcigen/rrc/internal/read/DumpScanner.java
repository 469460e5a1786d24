package dev.dcigen.rrc.internal.read;

import dev.dcigen.rrc.internal.Cleaning;
import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.Tshark;
import dev.dcigen.rrc.internal.state.MessageSink;
import dev.dcigen.runtime.DciException;
import java.util.regex.Pattern;

/** Walks through a log, and hands each message to the reader of its form. */
public final class DumpScanner {
  private static final Pattern JSON_START = Pattern.compile("\\s*+\"[A-Za-z][\\w.-]*+\"\\s*+:");

  private static final Pattern NOTATION_START =
      Pattern.compile(
          "\\s*+(?:message\\s++(?:c1|mib|messageClassExtension)\\b"
              + "|(?:cellGroupId|rrc-TransactionIdentifier)\\s++\\d"
              + "|systemFrameNumber\\s++'"
              + "|(?:cellSelectionInfo|cellAccessRelatedInfo|trs-ResourceSetConfig-r17|mcch-Config-r17)"
              + "\\s*+(?:\\{|$))");

  /** A line that every cell group or SIB1 has near its end, in any form. */
  private static final Pattern FRAGMENT =
      Pattern.compile(
          "\\s*+(?:[\"<]?(?:tag-Id|ss-PBCH-BlockPower)(?:\": ?|>|: | )-?\\d++(?:,|</.*| dBm)?"
              + "|</CellGroupConfig>)\\s*+");

  private final Lines lines;
  private final MessageSink state;
  private final XerReader xer;
  private final OriginLines origins = new OriginLines();
  private boolean found;

  private DumpScanner(String name, String text, MessageSink state) {
    this.lines = new Lines(name, text);
    this.state = state;
    this.xer = new XerReader(lines);
  }

  /** Whether the text is anything but a JSON object without RRC messages. */
  public static boolean isDump(String text) {
    Lines lines = new Lines("the text", text);
    String first = (lines.line().isBlank() ? lines.peek() : lines.line()).strip();
    if (!first.startsWith("{")) {
      return true;
    }
    while (lines.line().isBlank()) {
      lines.advance();
    }
    return NOTATION_START
            .matcher(first.length() > 1 ? first.substring(1) : lines.peek())
            .lookingAt()
        || JsonReader.mentionsRrc(text)
        || isWiresharkJson(text);
  }

  /** Applies each message of the text to the state. */
  public static void scan(String name, String text, MessageSink state) {
    Cleaning.checkLength(name, text.length());
    if (isWiresharkJson(text) || text.contains("<pdml ")) {
      throw new DciException(
          name
              + " is Wireshark's JSON or PDML, which gives numbers in place of the names of"
              + " values. Go back to the capture. "
              + Tshark.forCapture("CAPTURE.pcap"));
    }
    DumpScanner scanner = new DumpScanner(name, text, state);
    while (!scanner.lines.ended()) {
      scanner.step();
    }
    if (!scanner.found) {
      throw nothingFound(name, text);
    }
  }

  /** Reads the message that starts on the current line, or passes over the line. */
  private void step() {
    String line = lines.line();
    lines.startMessage();
    if (lines.column() == 0 && WiresharkReader.startsAt(lines)) {
      found |= new WiresharkReader(lines).read(state, origins.ofPacket());
      return;
    }
    for (int i = lines.column(); i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '<' && xer.startsAt(i)) {
        noteUpTo(i);
        apply(xer.read());
        return;
      }
      if (c == '{' && follows(JSON_START, i + 1)) {
        noteUpTo(i);
        lines.moveTo(i);
        apply(new JsonReader(lines).read());
        return;
      }
      if (c == '{' && follows(NOTATION_START, i + 1)) {
        noteUpTo(i);
        lines.moveTo(i);
        apply(new NotationReader(lines).read());
        return;
      }
    }
    if (lines.column() == 0 && FRAGMENT.matcher(line).matches()) {
      throw lines.refusal(
          lines.number(), "this line belongs to a message whose start is cut off or damaged.");
    }
    noteUpTo(line.length());
    lines.advance();
  }

  /** Looks for the UE and the cell in the text that stands before a column. */
  private void noteUpTo(int column) {
    origins.note(lines.line().substring(Math.min(lines.column(), column), column));
  }

  private void apply(Node root) {
    found |= state.accept(root, origins.take());
  }

  /** Whether the text after a brace, on its line or the next, starts in this way. */
  private boolean follows(Pattern start, int column) {
    String line = lines.line();
    int i = column;
    while (i < line.length() && Character.isWhitespace(line.charAt(i))) {
      i++;
    }
    return i == line.length()
        ? start.matcher(lines.peek()).lookingAt()
        : start.matcher(line).region(i, line.length()).lookingAt();
  }

  private static boolean isWiresharkJson(String text) {
    return text.contains("\"layers\":")
        && (text.contains("\"_source\":") || text.contains("\"_index\":"));
  }

  private static DciException nothingFound(String name, String text) {
    if (text.isBlank()) {
      return new DciException(name + " is empty.");
    }
    if (text.matches("[\\s\\p{XDigit}xX:,]++")) {
      String file = Tshark.quote(name);
      String bytes =
          text.matches("[\\s\\p{XDigit}]++")
              ? "xxd -r -p " + file
              : "sed 's/0[xX]//g; s/[:,]//g' " + file + " | xxd -r -p";
      return new DciException(
          name
              + " is raw UPER in hex, which is not decoded here. "
              + Tshark.forUnknownMessage(bytes));
    }
    return new DciException(
        name
            + " holds no MIB, SIB1 or cell group in a form that can be read: srsRAN's JSON, XER,"
            + " ASN.1 value notation or the text of tshark -V. Check that the start of the message"
            + " is not cut off.");
  }
}
