package dev.dcigen.processor.derive;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Source;
import dev.dcigen.processor.report.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Chooses one definition for each name. A table has one set of names, whichever of its parents,
 * groups and variants define them, so two of those can be in conflict.
 */
final class Definitions {
  private final Derivation table;
  private final List<Derivation> groups;
  private final Map<String, Derivation.Definition> chosen = new LinkedHashMap<>();

  Definitions(Derivation table, List<Derivation> groups) {
    this.table = table;
    this.groups = groups;
    Stream.concat(groups.stream(), Stream.of(table))
        .forEach(scope -> chosen.putAll(lastOfEach(scope)));
  }

  Map<String, Body.DefineDecl> byName() {
    Map<String, Body.DefineDecl> byName = new LinkedHashMap<>();
    chosen.forEach((name, definition) -> byName.put(name, definition.declaration()));
    return byName;
  }

  private static Map<String, Derivation.Definition> lastOfEach(Derivation scope) {
    Map<String, Derivation.Definition> last = new LinkedHashMap<>();
    scope.definitions.forEach(definition -> last.put(definition.name(), definition));
    return last;
  }

  /** A warning for each definition that gives way to one which was not written to replace it. */
  List<Notice> conflicts() {
    List<Notice> notices = new ArrayList<>();
    for (Derivation scope : Stream.concat(groups.stream(), Stream.of(table)).toList()) {
      for (Derivation.Definition loser : scope.definitions) {
        Derivation.Definition winner = Objects.requireNonNull(chosen.get(loser.name()));
        if (!text(loser).equals(text(winner))
            && !isReplaced(loser, scope)
            && !isReplaced(loser, table, winner)) {
          notices.add(conflict(loser, winner));
        }
      }
    }
    return notices;
  }

  private static boolean isReplaced(Derivation.Definition loser, Derivation scope) {
    return scope.definitions.stream()
        .filter(other -> other.name().equals(loser.name()))
        .anyMatch(other -> isReplaced(loser, scope, other));
  }

  // A definition in a group or a variant cannot speak for the rest of the table.
  private static boolean isReplaced(
      Derivation.Definition loser, Derivation scope, Derivation.Definition other) {
    TypeId owner = other.declaration().owner();
    return other.layer().covers(loser.layer())
        && (scope.root.lineage().anyMatch(body -> body.id().equals(owner))
            || scope.ofVariants.values().stream()
                .anyMatch(variant -> variant.root.id().equals(owner)));
  }

  private Notice conflict(Derivation.Definition loser, Derivation.Definition winner) {
    Source source = loser.declaration().name().source();
    TypeId owner = loser.declaration().owner();
    if (table.root.lineage().anyMatch(body -> body.id().equals(owner))
        && Overrides.laterTable(loser.layer(), winner.layer(), table.root).isPresent()) {
      return Overrides.tooEarly(
          source, "the definition " + loser.name(), loser.layer(), winner.layer(), table.root);
    }
    return winner
        .declaration()
        .name()
        .source()
        .notice(
            Warning.CONFLICTING_DEFINITIONS,
            loser.layer().name(),
            winner.layer().name(),
            loser.name())
        .orAt(source);
  }

  private static String text(Derivation.Definition definition) {
    return definition.declaration().value().value().replaceAll("\\s", "");
  }
}
