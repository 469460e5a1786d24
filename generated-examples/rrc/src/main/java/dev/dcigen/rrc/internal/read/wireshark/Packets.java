package dev.dcigen.rrc.internal.read.wireshark;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.Spelling;
import dev.dcigen.rrc.internal.read.text.Lines;
import dev.dcigen.rrc.internal.read.text.OriginLines;
import dev.dcigen.rrc.internal.read.text.StrayParts;
import dev.dcigen.rrc.internal.state.MessageSink;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Finds the messages in the packets of Wireshark's PDML and JSON, as in its text. */
public final class Packets {
  /** How to export all that is needed. */
  public static final String ADVICE =
      "Give the capture, or export it with -T pdml or -T json alone.";

  private final Lines lines;
  private final OriginLines origins;
  private final StrayParts parts;
  private final MessageSink state;

  public Packets(Lines lines, OriginLines origins, StrayParts parts, MessageSink state) {
    this.lines = lines;
    this.origins = origins;
    this.parts = parts;
    this.state = state;
  }

  /** Applies the messages among a packet's layers, and says whether there was one. */
  boolean apply(List<Field> layers) {
    boolean found = false;
    Deque<Field> ahead = new ArrayDeque<>(layers);
    while (!ahead.isEmpty()) {
      Field field = ahead.pop();
      if (Dissection.isRoot(field.label()) && !field.children().isEmpty()) {
        Dissection dissection = new Dissection(lines, field.line());
        Node root = node(field, dissection);
        if (!ahead.isEmpty()) {
          dissection.note(ahead.element().label(), ahead.element().line());
        }
        found |= dissection.apply(root, false, state, origins.ofPacket());
      } else {
        origins.note(field.label());
        parts.noteLine(field.label(), field.line());
        for (int i = field.children().size() - 1; i >= 0; i--) {
          ahead.push(field.children().get(i));
        }
      }
    }
    // What one packet shows says nothing about the next, whose frame may be filtered out.
    origins.take();
    return found;
  }

  /** Takes note that {@code -j} or {@code -J} left out what is below a field. */
  void filtered(String field) {
    if (field.startsWith("nr-rrc.")) {
      throw lines.refusal(lines.number(), "the export leaves out " + field + ". " + ADVICE);
    }
  }

  private static Node node(Field field, Dissection dissection) {
    dissection.note(field.label(), field.line());
    List<Node> children = field.children().stream().map(child -> node(child, dissection)).toList();
    Node node = dissection.node(field.label(), field.line(), children);
    // "Item" gives its child, which keeps its own spelling.
    return field.spelling() == Spelling.FULL ? node : node.spelt(field.spelling());
  }
}
