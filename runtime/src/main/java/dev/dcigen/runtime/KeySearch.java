package dev.dcigen.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys that are missing behind a first one. Which are needed may depend on the values of
 * others, so it tries values for each key that is asked for, until nothing more is.
 */
final class KeySearch {
  /** Bounds on the attempts, for one set of values and for all. */
  private static final int ATTEMPTS_FOR_A_SET = 500;

  private static final int ATTEMPTS = 8000;

  /** How many values of each key are tried, round by round, so that no key uses up the attempts. */
  private static final List<Integer> BREADTHS = List.of(1, 2, 4, 8, Integer.MAX_VALUE);

  /** How an attempt ended: with no refusal, with one for a missing key, or with another. */
  private record Outcome(boolean accepted, @Nullable String missing) {}

  /** A value that is still to be tried, and the values that led to its key. */
  private record Goal(String key, Object value, Map<String, Object> hints) {}

  private final ConfigSchema<?> schema;
  private final Function<Map<String, Object>, ?> attempt;
  private final Map<Map<String, Object>, Outcome> outcomes = new HashMap<>();
  private final List<Map<String, Object>> accepted = new ArrayList<>();
  private final Set<String> met = new LinkedHashSet<>();
  private final Deque<Goal> goals = new ArrayDeque<>();
  private Map<String, Object> deepest = Map.of();
  private int limit;
  private int breadth;

  KeySearch(ConfigSchema<?> schema, Function<Map<String, Object>, ?> attempt) {
    this.schema = schema;
    this.attempt = attempt;
  }

  /** The refusal with every key, or as it is if there is no other. */
  ConfigException complete(ConfigException first) {
    String firstKey = first.missingKey().orElseThrow();
    outcomes.put(Map.of(), new Outcome(false, firstKey));
    search(Map.of(), Map.of());
    while (!goals.isEmpty() && outcomes.size() < ATTEMPTS) {
      Goal goal = goals.remove();
      search(Map.of(goal.key, goal.value), goal.hints);
    }
    if (accepted.isEmpty()) {
      // Something else is wrong as well, and is refused once these are given.
      met.addAll(deepest.keySet());
    }
    met.add(firstKey);
    // A group is given by its members.
    List<String> keys = met.stream().filter(key -> !hasMember(key)).toList();
    List<String> always = keys.stream().filter(this::isAlwaysNeeded).toList();
    List<String> sometimes = keys.stream().filter(key -> !always.contains(key)).toList();
    if (keys.equals(List.of(firstKey))) {
      return first;
    }
    String message = String.valueOf(first.getMessage());
    return new ConfigException(
        (message.endsWith(".") ? message : message + ".")
            + list("These keys are needed and not set:", always)
            + list("Depending on their values, so are these:", sometimes),
        firstKey,
        always,
        sometimes);
  }

  private void search(Map<String, Object> pinned, Map<String, Object> hints) {
    limit = outcomes.size() + ATTEMPTS_FOR_A_SET;
    for (int round : BREADTHS) {
      breadth = round;
      Map<String, Object> found = extend(Map.of(), pinned, hints);
      if (found != null) {
        accepted.add(found);
        if (!met.containsAll(found.keySet())) {
          addGoals(found);
        }
        return;
      }
    }
  }

  /** Varies each new key, and once more each key of two values, such as a report's channel. */
  private void addGoals(Map<String, Object> found) {
    for (String key : found.keySet()) {
      List<?> values = values(key);
      if (met.add(key) || values.size() == 2) {
        telling(values).forEach(value -> goals.add(new Goal(key, value, found)));
      }
    }
  }

  /** Of a range, only the ends are likely to call for other keys. */
  private static List<?> telling(List<?> values) {
    return values.get(0) instanceof Integer
        ? List.of(values.get(0), values.get(values.size() - 1))
        : values;
  }

  /** Values that are accepted, and include those so far and the pinned ones; null if none are. */
  private @Nullable Map<String, Object> extend(
      Map<String, Object> values, Map<String, Object> pinned, Map<String, Object> hints) {
    Outcome outcome = outcomes.computeIfAbsent(values, this::run);
    String key = outcome.missing;
    if (key == null || values.containsKey(key)) {
      return outcome.accepted && values.keySet().containsAll(pinned.keySet()) ? values : null;
    }
    List<Object> choices =
        new ArrayList<>(pinned.containsKey(key) ? List.of(pinned.get(key)) : values(key));
    choices.sort(Comparator.comparing(choice -> !choice.equals(hints.get(key))));
    for (Object choice : choices.subList(0, Math.min(breadth, choices.size()))) {
      Map<String, Object> more = new LinkedHashMap<>(values);
      more.put(key, choice);
      deepest = more.size() > deepest.size() ? more : deepest;
      Map<String, Object> found = outcomes.size() < limit ? extend(more, pinned, hints) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private Outcome run(Map<String, Object> values) {
    try {
      Object unused = attempt.apply(values);
      return new Outcome(true, null);
    } catch (DciException e) {
      return new Outcome(
          false, e instanceof ConfigException refusal ? refusal.missingKey().orElse(null) : null);
    }
  }

  private boolean hasMember(String key) {
    return met.stream()
        .anyMatch(other -> other.startsWith(key + ".") || other.startsWith(key + "["));
  }

  private boolean isAlwaysNeeded(String key) {
    return accepted.stream().allMatch(set -> set.containsKey(key));
  }

  private List<?> values(String key) {
    return definition(schema, key).map(KeyDefinition::trialValues).orElse(List.of());
  }

  private String list(String heading, List<String> keys) {
    StringBuilder text = new StringBuilder(keys.isEmpty() ? "" : "\n" + heading);
    for (String key : keys) {
      text.append("\n  ").append(key);
      definition(schema, key).ifPresent(rule -> text.append(" (").append(rule.range()).append(')'));
    }
    return text.toString();
  }

  private static Optional<KeyDefinition> definition(ConfigSchema<?> schema, String key) {
    KeyPath step = KeyPath.parse(key);
    Optional<KeyDefinition> rule = Optional.ofNullable(schema.rules.get(step.name()));
    String rest = step.rest();
    return rest == null
        ? rule
        : rule.flatMap(KeyDefinition::group).flatMap(group -> definition(group, rest));
  }
}
