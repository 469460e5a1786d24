package dev.dcigen.cli.fields;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.processor.review.html.Html;
import dev.dcigen.processor.review.html.PacketDiagram;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Slot;
import java.util.List;

/** Layouts as one HTML page, with the diagram and the style of the review pages. */
public final class LayoutPage {
  private final String title;
  private final Html html = new Html();

  /** Starts a page. */
  public LayoutPage(String title, List<?> warnings) {
    this.title = title;
    html.add("<h1>%s</h1>\n", title);
    for (Object warning : warnings) {
      html.add(
          "<p><span class=\"tag changed\">warning</span> %s</p>\n",
          Sentences.finish(warning.toString()));
    }
  }

  /** Adds a heading. */
  public void heading(String text) {
    html.add("<h2>%s</h2>\n", text);
  }

  /** Adds a paragraph. */
  public void note(String text) {
    html.add("<p>%s</p>\n", text);
  }

  /** Adds the packet diagram of a layout. */
  public void diagram(Layout layout) {
    PacketDiagram diagram = new PacketDiagram();
    for (Slot slot : layout.slots()) {
      diagram.add(slot.name(), slot.width(), slot.row().kind().name(), "");
    }
    diagram.draw(html, "");
  }

  /** The whole page. */
  public String text() {
    return html.page(title).stripTrailing();
  }

  /** Adds the table of a layout, with a row for each run. */
  public void table(WidthCauses causes, Layout layout, List<SlotRun> runs) {
    html.add("<table class=\"list\">\n<thead><tr><th style=\"width:9%\">Position")
        .add("<th style=\"width:7%\">Width<th style=\"width:26%\">Field<th>Width from")
        .add("<th style=\"width:16%\">See<tbody>\n");
    for (SlotRun run : runs) {
      Slot slot = run.first();
      if (slot.width() > 0 || causes.all()) {
        html.add("<tr><td>%s<td>%s<td class=\"name\">", run.range(), run.widths())
            .name(run.name())
            .add("<td>");
        causes
            .explain(slot, layout)
            .lines()
            .forEach(line -> html.add("<div><code>%s</code></div>", line));
        html.add("<td class=\"see\">%s\n", slot.row().clause());
      }
    }
    html.add("</table>\n");
  }
}
