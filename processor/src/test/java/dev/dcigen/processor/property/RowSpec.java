package dev.dcigen.processor.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A row or group of a random table, filled in as the table is made. */
final class RowSpec {
  final String name;
  String kind = "Field";
  String type = "int";
  Term width = Term.of(0);
  Term when;
  Term reservedWhen;
  Term at;
  Term count;
  Term present;
  String index = "";
  int passes = 1;
  String restAfter;
  // A group's own values for the key b and for the table's definition.
  Map<String, Term> with = Map.of();
  boolean bitmap;
  long constant;
  String marks = "";
  // Whether the value decides a width or the variant.
  boolean decides;
  boolean dropped;
  // Whether a group's type is a table, and not a fragment.
  boolean embedsTable;
  // Whether several variants have a row of this name.
  boolean shared;
  // What a derived table has done to it, where no annotation shows that.
  String origin = "";
  RowSpec givesBitsTo;
  List<RowSpec> children = List.of();

  RowSpec(String name) {
    this.name = name;
  }

  RowSpec copy() {
    RowSpec copy = new RowSpec(name);
    copy.kind = kind;
    copy.type = type;
    copy.width = width;
    copy.when = when;
    copy.reservedWhen = reservedWhen;
    copy.count = count;
    copy.present = present;
    copy.index = index;
    copy.passes = passes;
    copy.restAfter = restAfter;
    copy.with = with;
    copy.bitmap = bitmap;
    copy.constant = constant;
    copy.children = children;
    copy.embedsTable = embedsTable;
    return copy;
  }

  boolean readsOwnDefinition() {
    return !with.isEmpty()
        && children.stream().anyMatch(child -> child.width.text().matches(".*\\b(b|named)\\b.*"));
  }

  /** The most bits of one element. */
  int maxElement() {
    return width.max() + children.stream().mapToInt(RowSpec::maxBits).sum();
  }

  int maxBits() {
    return maxElement() * (count == null ? 1 : count.max());
  }

  // The table may have a nested type of the same name.
  private static String qualified(String type) {
    return switch (type) {
      case "Two", "Four" -> "p." + type;
      case "BitString" -> "dev.dcigen.runtime.BitString";
      default -> type;
    };
  }

  private String repeat() {
    return " @Repeat(count = \"%s\", passes = %d%s%s)"
        .formatted(
            count.text(),
            passes,
            present == null ? "" : ", present = \"" + present.text() + "\"",
            restAfter == null ? "" : ", restAfter = \"" + restAfter + "\"");
  }

  String source() {
    List<String> attributes = new ArrayList<>();
    if (kind.equals("Constant")) {
      attributes.add("value = " + constant + "L");
    }
    if (!kind.equals("Group") && !kind.equals("Padding")) {
      attributes.add(
          width.text().matches("\\d+")
              ? "bits = " + width.text()
              : "width = \"" + width.text() + "\"");
    }
    if (when != null) {
      attributes.add("when = \"" + when.text() + "\"");
    }
    if (!with.isEmpty()) {
      attributes.add(
          "with = {\"b = %s\", \"named = %s\"}"
              .formatted(with.get("b").text(), with.get("named").text()));
    }
    return (bitmap ? "  @Bitmap" : "")
        + "  @%s(%s) %s%s%s %s %s(%s);\n"
            .formatted(
                kind,
                String.join(", ", attributes),
                reservedWhen == null
                    ? marks
                    : marks + " @ReservedWhen(\"" + reservedWhen.text() + "\")",
                at == null ? "" : " @At(\"" + at.text() + "\")",
                count == null ? "" : repeat(),
                qualified(type),
                name,
                count == null ? "" : "int " + index);
  }
}
