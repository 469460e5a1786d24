package dev.dcigen.rrc.internal.read.text;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.read.facts.Parts;
import dev.dcigen.rrc.internal.state.MessageSink;
import dev.dcigen.rrc.internal.state.Origin;
import dev.dcigen.runtime.DciException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Notices pieces of a message that stand outside any message, so that none is lost silently. */
public final class StrayParts {
  /** A line that starts with the name of a member or type, in any form, and is not prose. */
  private static final Pattern NAMED_LINE =
      Pattern.compile(
          "[\\s{(\\[\"'<]*+(?:value |field name=\")?(?:nr-rrc\\.|NR_)?([A-Za-z][\\w-]{0,60}+)"
              + "\\s*+(?:[\"'>:{]|$|\\S{1,60}?\\s*+(?:[,:{]|$))");

  /** A line that every cell group or SIB1 has near its end, in any form. */
  private static final Pattern LAST_MEMBER =
      Pattern.compile(
          "\\s*+(?:[\"'<]?(?:tag-Id|ss-PBCH-BlockPower)(?:[\"']: ?|>|: | )-?\\d++(?:[,})\\]]++|</.*| dBm)?"
              + "|(?:<field name=)?\"nr-rrc\\.(?:tag_Id|ss_PBCH_BlockPower)\".*"
              + "|</CellGroupConfig(?:Rrc)?>)\\s*+");

  /** A cell group as hex, in value notation. */
  private static final Pattern CONTAINER =
      Pattern.compile("((?:master|secondary)CellGroup) {1,8}'\\p{XDigit}");

  private static final String WHOLE = " Give the whole message, from its first line.";

  private final Lines lines;
  private String part = "";
  private int line;

  public StrayParts(Lines lines) {
    this.lines = lines;
  }

  /** Whether a line of value notation starts a part. */
  public static boolean startsPart(String text) {
    return !text.strip().startsWith("\"") && Parts.givenAwayBy(firstName(text)).isPresent();
  }

  /** Takes note of a line that belongs to no message. */
  public void noteLine(String text, int number) {
    if (part.isEmpty()) {
      note(firstName(text), number);
    }
    if (part.isEmpty() && text.contains("CellGroup")) {
      Matcher container = CONTAINER.matcher(text);
      part = container.find() ? container.group(1) : "";
      line = number;
    }
    if (LAST_MEMBER.matcher(text).matches()) {
      throw startIsCutOff(number);
    }
  }

  /** Takes note of a value, unless it is a message. */
  public void noteValue(Node root) {
    if (MessageSink.holdsMessage(root)
        || root.find("servingCellConfigCommon").exists()
        || root.find("criticalExtensions").exists()) {
      return;
    }
    noteMembers(root);
    Node last = root.find("tag-Id").or(root.find("ss-PBCH-BlockPower"));
    if (last.exists()) {
      throw startIsCutOff(last.line());
    }
  }

  /** Refuses a dump that has a part and no message, and warns of a part beside messages. */
  public void finish(boolean messagesFound, MessageSink state) {
    if (part.isEmpty()) {
      return;
    }
    if (!messagesFound) {
      throw lines.refusal(
          line,
          "this is only a part of a message, "
              + part
              + ", or a message whose start is cut off. Sizes depend on the rest too."
              + WHOLE);
    }
    state.warn(
        new Node("", "", List.of(), lines.file, line),
        Origin.UNKNOWN,
        part + " stands outside any message, and is not used. Its start may be cut off.");
  }

  private static String firstName(String line) {
    Matcher named = NAMED_LINE.matcher(line);
    return named.lookingAt() ? named.group(1).replace("_element", "").replace('_', '-') : "";
  }

  private void noteMembers(Node node) {
    note(node.name(), node.line());
    node.children().forEach(this::noteMembers);
  }

  private void note(String name, int atLine) {
    if (part.isEmpty()) {
      part = Parts.givenAwayBy(name).orElse("");
      line = atLine;
    }
  }

  private DciException startIsCutOff(int atLine) {
    String found =
        part.isEmpty() ? "" : " It has only a part, from " + part + " on line " + line + ".";
    return lines.refusal(
        atLine,
        "this line belongs to a message whose start is cut off or damaged." + found + WHOLE);
  }
}
