package dev.dcigen.runtime;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Compares a row's rule with its base's, where running the two does not tell. */
final class RuleTexts {
  private static final Pattern NAME =
      Pattern.compile("(?<![.\\p{javaJavaIdentifierPart}])\\p{javaJavaIdentifierPart}+");
  // Between a reserved row's own rule and each row that takes bits from it.
  private static final String LESS = ", less ";

  private final Table<?> table;
  private final Derivation derivation;

  RuleTexts(Table<?> table, Derivation derivation) {
    this.table = table;
    this.derivation = derivation;
  }

  /** The rows that take their bits from a reserved row. */
  static List<String> takers(Row row) {
    int start = row.kind() == Row.Kind.RESERVED ? row.rule().indexOf(LESS) : -1;
    return start < 0
        ? List.of()
        : names(row.rule().substring(start).replace(LESS, " ").replace(" and ", " "));
  }

  static boolean isDropped(Row row) {
    return row.rule().startsWith("0 (dropped)");
  }

  private static List<String> names(String text) {
    return NAME.matcher(text).results().map(MatchResult::group).toList();
  }

  private static String withoutTakers(Row row) {
    int start = row.rule().indexOf(LESS);
    return start < 0 ? row.rule() : row.rule().substring(0, start);
  }

  /** Whether the base's row reads a definition to which the table gave another value. */
  boolean readsRedefined(Row theirs) {
    return readsRedefined(theirs.rule());
  }

  /** Whether such a definition has a say in whether the base's row is there at all. */
  boolean presenceReadsRedefined(Row theirs) {
    int condition = theirs.rule().indexOf(", if ");
    return readsRedefined(theirs.rule().substring(Math.max(0, condition)));
  }

  private boolean readsRedefined(String text) {
    if (derivation.mayRedefineAny) {
      return names(text).stream().anyMatch(name -> !Character.isDigit(name.charAt(0)));
    }
    return !derivation.redefined.isEmpty()
        && !Collections.disjoint(definitions(text), derivation.redefined);
  }

  /** Whether two rows have the same rule, as far as the table recorded it. */
  boolean areSame(Row ours, Row theirs) {
    if (!withoutTakers(ours).equals(withoutTakers(theirs))) {
      return false;
    }
    return !derivation.isRecorded()
        || definitions(theirs.rule()).stream()
            .filter(name -> !derivation.redefined.contains(name))
            .allMatch(
                name ->
                    Objects.equals(
                        table.definitions.get(name), derivation.base.definitions.get(name)));
  }

  /** The base's definitions that a text reads, without what only redefined ones read. */
  private Set<String> definitions(String text) {
    Set<String> found = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(names(text));
    while (!open.isEmpty()) {
      String name = open.pop();
      Table.Definition definition = derivation.base.definitions.get(name);
      if (definition != null && found.add(name) && !derivation.redefined.contains(name)) {
        open.addAll(definition.reads());
      }
    }
    return found;
  }
}
