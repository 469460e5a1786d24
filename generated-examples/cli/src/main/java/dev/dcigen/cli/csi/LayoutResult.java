package dev.dcigen.cli.csi;

import dev.dcigen.cli.fields.LayoutPage;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code csi layout} shows. */
public final class LayoutResult implements Result {
  // Null for a report that is alone.
  private final @Nullable ChannelLayout channel;
  private final List<ReportLayout> reports;
  private final List<String> warnings;

  LayoutResult(@Nullable ChannelLayout channel, List<ReportLayout> reports, List<String> warnings) {
    this.channel = channel;
    this.reports = reports;
    this.warnings = warnings;
  }

  /** The same as one HTML page. */
  public String page() {
    String title = channel == null ? reports.get(0).bound().title() : channel.channel().heading();
    LayoutPage page = new LayoutPage(title, warnings);
    if (channel != null) {
      channel.sizeLines().forEach(page::note);
    }
    reports.forEach(report -> report.addTo(page));
    return page.text();
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = channel == null ? reports.get(0).json() : channel.json();
    if (channel != null) {
      json.put("reports", reports.stream().map(ReportLayout::json).toList());
    }
    json.put("warnings", warnings);
    return json;
  }

  @Override
  public void print(Terminal terminal) {
    if (channel != null) {
      channel.print(terminal);
    }
    for (ReportLayout report : reports) {
      if (channel != null) {
        terminal.println("");
      }
      report.print(terminal);
    }
    Result.printWarnings(terminal, warnings);
  }
}
