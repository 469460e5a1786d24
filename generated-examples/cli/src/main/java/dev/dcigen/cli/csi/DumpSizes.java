package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.csi.CsiSizes;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The sizes of every report of a dump, each alone. One that is refused does not stop the others.
 */
record DumpSizes(List<Item> items, List<String> warnings) implements Result {
  /** A report's sizes, or else why it has none. */
  private record Item(ReportName name, @Nullable ReportSizes sizes, String error) {
    Map<String, Object> json() {
      if (sizes != null) {
        return sizes.json();
      }
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("name", name.toString());
      json.put(name.idKey(), name.number());
      json.put("error", error);
      return json;
    }
  }

  static DumpSizes of(List<Request> requests, Binder binder) {
    List<Item> items = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    DciException first = null;
    for (Request request : requests) {
      ReportName name = request.name();
      try {
        BoundReport bound = name.naming(() -> binder.bind(request));
        CsiSizes sizes = name.naming(() -> CsiSizes.of(bound.report()));
        items.add(new Item(name, new ReportSizes(bound, sizes), ""));
        bound.warnings().forEach(warning -> warnings.add(name + ": " + warning));
      } catch (DciException refusal) {
        items.add(new Item(name, null, String.valueOf(refusal.getMessage())));
        warnings.add(name + " has no sizes, as it is refused");
        first = first == null ? refusal : first;
      }
    }
    if (first != null && items.stream().allMatch(item -> item.sizes() == null)) {
      String errors = items.stream().map(Item::error).collect(Collectors.joining("\n"));
      throw new DciException(first.reason(), errors);
    }
    return new DumpSizes(items, warnings);
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("reports", items.stream().map(Item::json).toList());
    json.put("warnings", warnings);
    return json;
  }

  @Override
  public void print(Terminal terminal) {
    for (int n = 0; n < items.size(); n++) {
      if (n > 0) {
        terminal.println("");
      }
      ReportSizes sizes = items.get(n).sizes();
      if (sizes == null) {
        terminal.println(Sentences.finish(items.get(n).error()));
      } else {
        sizes.print(terminal);
      }
    }
    Result.printWarnings(terminal, warnings);
  }
}
