package dev.dcigen.runtime.internal;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigValues;
import dev.dcigen.runtime.Reason;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The functions of the expression language that {@link Math} and {@link List} lack. */
public final class Functions {
  private Functions() {}

  /** The bits that tell {@code n} values apart: 0 for one value or none. */
  public static int ceilLog2(int n) {
    return n <= 1 ? 0 : 32 - Integer.numberOfLeadingZeros(n - 1);
  }

  /** The quotient, rounded up. */
  public static int ceilDiv(int dividend, int divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }

  /** The ways to choose {@code k} of {@code n}: 0 where {@code k} is outside 0 to {@code n}. */
  public static int binomial(int n, int k) {
    int ways = k < 0 || k > n ? 0 : 1;
    for (int i = 0; ways > 0 && i < Math.min(k, n - k); i++) {
      ways = Math.toIntExact((long) ways * (n - i) / (i + 1));
    }
    return ways;
  }

  /** The largest entry, or 0 for an empty list. */
  public static int largest(List<Integer> list) {
    return list.isEmpty() ? 0 : Collections.max(list);
  }

  /** The smallest entry, or 0 for an empty list. */
  public static int smallest(List<Integer> list) {
    return list.isEmpty() ? 0 : Collections.min(list);
  }

  /** The sum of the entries. */
  public static int sum(List<Integer> list) {
    int sum = 0;
    for (int entry : list) {
      sum += entry;
    }
    return sum;
  }

  /** The position of an entry that must be in the list. */
  public static int indexOf(List<?> list, Object entry) {
    if (!list.contains(entry)) {
      throw new ConfigException(Reason.NO_LAYOUT, null, entry + " is not among " + list);
    }
    return list.indexOf(entry);
  }

  /** Whether a configuration has this key given. */
  public static boolean has(Object config, String key) {
    return ConfigValues.of(config).has(key);
  }

  /** Whether a condition holds for one entry or more. */
  public static boolean any(List<?> conditions) {
    return conditions.contains(true);
  }

  /** Whether it holds for each entry, as it does where there is none. */
  public static boolean all(List<?> conditions) {
    return !conditions.contains(false);
  }

  /** A formula's result for each group. */
  public static <G, R> List<R> each(List<G> groups, Function<G, R> formula) {
    return groups.stream().map(formula).toList();
  }

  /** The same for a formula with an argument. */
  public static <G, A, R> List<R> each(List<G> groups, BiFunction<G, A, R> formula, A argument) {
    return each(groups, group -> formula.apply(group, argument));
  }

  /** The same for a formula with two. */
  public static <G, A, B, R> List<R> each(
      List<G> groups, TwoArguments<G, A, B, R> formula, A first, B second) {
    return each(groups, group -> formula.apply(group, first, second));
  }

  /** A formula of a group with two arguments. */
  public interface TwoArguments<G, A, B, R> {
    /** The result. */
    R apply(G group, A first, B second);
  }
}
