package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.inspect.csi.SizeRange;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code csi sizes} shows for one payload.
 *
 * @param channel null for a report that is alone
 * @param part2 by the number of omitted levels
 */
record SizesResult(
    @Nullable Channel channel,
    int part1Size,
    List<SizeRange> part2,
    List<ReportSizes> reports,
    List<String> warnings)
    implements Result {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = channel == null ? new LinkedHashMap<>() : channel.json();
    json.put("part1Size", part1Size);
    json.put("part2Sizes", ReportSizes.json(part2));
    json.put("reports", reports.stream().map(ReportSizes::json).toList());
    json.put("warnings", warnings);
    return json;
  }

  @Override
  public void print(Terminal terminal) {
    if (channel != null) {
      printTotals(terminal, channel);
    }
    for (ReportSizes report : reports) {
      if (channel != null) {
        terminal.println("");
      }
      report.print(terminal);
    }
    Result.printWarnings(terminal, warnings);
  }

  private void printTotals(Terminal terminal, Channel shared) {
    terminal.println(shared.heading());
    terminal.println("UCI part 1: " + Sentences.count(part1Size, "bit"));
    if (!part2.isEmpty()) {
      TextTable table = new TextTable(">Omitted levels", ">UCI part 2, in bits");
      for (int levels = 0; levels < part2.size(); levels++) {
        table.add(levels, part2.get(levels));
      }
      terminal.println("");
      table.print(terminal);
    }
  }
}
