package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.layout.Draft;
import dev.dcigen.runtime.internal.layout.Piece;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares one case of a derived table with what its base gives for the same payloads. */
final class CaseCheck {
  private final Table<?> table;
  private final Derivation derivation;
  private final Table<?> base;
  private final RuleTexts texts;
  private final Draft ours;
  private final Draft theirs;
  // Whether the base read a key that is not set, so that its widths prove nothing.
  private final boolean guessed;

  CaseCheck(Table<?> table, Derivation derivation, Draft ours, Draft theirs, boolean guessed) {
    this.table = table;
    this.derivation = derivation;
    this.base = derivation.base;
    this.texts = new RuleTexts(table, derivation);
    this.ours = ours;
    this.theirs = theirs;
    this.guessed = guessed;
  }

  void run() {
    boolean sameVariant = ours.variant().equals(theirs.variant());
    if (!sameVariant && theirs.refusal() == null) {
      checkOtherVariant();
    }
    Map<String, Piece> own = inherited(table, ours, sameVariant);
    Map<String, Piece> other = inherited(base, theirs, sameVariant);
    checkNewRows(other);
    Set<String> names = new LinkedHashSet<>(other.keySet());
    // A refusal ends the base's rules early.
    if (theirs.refusal() == null) {
      names.addAll(own.keySet());
    }
    names.forEach(name -> checkWidth(name, own.get(name), other.get(name)));
    checkOrder(own, other);
  }

  private void checkOtherVariant() {
    boolean ownChoice =
        (!ours.variant().isEmpty() && !base.variants.containsKey(ours.variant()))
            || derivation.dropped.contains(theirs.variant())
            || (table.variants.containsKey(theirs.variant())
                && (guessed || derivation.mayRedefineAny || !derivation.redefined.isEmpty()));
    if (!ownChoice) {
      throw stale(
          base.rows.get(base.variantRow).name(), "now marks the variant " + theirs.variant());
    }
  }

  /** The pieces that the table takes from its base, by name. */
  private Map<String, Piece> inherited(Table<?> owner, Draft draft, boolean withVariant) {
    Map<String, Piece> pieces = new LinkedHashMap<>();
    for (Piece piece : draft.pieces()) {
      Row row = owner.rows.get(piece.row().index());
      if (owner == base && piece.width() > 0 && derivation.added.contains(row.name())) {
        throw Stale.namesake(table.type(), base.type(), row.name());
      }
      if (!derivation.owns(row.name())
          && row.kind() != Row.Kind.PADDING
          && (withVariant || row.variant == null)) {
        pieces.put(piece.name(), piece);
      }
    }
    return pieces;
  }

  private void checkNewRows(Map<String, Piece> other) {
    for (Piece piece : other.values()) {
      Row row = base.rows.get(piece.row().index());
      if (table.find(row.name(), row.variant).isPresent()) {
        continue;
      }
      if (piece.width() > 0) {
        throw stale(row.name(), "is new, and present");
      }
      if (texts.presenceReadsRedefined(row) || piece.keys().containsValue(ConfigValues.GUESSED)) {
        throw stale(row.name(), "is new, and may be present");
      }
    }
  }

  private void checkWidth(String name, @Nullable Piece own, @Nullable Piece other) {
    String rowName = Objects.requireNonNull(own != null ? own : other).row().name();
    Row ourRow = table.find(rowName, ours.variant()).orElse(null);
    Row theirRow = base.find(rowName, theirs.variant()).orElse(null);
    if (ourRow == null) {
      return;
    }
    int had = (own == null ? 0 : own.width()) + widthOf(RuleTexts.takers(ourRow), ours);
    int has =
        (other == null ? 0 : other.width())
            + (theirRow == null ? 0 : widthOf(RuleTexts.takers(theirRow), theirs));
    if (theirRow != null && (texts.readsRedefined(theirRow) || (guessed && had != has))) {
      if (!texts.areSame(ourRow, theirRow)) {
        throw stale(rowName, "has another rule");
      }
    } else if (had != has) {
      throw stale(name, "had " + had + " bits and now has " + has);
    }
  }

  private static int widthOf(List<String> rows, Draft draft) {
    int width = 0;
    for (String row : rows) {
      for (Piece piece : draft.pieces()) {
        width +=
            piece.row().name().equals(row) || piece.row().name().startsWith(row + ".")
                ? piece.width()
                : 0;
      }
    }
    return width;
  }

  private void checkOrder(Map<String, Piece> own, Map<String, Piece> other) {
    List<Piece> before = presentInBoth(own, other);
    List<Piece> now = presentInBoth(other, own);
    for (int k = 0; k < now.size(); k++) {
      Piece piece = now.get(k);
      if (!before.get(k).name().equals(piece.name())) {
        throw stale(piece.name(), "now comes before " + before.get(k).name());
      }
      boolean jumps = startsBlock(theirs, piece) || startsBlock(ours, before.get(k));
      boolean comparable =
          !guessed
              && !texts.readsRedefined(base.rows.get(piece.row().index()))
              && !followsOwnRow(before.get(k));
      if (jumps && comparable && piece.offset() != before.get(k).offset()) {
        throw stale(
            piece.name(),
            "began at bit " + before.get(k).offset() + " and now begins at " + piece.offset());
      }
    }
  }

  private static List<Piece> presentInBoth(Map<String, Piece> pieces, Map<String, Piece> others) {
    return pieces.values().stream()
        .filter(
            piece ->
                piece.width() > 0
                    && others.containsKey(piece.name())
                    && others.get(piece.name()).width() > 0)
        .toList();
  }

  /** Whether a piece has a position of its own, and does not follow the one before it. */
  private boolean startsBlock(Draft draft, Piece piece) {
    if (!base.isPositioned()) {
      return false;
    }
    int index = draft.pieces().indexOf(piece);
    return piece.offset() != (index == 0 ? 0 : draft.pieces().get(index - 1).end());
  }

  private boolean followsOwnRow(Piece piece) {
    int index = base.isPositioned() ? ours.pieces().indexOf(piece) : 0;
    return index > 0
        && derivation.owns(ours.pieces().get(index - 1).row().name())
        && !startsBlock(ours, piece);
  }

  private ConfigException stale(String row, String change) {
    return Stale.of(table.type(), base.type(), row, change);
  }
}
