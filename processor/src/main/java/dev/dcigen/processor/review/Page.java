package dev.dcigen.processor.review;

import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.plan.PinnedPlan;
import dev.dcigen.processor.review.html.Html;
import dev.dcigen.processor.review.html.PacketDiagram;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The HTML page of a table, or of a pin of one. */
final class Page {
  private final Html html = new Html();
  private final TableModel table;
  private final @Nullable PinnedPlan pin;
  private final Survey survey;
  private final Differences differences;
  private final Excerpts excerpts;

  Page(Survey survey, @Nullable PinnedPlan pin, Excerpts excerpts) {
    this.table = survey.table;
    this.pin = pin;
    this.survey = survey;
    this.differences = new Differences(survey);
    this.excerpts = excerpts;
  }

  String render() {
    TypeId id = pin == null ? table.id() : pin.id();
    indexEntry(id);
    html.add("<nav><a href=\"index.html\">All tables</a></nav>\n")
        .add("<h1>%s <span class=\"soft\">%s</span></h1>\n", table.heading().name(), id)
        .add("<p>%s</p>\n<p class=\"soft\">%s</p>\n", table.heading().doc(), facts());
    differences.standard().ifPresent(this::summary);
    if (pin != null) {
      diagrams(pin);
    }
    new RowList(html, survey, differences, pin, excerpts).render();
    requirements();
    formulas();
    if (pin != null && !pin.config().isEmpty()) {
      html.add("<h2>Pinned configuration</h2>\n<table class=\"list\"><tbody>\n");
      pin.config().forEach((key, value) -> html.add("<tr><td><code>%s</code><td>%s\n", key, value));
      html.add("</table>\n");
    }
    return html.page(table.heading().name() + " - " + id);
  }

  /** The page carries its own line of the index, which is thus complete without its table. */
  private void indexEntry(TypeId id) {
    html.add(ReviewDirectory.ENTRY_START)
        .add("<tr><td class=\"name\">%s<td>", table.heading().name())
        .add(
            "<a href=\"%s.html\">%s</a><small>%s</small>", id.qualifiedName(), id, id.packageName())
        .add(
            "<td>%s<td>%s<td>",
            String.join(", ", table.heading().rntis()), table.heading().clause())
        .add("%s", table.heading().doc());
    if (pin != null) {
      html.add("<small>%s pinned to %s bits</small>", table.id(), pin.size());
    } else {
      differences
          .standard()
          .ifPresent(base -> html.add("<small>Derived from %s</small>", base.id()));
    }
    html.add("<td><a href=\"%s.txt\">text</a>", id.qualifiedName())
        .add(ReviewDirectory.ENTRY_END + "\n");
  }

  private String facts() {
    List<String> facts = new ArrayList<>();
    if (pin != null) {
      facts.add(table.id() + " pinned to " + pin.size() + " bits");
    }
    facts.addAll(TextLayout.facts(table));
    return String.join(" \u00b7 ", facts);
  }

  private void summary(TableModel standard) {
    html.add("<p>Against <code>%s</code>:", standard.id().qualifiedName());
    boolean differs = false;
    for (RowModel row : table.rows()) {
      String mark = differences.of(row).mark();
      if (!mark.isEmpty()) {
        html.add("%s <span class=\"tag %s\">%s</span>", differs ? "," : "", mark, mark)
            .add(" <a href=\"#row-%s\">%s</a>", row.index(), TextLayout.qualified(row));
        differs = true;
      }
    }
    html.add(differs ? "</p>\n" : " the same rows.</p>\n");
  }

  private void diagrams(PinnedPlan plan) {
    html.add("<h2>Bits</h2>\n");
    for (int index = 0; index < plan.layouts().size(); index++) {
      PacketDiagram diagram = new PacketDiagram();
      for (PinnedPlan.Slot slot : plan.layouts().get(index).slots()) {
        diagram.add(
            slot.name(), slot.width(), slot.row().kind().name(), differences.of(slot.row()).mark());
      }
      diagram.draw(html, Captions.caption(plan, index));
    }
  }

  private void requirements() {
    if (!survey.requirements.isEmpty()) {
      html.add("<h2>Requirements</h2>\n<table class=\"list\">\n")
          .add("<thead><tr><th>Condition<th>The error otherwise<tbody>\n");
      survey.requirements.forEach(
          each -> html.add("<tr><td><code>%s</code><td>%s\n", each.text(), each.error()));
      html.add("</table>\n");
    }
  }

  private void formulas() {
    if (survey.all.named.isEmpty()) {
      return;
    }
    html.add("<h2>Formulas</h2>\n<table class=\"list\">\n")
        .add("<thead><tr><th style=\"width:30%\">Name<th>Value<tbody>\n");
    int index = 0;
    for (Reads.Named named : survey.all.named) {
      html.add("<tr id=\"formula-%s\"><td><code><b>", index++)
          .name(named.name())
          .add("</b>%s</code><td><code>%s</code>", named.parameters(), named.text())
          .add("<small>%s</small>\n", named.doc());
    }
    html.add("</table>\n");
  }
}
