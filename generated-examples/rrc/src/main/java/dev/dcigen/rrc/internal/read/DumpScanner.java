package dev.dcigen.rrc.internal.read;

import dev.dcigen.rrc.internal.Cleaning;
import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.read.text.Lines;
import dev.dcigen.rrc.internal.read.text.OriginLines;
import dev.dcigen.rrc.internal.read.text.StrayParts;
import dev.dcigen.rrc.internal.read.text.Xml;
import dev.dcigen.rrc.internal.read.wireshark.Packets;
import dev.dcigen.rrc.internal.read.wireshark.PdmlReader;
import dev.dcigen.rrc.internal.read.wireshark.WiresharkJsonReader;
import dev.dcigen.rrc.internal.read.wireshark.WiresharkReader;
import dev.dcigen.rrc.internal.state.MessageSink;
import dev.dcigen.rrc.internal.state.Origin;
import dev.dcigen.runtime.DciException;
import java.util.regex.Pattern;

/** Walks through a log, and hands each message to the reader of its form. */
public final class DumpScanner {
  /** What follows the brace of a packet in Wireshark's JSON, and of a line of {@code -T ek}. */
  private static final Pattern PACKET_START = Pattern.compile("\\s*+\"_(?:index|source)\"\\s*+:");

  private static final Pattern ELASTIC_START =
      Pattern.compile("\\s*+\"timestamp\" ?: ?\"\\d++\", ?\"layers\"");

  private static final Pattern NOTHING = Pattern.compile("\\z");

  private static final Pattern NOTATION_START =
      Pattern.compile(
          "\\s*+(?:message\\s++(?:c1|mib|messageClassExtension)\\b"
              + "|(?:cellGroupId|rrc-TransactionIdentifier)\\s++\\d"
              + "|systemFrameNumber\\s++'"
              + "|(?:cellSelectionInfo|cellAccessRelatedInfo|trs-ResourceSetConfig-r1[78]|mcch-Config-r17"
              + "|multicastMCCH-Config-r18)"
              + "\\s*+(?:\\{|$))");

  private final Lines lines;
  private final MessageSink state;
  private final Xml xml;
  private final XerReader xer;
  private final StrayParts parts;
  private final Packets packets;
  private final OriginLines origins = new OriginLines();
  private boolean found;

  /** Whether the last text that was passed over ends in the bracket that opens a list. */
  private boolean afterBracket;

  private DumpScanner(String name, String text, MessageSink state) {
    this.lines = new Lines(name, text);
    this.state = state;
    this.xml = new Xml(lines);
    this.xer = new XerReader(lines, xml);
    this.parts = new StrayParts(lines);
    this.packets = new Packets(lines, origins, parts, state);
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
    String inside = first.length() > 1 ? first.substring(1) : lines.peek();
    return NOTATION_START.matcher(inside).lookingAt()
        || StrayParts.startsPart(inside)
        || JsonReader.mentionsRrc(text)
        || isWiresharkJson(text);
  }

  /** Applies each message of the text to the state. */
  public static void scan(String name, String text, MessageSink state) {
    Cleaning.checkLength(name, text.length());
    DumpScanner scanner = new DumpScanner(name, text, state);
    while (!scanner.lines.ended()) {
      scanner.step();
    }
    scanner.parts.finish(scanner.found, state);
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
    if (lines.column() == 0 && Asn1cReader.opensMessage(line) && isAsn1c(lines.peek())) {
      noteUpTo(line.length());
      apply(new Asn1cReader(lines).read());
      return;
    }
    for (int i = lines.column(); i < line.length(); i++) {
      char c = line.charAt(i);
      if ((c == '<' && readXml(i)) || (c == '{' && readBraces(i))) {
        return;
      }
    }
    if (lines.column() == 0) {
      parts.noteLine(line, lines.number());
    }
    noteUpTo(line.length());
    lines.advance();
  }

  /** Reads the XML that starts at this column, if it is of a known form. */
  private boolean readXml(int column) {
    if (xer.startsAt(column)) {
      noteUpTo(column);
      apply(xer.read());
      return true;
    }
    if (PdmlReader.START.matcher(lines.line()).region(column, lines.line().length()).lookingAt()) {
      lines.moveTo(column);
      found |= new PdmlReader(lines, xml, packets).read();
      return true;
    }
    return false;
  }

  /** The same for a value in braces. */
  private boolean readBraces(int column) {
    if (follows(ELASTIC_START, column + 1)) {
      throw lines.unsupported(lines.number(), "-T ek has no nesting. " + Packets.ADVICE);
    }
    if (follows(PACKET_START, column + 1)) {
      enter(column);
      found |= new WiresharkJsonReader(lines, packets).read(afterBracket);
    } else if (follows(JsonReader.FIRST_KEY, column + 1)) {
      enter(column);
      apply(new JsonReader(lines).read());
    } else if (follows(PythonReader.FIRST_KEY, column + 1)) {
      enter(column);
      apply(new PythonReader(lines).read());
    } else if (follows(NOTATION_START, column + 1)) {
      enter(column);
      apply(new NotationReader(lines).read());
    } else if (follows(NOTHING, column + 1)) {
      throw lines.cutOff(lines.number(), lines.number(), "the text stops after its opening brace");
    } else {
      return false;
    }
    afterBracket = false;
    return true;
  }

  private void enter(int column) {
    if (lines.column() == 0) {
      parts.noteLine(lines.line().substring(0, column), lines.number());
    }
    noteUpTo(column);
    lines.moveTo(column);
  }

  /** Looks for the UE and the cell in the text that stands before a column. */
  private void noteUpTo(int column) {
    String passed = lines.line().substring(Math.min(lines.column(), column), column);
    origins.note(passed);
    if (!passed.isBlank()) {
      afterBracket = passed.stripTrailing().endsWith("[");
    }
  }

  private void apply(Node root) {
    parts.noteValue(root);
    Origin origin = origins.take();
    if (state.accept(root, origin)) {
      found = true;
      warnOfUndecoded(root, origin);
    }
  }

  /** pycrate makes up a name for an extension that is newer than its ASN.1. */
  private void warnOfUndecoded(Node node, Origin origin) {
    if (node.isUndecoded()) {
      state.warn(
          node,
          origin,
          "pycrate left an extension undecoded, so sizes may be wrong. Use a newer pycrate.");
    }
    node.children().forEach(child -> warnOfUndecoded(child, origin));
  }

  /** Whether this line, after a type and its brace, is asn1c's. With none, the text is cut off. */
  private static boolean isAsn1c(String next) {
    return next.isEmpty() || Asn1cReader.FIRST_MEMBER.matcher(next).lookingAt();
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
    return new DciException(
        name
            + " holds no MIB, SIB1 or cell group in a form that can be read: JSON, XER, ASN.1 value"
            + " notation, a Python value, asn1c's text, or Wireshark's text, PDML or JSON. Check"
            + " that the start of the message"
            + " is not cut off.");
  }
}
