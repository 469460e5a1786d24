package dev.dcigen.processor.review;

import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.plan.PinnedPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The plain text layout. A row is one line, and no line is padded to its neighbours' length, so a
 * change shows as a small diff.
 */
final class TextLayout {
  private final StringBuilder text = new StringBuilder();

  private TextLayout() {}

  static String of(Survey survey) {
    TableModel table = survey.table;
    TextLayout layout = new TextLayout();
    layout.line(table.heading().name() + ": " + table.id().qualifiedName());
    facts(table).forEach(layout::line);
    if (table.base() != null) {
      layout.line("Derived from " + table.base().id().qualifiedName());
    }
    layout.line("");
    table
        .variants()
        .forEach(each -> layout.line("variant " + each.name() + ": " + survey.choice(each)));
    Differences differences = new Differences(survey);
    for (RowModel row : table.rows()) {
      String notes =
          Stream.of(Differences.kind(row), differences.of(row).mark())
              .filter(note -> !note.isEmpty() && !note.equals(row.name()))
              .collect(Collectors.joining(", "));
      layout.line(
          qualified(row) + (notes.isEmpty() ? "" : " (" + notes + ")") + ": " + survey.rule(row));
    }
    // Sorted, since the order of first use changes with the rows.
    List<String> rest =
        Stream.concat(
                survey.requirements.stream().map(each -> "require " + each.text()),
                survey.all.named.stream()
                    .map(each -> "where " + each.name() + each.parameters() + " = " + each.text()))
            .sorted()
            .toList();
    if (!rest.isEmpty()) {
      layout.line("");
      rest.forEach(layout::line);
    }
    return layout.text.toString();
  }

  static String of(PinnedPlan plan) {
    TextLayout layout = new TextLayout();
    layout.line(plan.table().heading().name() + ": " + plan.id().qualifiedName());
    layout.line(plan.table().id().qualifiedName() + " pinned to " + plan.size() + " bits");
    new TreeMap<>(plan.config()).forEach((key, value) -> layout.line(key + "=" + value));
    for (int index = 0; index < plan.layouts().size(); index++) {
      layout.line("");
      if (!Captions.caption(plan, index).isEmpty()) {
        layout.line(Captions.caption(plan, index));
      }
      layout.line("first width row");
      for (PinnedPlan.Slot slot : plan.layouts().get(index).slots()) {
        if (slot.width() > 0) {
          layout.text.append(
              String.format(Locale.ROOT, "%5d %5d %s", slot.offset(), slot.width(), slot.name()));
          layout.line("");
        }
      }
    }
    return layout.text.toString();
  }

  /** What a table says of itself, beside its rows. */
  static List<String> facts(TableModel table) {
    List<String> facts = new ArrayList<>();
    String clause = table.heading().clause();
    if (!clause.isEmpty()) {
      facts.add(Character.isDigit(clause.charAt(0)) ? "Clause " + clause : clause);
    }
    if (!table.heading().rntis().isEmpty()) {
      facts.add("RNTI: " + String.join(", ", table.heading().rntis()));
    }
    if (table.input() != null) {
      facts.add("Input: " + table.input().id());
    }
    if (table.heading().lazyRequirements()) {
      facts.add("Requirements on fields are lazy");
    }
    if (table.size() != null) {
      facts.add("Size: " + ExprText.of(table.size()));
    }
    if (table.monitoredWhen() != null) {
      facts.add("Monitored if " + ExprText.of(table.monitoredWhen()));
    }
    return facts;
  }

  /** A row's name with its indices. */
  static String indexed(RowModel row) {
    return row.name()
        + row.indices().stream().map(index -> "[" + index + "]").collect(Collectors.joining());
  }

  /** A row's name with its variant and indices. */
  static String qualified(RowModel row) {
    return (row.variant().isEmpty() ? "" : row.variant() + ".") + indexed(row);
  }

  private void line(String line) {
    text.append(line.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ")).append('\n');
  }
}
