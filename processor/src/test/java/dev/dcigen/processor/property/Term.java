package dev.dcigen.processor.property;

import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** An expression twice over: as text for the processor, and as Java for the interpreter. */
record Term(String text, int max, ToIntFunction<Map<String, Integer>> value) {
  static Term of(int number) {
    return new Term(Integer.toString(number), number, names -> number);
  }

  /**
   * A key, field or index. Flags and enum constants are their codepoints, and an absent field is 0.
   */
  static Term name(String name, int max) {
    return new Term(name, max, names -> names.getOrDefault(name, 0));
  }

  static Term test(String text, Predicate<Map<String, Integer>> holds) {
    return new Term(text, 1, names -> holds.test(names) ? 1 : 0);
  }

  int in(Map<String, Integer> names) {
    return value.applyAsInt(names);
  }

  Term plus(Term other) {
    return new Term(
        "(" + text + " + " + other.text + ")",
        max + other.max,
        names -> in(names) + other.in(names));
  }

  Term times(int factor) {
    return new Term(text + " * " + factor, max * factor, names -> in(names) * factor);
  }

  Term atMost(int limit) {
    return max <= limit
        ? this
        : new Term("min(" + limit + ", " + text + ")", limit, names -> Math.min(limit, in(names)));
  }

  Term choose(Term then, Term otherwise) {
    return new Term(
        "(" + text + " ? " + then.text + " : " + otherwise.text + ")",
        Math.max(then.max, otherwise.max),
        names -> in(names) != 0 ? then.in(names) : otherwise.in(names));
  }
}
