package dev.dcigen.rrc.internal.read;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.read.facts.MessageNames;
import dev.dcigen.rrc.internal.read.text.Lines;
import dev.dcigen.rrc.internal.read.text.Xml;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XER (ITU-T X.693) as asn1c prints it for OpenAirInterface and the O-RAN DU. */
final class XerReader {
  private static final Pattern ROOT =
      Pattern.compile("<((?:NR_)?" + MessageNames.TYPES + ")(?:>|\\s[^<>]{0,500}>|\\s*+$)");

  private static final Pattern TAG =
      Pattern.compile("<(?:/?[A-Za-z][\\w-]*+(?:\\s*+/?>|\\s++[\\w:]++=)|!--)");
  private static final Pattern EXTENSION_GROUP = Pattern.compile("ext\\d+");

  private final Lines lines;
  private final Xml parser;
  private String root = "";
  private int start;

  XerReader(Lines lines, Xml parser) {
    this.lines = lines;
    this.parser = parser;
  }

  /** Whether this is asn1c's name for the members in {@code [[ ]]}, which belong to the parent. */
  static boolean isExtensionGroup(String name) {
    return EXTENSION_GROUP.matcher(name).matches();
  }

  /** Whether a message starts at this column; if so, the cursor moves there. */
  boolean startsAt(int column) {
    Matcher matcher = ROOT.matcher(lines.line()).region(column, lines.line().length());
    if (!matcher.lookingAt()) {
      return false;
    }
    root = matcher.group(1);
    start = lines.number();
    lines.moveTo(column);
    return true;
  }

  Node read() {
    try {
      return element(parser.open(new StringReader(collect())), 0).named(root);
    } catch (XMLStreamException e) {
      throw parser.refusal(start, e);
    }
  }

  /** Copies the message line for line, without what a logger put before or between the lines. */
  private String collect() {
    StringBuilder xml = new StringBuilder();
    String close = "</" + root + ">";
    Matcher tag = TAG.matcher("");
    boolean afterValue = false;
    for (; !lines.ended(); lines.advance()) {
      String line = lines.line();
      int from = lines.column();
      if (lines.number() != start) {
        if (!tag.reset(line).find()) {
          String value = valueOf(line);
          afterValue = !value.isEmpty();
          xml.append(value).append('\n');
          lines.checkMessageLength(xml.length());
          continue;
        }
        if (line.startsWith("<" + root + ">", tag.start())) {
          break;
        }
        from = tag.start();
        // A value may end on the line of its closing tag.
        String before = line.substring(0, from).strip();
        boolean isValue = before.matches(afterValue ? "[\\p{XDigit} ]++" : "[01]++");
        xml.append(line.startsWith("</", from) && isValue ? before : "");
        afterValue = false;
      }
      int end = line.indexOf(close, from);
      if (end >= 0) {
        lines.moveTo(end + close.length());
        return xml.append(line, from, lines.column()).toString();
      }
      xml.append(line, from, line.length()).append('\n');
      lines.checkMessageLength(xml.length());
    }
    throw lines.cutOff(start, lines.number(), close + " is missing");
  }

  /** What a line without tags ends in: octets in pairs of hex digits, or one run of digits. */
  private static String valueOf(String line) {
    String text = line.strip();
    int from = text.length();
    while (from >= 2
        && HexFormat.isHexDigit(text.charAt(from - 1))
        && HexFormat.isHexDigit(text.charAt(from - 2))
        && (from == 2 || text.charAt(from - 3) == ' ')) {
      from -= 3;
    }
    if (from < text.length()) {
      return text.substring(from + 1);
    }
    String last = text.substring(Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t')) + 1);
    return last.matches("-?\\p{XDigit}++|&\\w++;|-->") ? last : "";
  }

  private Node element(XMLStreamReader reader, int depth) throws XMLStreamException {
    int line = start + reader.getLocation().getLineNumber() - 1;
    lines.count(depth, line);
    String tag = reader.getLocalName();
    List<Node> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int event = reader.next();
        event != XMLStreamConstants.END_ELEMENT;
        event = reader.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        Node child = element(reader, depth + 1);
        if (isExtensionGroup(child.name())) {
          children.addAll(child.children());
        } else {
          children.add(child);
        }
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        reader.getText().chars().filter(c -> c > ' ').forEach(text::appendCodePoint);
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        throw parser.entity(line);
      }
    }
    // A list's entries carry the name of their type, and only types start with a capital.
    String name = Character.isUpperCase(tag.charAt(0)) ? Node.ITEM : tag;
    String value = children.isEmpty() ? text.toString() : "";
    return new Node(name, value, List.copyOf(children), lines.file, line);
  }
}
