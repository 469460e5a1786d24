package dev.dcigen.rrc.internal.read.wireshark;

import dev.dcigen.rrc.internal.Spelling;
import dev.dcigen.rrc.internal.read.text.LineStream;
import dev.dcigen.rrc.internal.read.text.Lines;
import dev.dcigen.rrc.internal.read.text.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads {@code tshark -T pdml}, whose {@code showname}s are the lines of its text. */
public final class PdmlReader {
  /** The start of a document, or of one packet that was taken from it. */
  public static final Pattern START = Pattern.compile("<(?:pdml[\\s>]|pdml$|packet>)");

  private final Lines lines;
  private final Xml xml;
  private final Packets packets;
  private boolean found;

  public PdmlReader(Lines lines, Xml xml, Packets packets) {
    this.lines = lines;
    this.xml = xml;
    this.packets = packets;
  }

  /** Applies the packets at the cursor, and says whether they held a message. */
  public boolean read() {
    int start = lines.number();
    try {
      fields(xml.open(new LineStream("", lines)), 0);
      return found;
    } catch (XMLStreamException e) {
      throw xml.refusal(start, e);
    }
  }

  /** What the current element adds to its parent. A packet is applied, and adds nothing. */
  private List<Field> fields(XMLStreamReader reader, int depth) throws XMLStreamException {
    int line = lines.number();
    boolean packet = reader.getLocalName().equals("packet");
    boolean hidden = attribute(reader, "hide").equals("yes");
    String label = label(reader);
    if (packet) {
      lines.startMessage();
    }
    lines.count(depth, line);
    List<Field> children = new ArrayList<>();
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.isStartElement()) {
        children.addAll(fields(reader, depth + 1));
      } else if (reader.getEventType() == XMLStreamConstants.ENTITY_REFERENCE) {
        throw xml.entity(lines.number());
      }
    }
    if (packet) {
      found |= packets.apply(children);
      return List.of();
    }
    return hidden || label.isEmpty()
        ? children
        : List.of(new Field(label, Spelling.FULL, line, children));
  }

  private String label(XMLStreamReader reader) {
    String name = attribute(reader, "name");
    if (name.equals("filtered")) {
      packets.filtered(attribute(reader, "value"));
    }
    String label = attribute(reader, name.isEmpty() ? "show" : "showname");
    // The text has brackets around all that Wireshark says itself.
    return name.startsWith("_ws.") && !label.startsWith("[") ? "[" + label + "]" : label;
  }

  private static String attribute(XMLStreamReader reader, String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
  }
}
