package dev.dcigen.processor.review.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Draws a layout as a packet diagram: lines of 16 bits, the first bit sent at the top left. */
public final class PacketDiagram {
  private static final int LINE = 16;

  private final List<Box> boxes = new ArrayList<>();

  private record Box(String name, int offset, int width, String kind, String mark) {}

  /** A diagram without bits. */
  public PacketDiagram() {}

  /**
   * Adds the next bits. A row of no width is left out.
   *
   * @param kind field, reserved, constant or padding, in either case
   * @param mark added, changed or empty text
   */
  public PacketDiagram add(String name, int width, String kind, String mark) {
    if (width > 0) {
      Box last = boxes.isEmpty() ? null : boxes.get(boxes.size() - 1);
      int offset = last == null ? 0 : last.offset() + last.width();
      boxes.add(new Box(name, offset, width, kind.toLowerCase(Locale.ROOT), mark));
    }
    return this;
  }

  /** The positions of some bits, as {@code 7} or {@code 7-10}. */
  public static String range(int offset, int width) {
    return width == 1 ? Integer.toString(offset) : offset + "-" + (offset + width - 1);
  }

  /** Draws the diagram, under a caption unless that is empty. */
  public void draw(Html html, String caption) {
    html.add("<figure>");
    if (!caption.isEmpty()) {
      html.add("<figcaption>%s</figcaption>", caption);
    }
    html.add("\n<table class=\"packet\">\n<tr><th>");
    for (int bit = 0; bit < LINE; bit++) {
      html.add("<th>%s", bit);
    }
    for (Box box : boxes) {
      int end = box.offset() + box.width();
      for (int bit = box.offset(); bit < end; ) {
        int span = Math.min(end - bit, LINE - bit % LINE);
        // All the whole lines of a long field are drawn as one.
        int next = span == LINE ? end - end % LINE : bit + span;
        if (bit % LINE == 0) {
          html.add("\n<tr><th>%s", bit);
        }
        cell(html, box, span, bit > box.offset(), next < end);
        bit = next;
      }
    }
    html.add("\n</table>\n</figure>\n");
  }

  private static void cell(Html html, Box box, int span, boolean continued, boolean continues) {
    String classes =
        box.kind()
            + (box.mark().isEmpty() ? "" : " " + box.mark())
            + (continued ? " continued" : "")
            + (continues ? " continues" : "");
    html.add("<td colspan=\"%s\" class=\"%s\">", span, classes)
        .add(continued ? "&hellip;" : "")
        .name(box.name())
        .add(continues ? "&hellip;" : "")
        .add(
            "<small>%s%s</small>",
            range(box.offset(), box.width()), box.mark().isEmpty() ? "" : ", " + box.mark());
  }
}
