package dev.dcigen.cli;

import dev.dcigen.cli.cell.ConfiguredCell;
import dev.dcigen.cli.fields.LayoutPage;
import dev.dcigen.cli.fields.LayoutTitle;
import dev.dcigen.cli.fields.SlotRun;
import dev.dcigen.cli.fields.WidthCauses;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.inspect.BoundFormat;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Slot;
import java.util.Map;

/** Each layout of a codec, with the keys that gave each width and where they came from. */
record LayoutReport(ConfiguredCell cell, BoundFormat bound, boolean all) implements Result {
  private WidthCauses causes() {
    return new WidthCauses(
        ConfigSchema.of(cell.inspector().config()), cell.layers(), all, (slot, key) -> key);
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = FormatReport.json(bound);
    json.put(
        "layouts",
        bound.codec().layouts().stream()
            .map(layout -> causes().json(layout, Slot::offset))
            .toList());
    json.put("warnings", bound.warnings());
    return json;
  }

  /** The same as one HTML page. */
  String page() {
    LayoutPage page = new LayoutPage(FormatReport.heading(bound), bound.warnings());
    for (Layout layout : bound.codec().layouts()) {
      if (bound.codec().layouts().size() > 1) {
        page.heading(LayoutTitle.of(layout));
      }
      page.diagram(layout);
      page.table(causes(), layout, SlotRun.each(layout, Slot::offset));
    }
    return page.text();
  }

  @Override
  public void print(Terminal terminal) {
    terminal.println(FormatReport.heading(bound));
    for (Layout layout : bound.codec().layouts()) {
      terminal.println("");
      if (bound.codec().layouts().size() > 1) {
        terminal.println(TextTable.wrap(LayoutTitle.of(layout), 100));
      }
      causes().print(terminal, layout);
    }
    Result.printWarnings(terminal, bound.warnings());
  }
}
