package dev.dcigen.processor.review;

import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.plan.PinnedPlan;
import dev.dcigen.processor.review.html.Html;
import dev.dcigen.processor.review.html.PacketDiagram;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The part of a page that lists the rows in the clause's order. */
record RowList(
    Html html,
    Survey survey,
    Differences differences,
    @Nullable PinnedPlan pin,
    Excerpts excerpts) {
  private static final Pattern WORD_EDGE = Pattern.compile("\\b");

  void render() {
    html.add(
            "<h2>Rows <label><input type=\"checkbox\" id=\"code\" checked> generated code</label></h2>\n")
        .add("<table class=\"rows\">\n<thead><tr><th style=\"width:24%\">Row")
        .add("<th style=\"width:8%\">%s", pin == null ? "Bits" : "Position")
        .add("<th style=\"width:24%\">Width rule<th style=\"width:29%\">Reads: key, RRC parameter")
        .add("<th>See\n");
    String section = "";
    for (RowModel row : survey.table.rows()) {
      if (!row.variant().equals(section)) {
        section = row.variant();
        heading(section);
      }
      row(row);
    }
    html.add("</table>\n");
  }

  private void heading(String name) {
    html.add("<tbody class=\"section\"><tr><td colspan=\"5\">");
    survey.table.variants().stream()
        .filter(variant -> variant.name().equals(name))
        .findFirst()
        .ifPresentOrElse(
            variant ->
                html.add(
                    "<b>Variant %s</b>, %s<small>%s</small>\n",
                    name, survey.choice(variant), variant.doc()),
            () -> html.add("<b>All variants</b>\n"));
  }

  private void row(RowModel row) {
    Differences.Difference difference = differences.of(row);
    List<String> positions = positions(row);
    boolean absent = pin != null && positions.isEmpty();
    html.add(
            "<tbody id=\"row-%s\" class=\"%s\">",
            row.index(), absent && difference.mark().isEmpty() ? "absent" : difference.mark())
        .add("<tr><td><span class=\"name\">")
        .name(TextLayout.indexed(row))
        .add("</span>");
    for (String tag : List.of(Differences.kind(row), difference.mark())) {
      if (!tag.isEmpty() && !tag.equals(row.name())) {
        html.add(" <span class=\"tag\">%s</span>", tag);
      }
    }
    String pinned = absent ? "absent" : String.join(", ", positions);
    html.add("<small>%s</small>", row.doc())
        .add("<td>%s", pin == null ? widths(row) : pinned)
        .add("<td><code>");
    rule(row);
    html.add("</code>");
    if (row.reservation() != null) {
      html.add("<small>reserved if <code>%s</code></small>", row.reservation().text());
    }
    if (!difference.was().isEmpty()) {
      html.add("<small>was <code>%s</code></small>", difference.was());
    }
    reads(survey.reads(row));
    html.add(
        "<td class=\"see\">%s\n",
        row.see().isEmpty() ? survey.table.heading().clause() : row.see());
    List<String> read = excerpts.read(row);
    List<String> write = excerpts.write(row);
    if (!absent && !(read.isEmpty() && write.isEmpty())) {
      html.add("<tr class=\"code\"><td colspan=\"5\">");
      code("read", read);
      code("write", write);
      html.add("\n");
    }
  }

  private List<String> positions(RowModel row) {
    return pin == null
        ? List.of()
        : pin.layouts().stream()
            .flatMap(layout -> layout.slots().stream())
            .filter(slot -> slot.row().index() == row.index() && slot.width() > 0)
            .map(slot -> PacketDiagram.range(slot.offset(), slot.width()))
            .distinct()
            .toList();
  }

  private static String widths(RowModel row) {
    if (row.kind() == RowKind.PADDING) {
      return "the rest";
    }
    return row.widths().min() + (row.widths().isFixed() ? "" : " to " + row.widths().max());
  }

  /** The rule, with a link from each name of a formula to its text. */
  private void rule(RowModel row) {
    List<Reads.Named> listed = List.copyOf(survey.all.named);
    for (String word : WORD_EDGE.split(survey.rule(row), -1)) {
      Optional<Reads.Named> named =
          survey.reads(row).named.stream().filter(each -> each.name().equals(word)).findFirst();
      if (named.isPresent()) {
        html.add("<a href=\"#formula-%s\">%s</a>", listed.indexOf(named.get()), word);
      } else {
        html.add(word.equals(".") ? "%s<wbr>" : "%s", word);
      }
    }
  }

  private void reads(Reads reads) {
    html.add("<td class=\"reads\">");
    reads.keys.forEach(
        (path, key) -> {
          html.add("<div title=\"%s\"><code>", key.doc()).name(path);
          if (pin != null && pin.config().containsKey(path)) {
            html.add(" = <b>%s</b>", Objects.requireNonNull(pin.config().get(path)));
          }
          html.add("</code> <small>%s</small></div>", key.rrc());
        });
    reads.fields.forEach(
        field -> html.add("<div><small>field</small> <code>%s</code></div>", field));
  }

  private void code(String label, List<String> lines) {
    if (!lines.isEmpty()) {
      html.add("<pre><b>%s</b>%s</pre>", label, String.join("\n", lines));
    }
  }
}
