package dev.dcigen.rrc.internal.read;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.MessageSink;
import dev.dcigen.rrc.internal.state.Origin;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text of {@code tshark -V}, where indentation is all the structure there is. */
final class WiresharkReader {
  private static final Pattern ROOT =
      Pattern.compile(
          "\\s*+(?:CellGroupConfig|SIB1|MIB|mib|systemInformationBlockType1|SIB17-IEs-r17"
              + "|(?:RRC|rrc)(?:Setup|Reconfiguration|Resume|Reestablishment)"
              + "|SIB20-r17|MCCH-Message-r17|MBSBroadcastConfiguration-r17"
              + "|(?:BCCH-BCH|BCCH-DL-SCH|DL-CCCH|DL-DCCH)-Message"
              + "|(?:masterCellGroup|secondaryCellGroup)(?: \\[\\S+\\])?: \\p{XDigit}++\\S*+)\\s*+");

  /** The bits before a flag's name, and the marks of a line that was too long. */
  private static final Pattern DECORATION =
      Pattern.compile("^(?:[01.]{4} ){1,16}(?:= )?| ?\\[(?:truncated|\\u2026|\\.\\.\\.)\\]");

  private static final Pattern ITEM = Pattern.compile("Item \\d+");
  private static final Pattern COUNT = Pattern.compile("(\\d{1,9}) items?");
  private static final Pattern BITS =
      Pattern.compile("(\\p{XDigit}++) \\[bit length (\\d{1,4})\\b");
  private static final Pattern RAW_NUMBER = Pattern.compile("\\((-?\\d+)\\)$");

  private final Lines lines;
  private final int start;
  private @Nullable DciException damage;
  private boolean blankLineFollows;
  private int unknownExtension;

  WiresharkReader(Lines lines) {
    this.lines = lines;
    this.start = lines.number();
  }

  static boolean startsAt(Lines lines) {
    if (!ROOT.matcher(lines.line()).matches()) {
      return false;
    }
    String next = lines.peek();
    return next.isEmpty()
        || (indentation(next) > indentation(lines.line())
            && Character.isLetter(next.strip().charAt(0)));
  }

  /** Applies the tree at the cursor, and says whether it held a message. */
  boolean read(MessageSink state, Origin origin) {
    Node root = node(0);
    noteDamage(lines.line().strip());
    boolean unfinished = lines.ended() && !blankLineFollows;
    if (unfinished
        && root.find("cellGroupId").exists()
        && !root.find("spCellConfigDedicated").exists()) {
      damaged(
          lines.number(),
          "the text ends inside it. If it is whole, add the empty line that tshark prints after a packet");
    }
    // A capture may hold ciphered messages too, which are dissected into nonsense.
    if (damage != null && (MessageSink.holdsMessage(root) || lines.ended())) {
      throw damage;
    }
    if (damage != null) {
      state.unreadable(root, origin);
      return false;
    }
    boolean found = state.accept(root, origin);
    if (unfinished) {
      state.warn(
          root,
          origin,
          "the text ends inside this message, without the empty line that tshark prints after a"
              + " packet. If it is cut off, sizes may be wrong.");
    }
    if (found && unknownExtension > 0) {
      state.warn(
          new Node("", "", List.of(), lines.file, unknownExtension),
          origin,
          "Wireshark left an extension undecoded, so sizes may be wrong. Use a newer Wireshark.");
    }
    return found;
  }

  private Node node(int depth) {
    int line = lines.number();
    lines.count(depth, line);
    int indentation = indentation(lines.line());
    String text = DECORATION.matcher(lines.line().strip()).replaceAll("");
    noteDamage(text);
    blankLineFollows = false;
    for (lines.advance(); !lines.ended() && lines.line().isBlank(); lines.advance()) {
      blankLineFollows |= lines.line().isEmpty();
    }
    List<Node> children = new ArrayList<>();
    while (!lines.ended() && indentation(lines.line()) > indentation) {
      Node child = node(depth + 1);
      if (!isRemark(child.name())) {
        children.add(child);
      }
    }
    int colon = text.indexOf(':');
    String name = colon < 0 ? text : text.substring(0, colon);
    String value = colon < 0 ? "" : text.substring(colon + 1).strip();
    if (ITEM.matcher(name).matches()) {
      // The entry itself is the one child, under the name of its type.
      if (children.isEmpty()) {
        damaged(line, name + " is empty");
        return new Node(Node.ITEM, "", List.of(), lines.file, line);
      }
      return children.get(0).named(Node.ITEM);
    }
    Matcher count = COUNT.matcher(value);
    if (count.matches()) {
      children.removeIf(child -> !child.name().equals(Node.ITEM));
      if (children.size() != Integer.parseInt(count.group(1))) {
        damaged(line, name + " has " + children.size() + " of its " + value);
      }
      value = "";
    } else if (value.equals("setup (1)") && children.isEmpty()) {
      // A CHOICE has release first. Index 0 is an ENUMERATED {setup}, which has no child.
      damaged(line, name + " lacks its setup");
    }
    return new Node(name, plain(value), List.copyOf(children), lines.file, line);
  }

  /** Whether a line is Wireshark's own: a note in brackets, or a field of the encoding. */
  private static boolean isRemark(String name) {
    return name.startsWith("[") || (name.contains(" ") && !name.endsWith(" item"));
  }

  /** A value without its unit, index or explanation. */
  private static String plain(String value) {
    if (value.isEmpty() || value.equals("NULL")) {
      return "";
    }
    Matcher bits = BITS.matcher(value);
    if (bits.lookingAt()) {
      String padded = Node.hexToBits(bits.group(1));
      return padded.substring(0, Math.min(Integer.parseInt(bits.group(2)), padded.length()));
    }
    // After a name, the number in brackets is its index; after a quantity, it is what was sent.
    if (!Character.isLetter(value.charAt(0))) {
      Matcher raw = RAW_NUMBER.matcher(value);
      if (raw.find()) {
        return raw.group(1);
      }
    }
    int space = value.indexOf(' ');
    return space < 0 ? value : value.substring(0, space);
  }

  private void noteDamage(String text) {
    if (text.startsWith("[Malformed Packet")
        || text.startsWith("[Packet size limited")
        || text.startsWith("[Dissector bug")) {
      damaged(lines.number(), "Wireshark could not decode all of it");
    } else if (text.startsWith("[") && text.contains("unknown sequence extension")) {
      unknownExtension = lines.number();
    }
  }

  private void damaged(int line, String detail) {
    if (damage == null) {
      damage = lines.cutOff(start, line, detail);
    }
  }

  private static int indentation(String line) {
    int columns = 0;
    for (int i = 0; i < line.length() && line.charAt(i) <= ' '; i++) {
      columns += line.charAt(i) == '\t' ? 8 - columns % 8 : 1;
    }
    return columns;
  }
}
