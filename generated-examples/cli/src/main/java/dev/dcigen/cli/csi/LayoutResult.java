package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code csi layout} shows.
 *
 * @param channel null for a report that is alone
 */
record LayoutResult(
    @Nullable ChannelLayout channel, List<ReportLayout> reports, List<String> warnings)
    implements Result {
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
