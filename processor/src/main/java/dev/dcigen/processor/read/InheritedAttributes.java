package dev.dcigen.processor.read;

import dev.dcigen.processor.declared.TableDecl;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Finds where a derived table's annotation does not do to the base's attributes what it seems to.
 */
final class InheritedAttributes {
  private InheritedAttributes() {}

  static List<Notice> check(Mirror format, TableDecl base) {
    List<Notice> notices = new ArrayList<>();
    String name = format.element().getSimpleName().toString();
    if (format.name().equals("FieldTable") && base.heading().minSize() > 0) {
      notices.add(format.source().notice(Warning.MINIMUM_SIZE_LOST, name, base.heading().id()));
    }
    BiConsumer<String, String> kept =
        (attribute, advice) ->
            notices.add(
                format
                    .source(attribute)
                    .notice(
                        Warning.NO_EFFECT,
                        "an empty " + attribute,
                        name,
                        "it keeps that of " + base.heading().id() + "; " + advice));
    if (base.size() != null && isEmptyText(format, "size")) {
      kept.accept("size", "write \"0\" to let the rows decide");
    }
    if (base.monitoredWhen() != null && isEmptyText(format, "monitoredWhen")) {
      kept.accept("monitoredWhen", "write \"true\" or \"false\"");
    }
    if (!base.heading().clause().isEmpty() && isEmptyText(format, "clause")) {
      kept.accept("clause", "name another, or leave it out");
    }
    if (base.config() != null && isVoid(format, "config")) {
      kept.accept("config", "leave it out");
    }
    if (base.input() != null && isVoid(format, "input")) {
      kept.accept("input", "leave it out");
    }
    return notices;
  }

  private static boolean isEmptyText(Mirror format, String attribute) {
    return format.value(attribute).isPresent() && format.text(attribute) == null;
  }

  private static boolean isVoid(Mirror format, String attribute) {
    return format.value(attribute).isPresent() && format.type(attribute).isEmpty();
  }
}
