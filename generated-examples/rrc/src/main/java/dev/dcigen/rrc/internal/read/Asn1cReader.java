package dev.dcigen.rrc.internal.read;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.Spelling;
import dev.dcigen.rrc.internal.read.facts.Choices;
import dev.dcigen.rrc.internal.read.facts.MessageNames;
import dev.dcigen.rrc.internal.read.facts.Place;
import dev.dcigen.rrc.internal.read.facts.SetupReleases;
import dev.dcigen.rrc.internal.read.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of asn1c's {@code asn_fprint}, which has one value on a line. */
final class Asn1cReader {
  /** What follows the brace of a message. Value notation has no colon after a member. */
  static final Pattern FIRST_MEMBER = Pattern.compile("\\s*+[a-z][\\w-]*+:(?: |$)");

  private static final Pattern TYPE_BEFORE_BRACE =
      Pattern.compile("(?<![\\w-])(?:NR_)?" + MessageNames.TYPES + " ::= \\{\\s*+$");

  private static final Pattern LINE =
      Pattern.compile("(?:([a-z][\\w-]*+):(?: ++|$))?(?:(?:NR_)?([\\w -]+?) ::= \\{|(.*+))");
  private static final Pattern OCTETS =
      Pattern.compile("\\p{XDigit}{2}(?: \\p{XDigit}{2}){0,16}+(?: ++\\(\\d bits? unused\\))?");

  private final Lines lines;
  private final int start;

  Asn1cReader(Lines lines) {
    this.lines = lines;
    this.start = lines.number();
  }

  /** Whether the line ends in a message's type and its brace. */
  static boolean opensMessage(String line) {
    return line.contains(" ::= {") && TYPE_BEFORE_BRACE.matcher(line).find();
  }

  /** Reads the message that the current line opens. */
  Node read() {
    Node root = new Node("the message", "", members(Place.ROOT, 1), lines.file, start);
    lines.advance();
    return root;
  }

  /** The values up to the closing brace, where the cursor is left. */
  private List<Node> members(Place place, int depth) {
    List<Node> members = new ArrayList<>();
    for (String line = nextLine(); !line.equals("}"); line = nextLine()) {
      lines.count(depth, lines.number());
      Matcher parts = LINE.matcher(line);
      if (!parts.matches()) {
        throw lines.cutOff(start, lines.number(), "this line is no value");
      }
      String name = parts.group(1) == null ? Node.ITEM : parts.group(1);
      if (!members.isEmpty() && isEntry(members.get(0).name()) != isEntry(name)) {
        throw lines.cutOff(start, lines.number(), "this line is no part of the value before it");
      }
      if (parts.group(2) == null) {
        members.add(simple(name, parts.group(3), place.below(name)));
      } else if (XerReader.isExtensionGroup(name)) {
        members.addAll(members(place, depth + 1));
      } else {
        members.add(constructed(name, parts.group(2), place.below(name), depth));
      }
    }
    return List.copyOf(members);
  }

  private Node constructed(String name, String type, Place place, int depth) {
    int line = lines.number();
    List<List<String>> known = Choices.shownAs(place, type);
    boolean alternative = Character.isLowerCase(type.charAt(0)) && !type.equals(name);
    List<String> path = alternative ? List.of(type) : List.of();
    if (!known.isEmpty()) {
      path = known.get(0);
    }
    Place inner = place;
    for (String step : path) {
      inner = inner.below(step);
    }
    Node value = new Node(name, "", members(inner, depth + 1), lines.file, line, Spelling.BARE);
    return setUp(within(path, value), place);
  }

  private Node simple(String name, String first, Place place) {
    int line = lines.number();
    StringBuilder text = new StringBuilder(first);
    // A string of more than 16 octets has lines of its own.
    while (!isEntry(name) && OCTETS.matcher(lines.peek().strip()).matches()) {
      text.append(' ').append(nextLine());
      lines.checkMessageLength(text.length());
    }
    if (name.startsWith("mrdc-SecondaryCellGroup") && text.indexOf("<") < 0) {
      throw lines.unsupported(line, Spelling.UNDECIDED.whyHidden(name, "nr-SCG eutra-SCG"));
    }
    Asn1cValue value = Asn1cValue.of(text.toString().strip());
    if (value.isNull() && SetupReleases.contains(place) && !isEntry(name)) {
      return within(List.of("release"), new Node(name, "", List.of(), lines.file, line));
    }
    Node node = new Node(name, value.text(), List.of(), lines.file, line, value.spelling());
    List<List<String>> fitting =
        value.looksLike().stream()
            .flatMap(shown -> Choices.shownAs(place, shown).stream())
            .toList();
    if (fitting.size() > 1) {
      String all = String.join(" ", fitting.stream().map(path -> path.get(0)).toList());
      return new Node(name, all, List.of(), lines.file, line, Spelling.UNDECIDED);
    }
    return setUp(fitting.isEmpty() ? node : within(fitting.get(0), node), place);
  }

  private static Node setUp(Node value, Place place) {
    boolean hidden = SetupReleases.contains(place) && !isEntry(value.name()) && !value.has("setup");
    return hidden ? within(List.of("setup"), value) : value;
  }

  /** The value as the last of these nested alternatives, under its own name. */
  private static Node within(List<String> path, Node value) {
    Node node = value;
    for (int i = path.size() - 1; i >= 0; i--) {
      node =
          new Node(value.name(), "", List.of(node.named(path.get(i))), value.file(), value.line());
    }
    return node;
  }

  private static boolean isEntry(String name) {
    return name.equals(Node.ITEM);
  }

  private String nextLine() {
    do {
      lines.advanceWithin(start);
    } while (lines.line().isBlank());
    return lines.line().strip();
  }
}
