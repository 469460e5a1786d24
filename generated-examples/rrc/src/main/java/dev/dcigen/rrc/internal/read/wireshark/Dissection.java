package dev.dcigen.rrc.internal.read.wireshark;

import dev.dcigen.rrc.internal.BitStrings;
import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.read.facts.MessageNames;
import dev.dcigen.rrc.internal.read.facts.OpenEnds;
import dev.dcigen.rrc.internal.read.text.Lines;
import dev.dcigen.rrc.internal.state.MessageSink;
import dev.dcigen.rrc.internal.state.Origin;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds one message from the labels of Wireshark's tree, whichever way that was exported. */
final class Dissection {
  private static final Pattern ROOT =
      Pattern.compile(
          "\\s*+(?:"
              + MessageNames.TYPES
              + "|UL-CCCH1?-Message|mib|systemInformationBlockType1|rrc(?:Setup|Reconfiguration|Resume|Reestablishment)"
              + "|(?:masterCellGroup|secondaryCellGroup)(?: \\[\\S+\\])?: \\p{XDigit}++\\S*+)\\s*+");

  /** The bits before a flag's name, and the marks of a line that was too long. */
  private static final Pattern DECORATION =
      Pattern.compile("^(?:[01.]{4} ){1,16}(?:= )?| ?\\[(?:truncated|\\u2026|\\.\\.\\.)\\]");

  /** An extension that Wireshark does not know, or knows with other members. */
  private static final Pattern UNDECODED =
      Pattern.compile("unknown sequence extension|Possible encoding error");

  private static final String IN_A_CSI_REPORT = "resourcesForChannelMeasurement";

  private static final Pattern ITEM = Pattern.compile("Item \\d+");
  private static final Pattern COUNT = Pattern.compile("(\\d{1,9}) items?");
  private static final Pattern BITS =
      Pattern.compile("(\\p{XDigit}++) \\[bit length (\\d{1,4})\\b");
  private static final Pattern RAW_NUMBER = Pattern.compile("\\((-?\\d+)\\)$");

  private final Lines lines;
  private final int start;
  private @Nullable DciException damage;
  private int unknownExtension;

  Dissection(Lines lines, int start) {
    this.lines = lines;
    this.start = start;
  }

  /** Whether a message starts with this label. */
  static boolean isRoot(String label) {
    return ROOT.matcher(label).matches();
  }

  /** The value that a label and those below it stand for. */
  Node node(String label, int line, List<Node> below) {
    List<Node> children = new ArrayList<>(below);
    children.removeIf(child -> isRemark(child.name()));
    if (saysUndecoded(label)) {
      return new Node(label, "", List.of(), lines.file, line);
    }
    Node undecoded =
        below.stream().filter(child -> saysUndecoded(child.name())).findFirst().orElse(Node.ABSENT);
    if (undecoded.exists() && label.startsWith("[")) {
      return undecoded;
    }
    if (undecoded.exists()
        && children.stream().anyMatch(child -> child.name().equals(IN_A_CSI_REPORT))) {
      // The report keeps it, as most of what is new there changes its fields.
      children.add(undecoded.named(Node.UNDECODED));
    }
    String text = DECORATION.matcher(label).replaceAll("");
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

  /** Looks for Wireshark's complaints in a label of the message, or in the one after it. */
  void note(String label, int line) {
    if (label.startsWith("[Malformed Packet")
        || label.startsWith("[Packet size limited")
        || label.startsWith("[Dissector bug")) {
      damaged(line, "Wireshark could not decode all of it");
    } else if (saysUndecoded(label)) {
      unknownExtension = line;
    }
  }

  void damaged(int line, String detail) {
    if (damage == null) {
      damage = lines.cutOff(start, line, detail);
    }
  }

  /**
   * Applies the finished tree, and says whether it held a message.
   *
   * @param last whether the input ends with it, so that damage may be a cut
   */
  boolean apply(Node root, boolean last, MessageSink state, Origin origin) {
    // A capture may hold ciphered messages too, which are dissected into nonsense.
    boolean nonsense = state.mayBeCiphered(origin) && !root.find("spCellConfig").exists();
    if (damage != null && ((MessageSink.holdsMessage(root) && !nonsense) || last)) {
      throw damage;
    }
    if (damage != null) {
      state.unreadable(root, origin);
      return false;
    }
    boolean found = state.accept(root, origin);
    Node undecoded =
        found && unknownExtension > 0
            ? new Node("", "", List.of(), lines.file, unknownExtension)
            : OpenEnds.in(root);
    if (undecoded.exists()) {
      state.warn(
          undecoded,
          origin,
          "Wireshark left an extension undecoded, so sizes may be wrong. Use a newer Wireshark: 4.0 cannot read Release 18.");
    }
    return found || undecoded.exists();
  }

  /** Whether a line is Wireshark's own: a note in brackets, or a field of the encoding. */
  private static boolean saysUndecoded(String label) {
    return label.startsWith("[") && UNDECODED.matcher(label).find();
  }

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
      String padded = BitStrings.ofHex(bits.group(1));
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
}
