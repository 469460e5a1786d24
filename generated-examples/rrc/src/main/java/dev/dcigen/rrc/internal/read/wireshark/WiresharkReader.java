package dev.dcigen.rrc.internal.read.wireshark;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.read.text.Lines;
import dev.dcigen.rrc.internal.state.MessageSink;
import dev.dcigen.rrc.internal.state.Origin;
import java.util.ArrayList;
import java.util.List;

/** Reads the text of {@code tshark -V}, where indentation is all the structure there is. */
public final class WiresharkReader {
  private final Lines lines;
  private final Dissection dissection;
  private boolean blankLineFollows;

  public WiresharkReader(Lines lines) {
    this.lines = lines;
    this.dissection = new Dissection(lines, lines.number());
  }

  public static boolean startsAt(Lines lines) {
    if (!Dissection.isRoot(lines.line())) {
      return false;
    }
    String next = lines.peek();
    return next.isEmpty()
        || (indentation(next) > indentation(lines.line())
            && Character.isLetter(next.strip().charAt(0)));
  }

  /** Applies the tree at the cursor, and says whether it held a message. */
  public boolean read(MessageSink state, Origin origin) {
    Node root = node(0);
    dissection.note(lines.line().strip(), lines.number());
    boolean unfinished = lines.ended() && !blankLineFollows;
    if (unfinished
        && root.find("cellGroupId").exists()
        && !root.find("spCellConfigDedicated").exists()) {
      dissection.damaged(
          lines.number(),
          "the text ends inside it. If it is whole, add the empty line that tshark prints after a packet");
    }
    boolean found = dissection.apply(root, lines.ended(), state, origin);
    if (unfinished) {
      state.warn(
          root,
          origin,
          "the text ends inside this message, without the empty line that tshark prints after a"
              + " packet. If it is cut off, sizes may be wrong.");
    }
    return found;
  }

  private Node node(int depth) {
    int line = lines.number();
    lines.count(depth, line);
    int indentation = indentation(lines.line());
    String label = lines.line().strip();
    dissection.note(label, line);
    blankLineFollows = false;
    for (lines.advance(); !lines.ended() && lines.line().isBlank(); lines.advance()) {
      blankLineFollows |= lines.line().isEmpty();
    }
    List<Node> children = new ArrayList<>();
    while (!lines.ended() && indentation(lines.line()) > indentation) {
      children.add(node(depth + 1));
    }
    return dissection.node(label, line, children);
  }

  private static int indentation(String line) {
    int columns = 0;
    for (int i = 0; i < line.length() && line.charAt(i) <= ' '; i++) {
      columns += line.charAt(i) == '\t' ? 8 - columns % 8 : 1;
    }
    return columns;
  }
}
