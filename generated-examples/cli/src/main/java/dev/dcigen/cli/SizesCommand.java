package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.inspect.Inspector;
import dev.dcigen.inspect.Query;
import dev.dcigen.nr.NrCell;
import dev.dcigen.runtime.align.SizeAlignment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "sizes",
    description = "Show each monitored format's size, and what each step of size alignment did.")
final class SizesCommand extends Subcommand {
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final CatalogOptions catalog = new CatalogOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  void run(Terminal terminal) {
    Cells cells = catalog.cells(config, terminal);
    output.run(terminal, line -> sizes(cells.get(line, Query.any()).inspector()));
  }

  private static Result sizes(Inspector inspector) {
    NrCell cell = inspector.cell().orElseThrow();
    Map<String, Integer> sizes = cell.sizes();
    SizeAlignment alignment = cell.alignment();
    List<String> warnings = new ArrayList<>();
    inspector.warnings().forEach(warning -> warnings.add(warning.message()));
    warnings.addAll(alignment.warnings());
    return new Report(sizes, alignment.trace(), warnings);
  }

  private record Report(
      Map<String, Integer> sizes, List<SizeAlignment.Step> trace, List<String> warnings)
      implements Result {
    @Override
    public Map<String, Object> json() {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("sizes", sizes);
      json.put("trace", trace.stream().map(Report::json).toList());
      json.put("warnings", warnings);
      return json;
    }

    private static Map<String, Object> json(SizeAlignment.Step step) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("step", step.name());
      json.put("compared", step.compared());
      json.put("changed", step.changed());
      return json;
    }

    @Override
    public void print(Terminal terminal) {
      TextTable formats = new TextTable("Format", ">Bits");
      sizes.forEach((label, size) -> formats.add(label, size));
      formats.print(terminal);
      terminal.println("");
      terminal.println("Size alignment (TS 38.212, 7.3.1.0)");
      TextTable steps = new TextTable("Step", "Compared", "Changed");
      for (SizeAlignment.Step step : trace) {
        steps.add(
            step.name(), TextTable.wrap(step.compared(), 50), TextTable.wrap(step.changed(), 44));
      }
      steps.print(terminal);
      Result.printWarnings(terminal, warnings);
    }
  }
}
