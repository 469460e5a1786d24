package dev.dcigen.processor.review;

import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a derived table differs from the table at the start of its line of descent. */
final class Differences {
  private static final String DROPPED = "0 (dropped)";

  private final Survey derived;
  private final @Nullable Survey standard;

  /**
   * What happened to a row.
   *
   * @param mark added, changed, dropped, or empty text
   * @param was what the standard table has
   */
  record Difference(String mark, String was) {
    static final Difference NONE = new Difference("", "");
  }

  Differences(Survey derived) {
    this.derived = derived;
    TableModel base = derived.table.base();
    while (base != null && base.base() != null) {
      base = base.base();
    }
    this.standard = base == null ? null : new Survey(base);
  }

  Optional<TableModel> standard() {
    return Optional.ofNullable(standard).map(survey -> survey.table);
  }

  Difference of(RowModel row) {
    if (standard == null) {
      return Difference.NONE;
    }
    RowModel old =
        standard.table.rows().stream()
            .filter(other -> other.name().equals(row.name()))
            .filter(other -> other.variant().equals(row.variant()))
            .findFirst()
            .orElse(null);
    if (old == null) {
      return new Difference("added", "");
    }
    String was = standard.rule(old);
    if (row.rule().startsWith(DROPPED) && !was.startsWith(DROPPED)) {
      return new Difference("dropped", was);
    }
    if (!kind(row).equals(kind(old))) {
      return new Difference(
          "changed", (kind(old).isEmpty() ? "a field" : kind(old)) + " of " + was);
    }
    if (!derived.rule(row).equals(was)) {
      return new Difference("changed", was);
    }
    // The same rule gives another width where a name in it is defined again.
    Set<Reads.Named> now = derived.reads(row).named;
    return standard.reads(old).named.stream()
        .filter(named -> !now.contains(named))
        .findFirst()
        .map(named -> new Difference("changed", named.name() + " = " + named.text()))
        .orElse(Difference.NONE);
  }

  /** What a row is, unless it is a plain field. */
  static String kind(RowModel row) {
    return switch (row.kind()) {
      case FIELD -> row.bitmap() ? "bitmap" : "";
      case RESERVED -> "reserved";
      case PADDING -> "padding";
      case CONSTANT -> "constant " + Long.toUnsignedString(row.constant());
    };
  }
}
