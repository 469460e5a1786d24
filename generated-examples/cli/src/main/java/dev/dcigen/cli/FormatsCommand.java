package dev.dcigen.cli;

import dev.dcigen.cli.cell.Vendors;
import dev.dcigen.cli.io.JsonWriter;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.inspect.Catalog;
import dev.dcigen.nr.Formats;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "formats", description = "List the formats, with their clauses and RNTI types.")
final class FormatsCommand extends Subcommand {
  @Mixin final CatalogOptions catalog = new CatalogOptions();

  @Option(names = "--json", description = "Write one JSON object on a line for each format.")
  boolean json;

  @Override
  void run(Terminal terminal) {
    Vendors vendors = catalog.load();
    Formats known = vendors.catalog().formats();
    known.warnings().forEach(terminal::warn);
    Map<String, List<Table<?>>> formats = new LinkedHashMap<>();
    for (Table<?> table : known.tables()) {
      formats.computeIfAbsent(table.name(), name -> new ArrayList<>()).add(table);
    }
    TextTable text = new TextTable("Format", "Clause", "RNTI types", "Interface", "Use");
    for (List<Table<?>> tables : formats.values()) {
      // An RNTI type belongs to the first table that has it.
      Set<String> taken = new LinkedHashSet<>();
      List<Map<String, Object>> entries = new ArrayList<>();
      for (Table<?> table : tables) {
        List<String> rntis = new ArrayList<>(Catalog.rntiNames(table));
        rntis.removeAll(taken);
        taken.addAll(rntis);
        text.add(
            entries.isEmpty() ? table.name() : "",
            table.clause(),
            TextTable.wrap(String.join(", ", rntis), 22),
            vendors.tables().contains(table)
                ? table.type().getName()
                : table.type().getSimpleName(),
            TextTable.wrap(use(table), 52));
        entries.add(json(table, rntis));
      }
      if (json) {
        Map<String, Object> format = new LinkedHashMap<>();
        format.put("format", tables.get(0).name());
        format.put("clause", tables.get(0).clause());
        format.put("rntis", taken);
        format.put("tables", entries);
        terminal.println(JsonWriter.line(format));
      }
    }
    if (!json) {
      text.print(terminal);
    }
  }

  private static Map<String, Object> json(Table<?> table, List<String> rntis) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("interface", table.type().getName());
    json.put("rntis", rntis);
    json.put("variants", table.variants());
    json.put("description", use(table));
    return json;
  }

  /** The first sentence of the Javadoc, without the name and clause that have their own columns. */
  private static String use(Table<?> table) {
    String sentence = table.description().replaceAll("\\s+", " ").split("\\.( |$)", 2)[0];
    return sentence
        .replaceFirst("^(SCI |DCI )?[Ff]ormat [^:]*: ", "")
        .replaceFirst(" \\((TS 38\\.212, )?[0-9.]+\\)$", "");
  }
}
