package dev.dcigen.cli;

import dev.dcigen.cli.fields.LayoutTitle;
import dev.dcigen.cli.fields.SlotRun;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.inspect.BoundFormat;
import dev.dcigen.inspect.Caveat;
import dev.dcigen.processor.review.html.Html;
import dev.dcigen.processor.review.html.PacketDiagram;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Slot;

/** A layout report as one HTML page, with the diagram and the style of the review pages. */
final class LayoutPage {
  private LayoutPage() {}

  static String of(LayoutReport report) {
    BoundFormat bound = report.bound();
    Html html = new Html().add("<h1>%s</h1>\n", FormatReport.heading(bound));
    for (Caveat warning : bound.warnings()) {
      html.add(
          "<p><span class=\"tag changed\">warning</span> %s</p>\n",
          Sentences.finish(warning.message()));
    }
    for (Layout layout : bound.codec().layouts()) {
      if (bound.codec().layouts().size() > 1) {
        html.add("<h2>%s</h2>\n", LayoutTitle.of(layout));
      }
      PacketDiagram diagram = new PacketDiagram();
      for (Slot slot : layout.slots()) {
        diagram.add(slot.name(), slot.width(), slot.row().kind().name(), "");
      }
      diagram.draw(html, "");
      rows(html, report, layout);
    }
    return html.page(FormatReport.heading(bound));
  }

  private static void rows(Html html, LayoutReport report, Layout layout) {
    html.add("<table class=\"list\">\n<thead><tr><th style=\"width:9%\">Position")
        .add("<th style=\"width:7%\">Width<th style=\"width:26%\">Field<th>Width from")
        .add("<th style=\"width:16%\">See<tbody>\n");
    for (Slot slot : layout.slots()) {
      if (slot.width() > 0 || report.all()) {
        html.add(
                "<tr><td>%s<td>%s<td class=\"name\">",
                SlotRun.range(slot.offset(), slot.width()), slot.width())
            .name(slot.name())
            .add("<td>");
        report
            .causes()
            .explain(slot, layout)
            .lines()
            .forEach(line -> html.add("<div><code>%s</code></div>", line));
        html.add("<td class=\"see\">%s\n", slot.row().clause());
      }
    }
    html.add("</table>\n");
  }
}
