package dev.dcigen.processor.check;

import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The named expressions being checked, innermost last, so that a cycle can be told in order. */
final class Trail {
  private final Map<String, String> open = new LinkedHashMap<>();

  <T> T enter(String id, String name, Source source, Supplier<T> check) {
    if (open.containsKey(id)) {
      String cycle =
          open.entrySet().stream()
              .dropWhile(entry -> !entry.getKey().equals(id))
              .map(Map.Entry::getValue)
              .collect(Collectors.joining(" -> "));
      throw source.fault(Problem.CYCLE, name, cycle + " -> " + name);
    }
    open.put(id, name);
    try {
      return check.get();
    } finally {
      open.remove(id);
    }
  }
}
