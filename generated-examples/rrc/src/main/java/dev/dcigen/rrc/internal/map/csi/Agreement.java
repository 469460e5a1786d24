package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.Source;
import dev.dcigen.rrc.internal.map.Mapping;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Holds the keys of a report's occasions against each other, since a payload names none. */
final class Agreement {
  private static final String SUB_REPORTS = "subReports";
  private static final String PAIRED = "pairedResources";
  private static final String CHOOSE =
      "Choose a state with --trigger-state (in Java, RrcCsiReport.triggerState)";

  private final List<Occasion> occasions;
  private final List<Mapping> mappings;

  Agreement(List<Occasion> occasions, Function<Occasion, Mapping> mapper) {
    this.occasions = occasions;
    this.mappings = occasions.stream().map(mapper).toList();
  }

  /** The keys that all have, with the warnings of each. */
  Mapping mapping(Report report) {
    Set<String> keys = new LinkedHashSet<>();
    mappings.forEach(mapping -> keys.addAll(mapping.values().keySet()));
    keys.removeIf(
        key -> mappings.stream().map(one -> one.values().get(key)).distinct().count() == 1);
    Mapping first = mappings.get(0);
    Map<String, Object> values = new LinkedHashMap<>(first.values());
    Map<String, Source> sources = new LinkedHashMap<>(first.sources());
    Set<String> warnings = new LinkedHashSet<>();
    mappings.forEach(mapping -> warnings.addAll(mapping.warnings()));
    if (keys.remove(PAIRED)) { // No width reads it.
      values.remove(PAIRED);
      sources.remove(PAIRED);
      warnings.add(
          report
              .setting()
              .say(
                  "the report's resource sets pair different resources, so it is open which ones a CRI names. "
                      + advice()));
    }
    if (!keys.isEmpty()) {
      throw keys.contains(SUB_REPORTS)
          ? otherSubReports(report)
          : otherSets(keys.iterator().next(), report);
    }
    return new Mapping(
        Collections.unmodifiableMap(values),
        Collections.unmodifiableMap(sources),
        List.copyOf(warnings),
        first.gaps());
  }

  private String advice() {
    return isTriggered() ? CHOOSE + "." : "Give the message with the trigger states too.";
  }

  private DciException otherSets(String key, Report report) {
    String values =
        listing(i -> String.valueOf(mappings.get(i).values().getOrDefault(key, "unset")));
    String advice =
        isTriggered() ? CHOOSE + ", or set that key." : "Set that key to the triggered one's.";
    return new ConfigException(
        report
            .setting()
            .say("the report's resource sets differ in " + key + ": " + values + ". " + advice),
        key);
  }

  private DciException otherSubReports(Report report) {
    String choices = listing(i -> describe(occasions.get(i), report));
    return report
        .subConfigs()
        .refusal(
            Reason.AMBIGUOUS,
            "the sub-reports depend on the trigger state: " + choices + ". " + advice());
  }

  private static String describe(Occasion occasion, Report report) {
    return "sub-configurations "
        + new SubConfigs(report, occasion.trigger()).ids()
        + " on resource set "
        + occasion.set().config().get("nzp-CSI-ResourceSetId").text();
  }

  private boolean isTriggered() {
    return occasions.get(0).trigger().info().exists();
  }

  /** Each distinct description of an occasion, with the trigger states that have it. */
  private String listing(IntFunction<String> description) {
    Map<String, Set<Integer>> states = new LinkedHashMap<>();
    for (int i = 0; i < occasions.size(); i++) {
      states
          .computeIfAbsent(description.apply(i), unused -> new TreeSet<>())
          .add(occasions.get(i).trigger().state());
    }
    return states.entrySet().stream()
        .map(entry -> entry.getKey() + in(entry.getValue()))
        .collect(Collectors.joining("; "));
  }

  private String in(Set<Integer> states) {
    if (!isTriggered()) {
      return "";
    }
    return (states.size() == 1 ? " in trigger state " : " in trigger states ")
        + Lists.joined(states);
  }
}
