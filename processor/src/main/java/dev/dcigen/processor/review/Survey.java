package dev.dcigen.processor.review;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.GroupDefinition;
import dev.dcigen.processor.model.Requirement;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.Step;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.VariantModel;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a table's rows read and require, with the counts, positions and conditions around them. */
final class Survey {
  private static final Pattern NOT_A_NAME = Pattern.compile("\\P{javaJavaIdentifierPart}+");

  final TableModel table;

  /** What anything in the table reads. */
  final Reads all = new Reads();

  final Set<Condition> requirements = new LinkedHashSet<>();

  private final Map<Integer, Reads> byRow = new HashMap<>();

  /** A requirement, and the error where it fails. */
  record Condition(String text, String error) {}

  Survey(TableModel table) {
    this.table = table;
    // First, as they hide others of their names.
    table.rows().forEach(row -> noteGroupDefinitions(row, row.rule()));
    Stream.of(table.size(), table.monitoredWhen()).filter(Objects::nonNull).forEach(all::add);
    walk(table.steps(), List.of(), "");
    for (VariantModel variant : table.variants()) {
      if (variant.when() != null) {
        all.add(variant.when());
      }
      walk(variant.steps(), List.of(), "in variant " + variant.name() + ": ");
    }
  }

  /** The definitions of a row's groups that a text names, and those that they name in turn. */
  private void noteGroupDefinitions(RowModel row, String text) {
    List<String> words = List.of(NOT_A_NAME.split(text, -1));
    for (GroupDefinition own : table.groupDefinitions()) {
      Reads.Named named = new Reads.Named(own.name(), " in " + own.group(), own.text(), "");
      if (own.holdsFor(row) && words.contains(own.name()) && reads(row).named.add(named)) {
        all.named.add(named);
        noteGroupDefinitions(row, own.text());
      }
    }
  }

  Reads reads(RowModel row) {
    return byRow.computeIfAbsent(row.index(), index -> new Reads());
  }

  /** When a variant is chosen, in words. */
  String choice(VariantModel variant) {
    Long value = variant.value();
    if (value == null) {
      return "otherwise";
    }
    return "where "
        + table.variantField()
        + " is "
        + (value == -1 ? "all ones" : value.toString())
        + (variant.when() == null ? "" : ", if " + ExprText.of(variant.when()));
  }

  private void walk(List<Step> steps, List<Expr> outer, String scope) {
    List<Expr> around = outer;
    for (Step step : steps) {
      if (step instanceof Step.Place place) {
        for (Expr expr : with(around, place.row().width())) {
          reads(place.row()).add(expr);
          all.add(expr);
        }
      } else if (step instanceof Step.Move move) {
        // Every row up to the next move lies where this one leads.
        around = with(outer, move.position());
      } else if (step instanceof Step.Guard guard) {
        walk(
            guard.steps(),
            with(outer, guard.condition()),
            scope + "if " + ExprText.of(guard.condition()) + ": ");
      } else if (step instanceof Step.Passes passes) {
        for (Step.Loop loop : passes.loops()) {
          walk(loop.steps(), with(around, loop.count()), scope);
        }
      } else if (step instanceof Step.Check check) {
        note(check.requirement(), scope);
      }
    }
  }

  private void note(Requirement requirement, String scope) {
    all.add(requirement.condition());
    StringBuilder error = new StringBuilder(requirement.texts().get(0));
    for (int i = 0; i < requirement.values().size(); i++) {
      error.append('{').append(ExprText.of(requirement.values().get(i))).append('}');
      error.append(requirement.texts().get(i + 1));
    }
    requirements.add(new Condition(scope + ExprText.of(requirement.condition()), error.toString()));
  }

  /** The passes in which a row's elements are sent, as the end of its rule. */
  String rule(RowModel row) {
    int passes =
        Stream.concat(
                table.steps().stream(), table.variants().stream().flatMap(v -> v.steps().stream()))
            .mapToInt(step -> passes(step, row))
            .max()
            .orElse(0);
    return row.rule() + (passes > 1 ? ", in " + passes + " passes" : "");
  }

  private static int passes(Step step, RowModel row) {
    if (step instanceof Step.Guard guard) {
      return guard.steps().stream().mapToInt(inner -> passes(inner, row)).max().orElse(0);
    } else if (step instanceof Step.Passes repeat) {
      int inside =
          repeat.loops().stream()
              .flatMap(loop -> loop.steps().stream())
              .mapToInt(inner -> passes(inner, row))
              .max()
              .orElse(0);
      return inside == 0 ? 0 : Math.max(inside, repeat.passes());
    }
    return step instanceof Step.Place place && place.row().index() == row.index() ? 1 : 0;
  }

  private static List<Expr> with(List<Expr> around, Expr expr) {
    return Stream.concat(Stream.of(expr), around.stream()).toList();
  }
}
