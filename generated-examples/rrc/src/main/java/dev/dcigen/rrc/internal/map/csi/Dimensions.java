package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Maps the numbers that a name such as {@code four-one-TypeI-...} starts with. */
final class Dimensions {
  private static final Map<String, Integer> NUMBERS =
      Map.of(
          "one", 1, "two", 2, "three", 3, "four", 4, "six", 6, "eight", 8, "twelve", 12, "sixteen",
          16);

  private final Keys keys;
  private final ReportQuery query;
  private final int ports;

  Dimensions(Keys keys, ReportQuery query, int ports) {
    this.keys = keys;
    this.query = query;
    this.ports = ports;
  }

  /** Sets each of these keys to the number in its place. */
  void map(Node choice, String... names) {
    List<Integer> numbers = read(choice, names);
    for (int i = 0; i < names.length; i++) {
      keys.put(names[i], numbers.get(i), choice);
    }
  }

  /** The values of these keys. */
  List<Integer> read(Node choice, String... names) {
    List<Integer> numbers = numbers(alternative(choice, names));
    if (numbers.size() < names.length) {
      throw choice.refusal(choice.name() + " has the unknown value \"" + choice.word() + "\".");
    }
    return numbers;
  }

  /** Whether the array that a choice names can have these ports. */
  boolean fit(Node choice) {
    return choice.possibleWords().stream().anyMatch(word -> portsOf(word) == ports);
  }

  /** Where a form prints several alternatives alike, the ports and given keys may leave one. */
  private String alternative(Node choice, String... names) {
    List<String> fitting =
        choice.possibleWords().stream()
            .filter(word -> portsOf(word) == ports && agreesWithUser(numbers(word), names))
            .toList();
    return fitting.size() == 1 ? fitting.get(0) : choice.word();
  }

  private boolean agreesWithUser(List<Integer> numbers, String... names) {
    return IntStream.range(0, Math.min(names.length, numbers.size()))
        .allMatch(i -> query.number(names[i]).orElse(numbers.get(i)) == numbers.get(i));
  }

  /** Two polarisations for each antenna of each panel. */
  private static int portsOf(String alternative) {
    return numbers(alternative).stream().reduce(2, (product, factor) -> product * factor);
  }

  private static List<Integer> numbers(String alternative) {
    return Arrays.stream(alternative.split("-", -1))
        .takeWhile(NUMBERS::containsKey)
        .map(NUMBERS::get)
        .toList();
  }
}
