package dev.dcigen.processor.derive;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Source;
import dev.dcigen.processor.report.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a row loses by being declared again, and declarations that are lost whole. */
final class Overrides {
  private Overrides() {}

  static List<Notice> check(Derivation derivation) {
    List<Notice> notices = new ArrayList<>(derivation.notices);
    for (Derivation.Replacement replacement : derivation.replacements) {
      boolean meant =
          derivation.layer(replacement.row()).covers(derivation.layer(replacement.old()));
      (meant ? losses(replacement, derivation) : collision(replacement, derivation))
          .ifPresent(notices::add);
    }
    if (notices.stream().noneMatch(notice -> notice.warning() == Warning.LISTED_TOO_EARLY)) {
      reordering(derivation).ifPresent(notices::add);
    }
    return notices;
  }

  private static Optional<Notice> losses(
      Derivation.Replacement replacement, Derivation derivation) {
    RowDecl old = replacement.old();
    RowDecl row = replacement.row();
    List<String> lost = lost(old, row);
    if (lost.isEmpty() || width(row).equals("0")) {
      return Optional.empty();
    }
    return Optional.of(
        row.source()
            .notice(
                Warning.OVERRIDE_LOSES,
                row.name(),
                derivation.layer(old).name(),
                String.join(" and ", lost)));
  }

  private static List<String> lost(RowDecl old, RowDecl row) {
    List<String> lost = new ArrayList<>();
    // A width may state the condition in its own way.
    if (old.when() != null && row.when() == null && !choosesBy(width(row), old.when())) {
      lost.add("when = \"" + old.when().value() + "\"");
    }
    if (old.at() != null && row.at() == null) {
      lost.add("@At(\"" + old.at().value() + "\")");
    }
    Text present = present(old);
    if (present != null && present(row) == null) {
      lost.add("present = \"" + present.value() + "\"");
    }
    if (old.passes() > 1 && row.passes() == 1) {
      lost.add("passes = " + old.passes());
    }
    Text restAfter = old.restAfter();
    if (restAfter != null && row.restAfter() == null) {
      lost.add("restAfter = \"" + restAfter.value() + "\"");
    }
    if (old.content() instanceof RowDecl.Bits before
        && row.content() instanceof RowDecl.Bits after) {
      if (before.truncatable() && !after.truncatable()) {
        lost.add("@Truncatable");
      }
      if (before.ifRoom() && !after.ifRoom()) {
        lost.add("@IfRoom");
      }
      if (before.bitmap() && !after.bitmap()) {
        lost.add("@Bitmap");
      }
    }
    if (!with(old).isEmpty() && with(row).isEmpty()) {
      lost.add("with = \"" + with(old) + "\"");
    }
    if (row.requires().size() < old.requires().size()) {
      conditions(old).stream()
          .filter(that -> !conditions(row).contains(that))
          .forEach(that -> lost.add("@Require(that = \"" + that + "\")"));
    }
    old.takenBy().forEach(taker -> lost.add("the deduction of the bits of " + taker.name()));
    return lost;
  }

  private static boolean choosesBy(String width, Text condition) {
    return width
        .replaceAll("[\\s()]", "")
        .startsWith(condition.value().replaceAll("[\\s()]", "") + "?");
  }

  private static List<String> conditions(RowDecl row) {
    return row.requires().stream().map(require -> require.that().value()).toList();
  }

  private static @Nullable Text present(RowDecl row) {
    return row.repeat() == null ? null : row.repeat().present();
  }

  private static String with(RowDecl row) {
    return row.content() instanceof RowDecl.Group group ? group.withText() : "";
  }

  private static String width(RowDecl row) {
    return row.content() instanceof RowDecl.Bits bits ? bits.width().value() : "";
  }

  /** Two parents that know nothing of each other have a row of one name. */
  private static Optional<Notice> collision(
      Derivation.Replacement replacement, Derivation derivation) {
    RowDecl old = replacement.old();
    Layer loser = derivation.layer(old);
    Layer winner = derivation.layer(replacement.row());
    if (laterTable(loser, winner, derivation.root).isPresent()) {
      return Optional.of(
          tooEarly(old.source(), "the row " + old.name(), loser, winner, derivation.root));
    }
    boolean settled =
        derivation.replacements.stream()
            .filter(later -> later.row().name().equals(old.name()))
            .anyMatch(later -> derivation.layer(later.row()).covers(loser));
    if (settled || rules(old).equals(rules(replacement.row()))) {
      return Optional.empty();
    }
    return Optional.of(
        joint(loser, winner, derivation.root)
            .notice(Warning.ROW_DECLARED_TWICE, loser.name(), winner.name(), old.name()));
  }

  /** All that decides a row's bits, without the places in the source. */
  private static List<String> rules(RowDecl row) {
    List<String> rules = new ArrayList<>(conditions(row));
    Stream.of(
            row.when(),
            row.at(),
            present(row),
            row.restAfter(),
            row.repeat() == null ? null : row.repeat().count())
        .forEach(text -> rules.add(text == null ? "" : text.value()));
    rules.add(row.passes() + " " + width(row) + with(row));
    if (row.content() instanceof RowDecl.Bits bits) {
      rules.add(
          bits.kind() + " " + bits.constant() + " " + bits.truncatable() + " " + bits.ifRoom());
    } else {
      rules.add(((RowDecl.Group) row.content()).body().id().qualifiedName());
    }
    return rules;
  }

  /** The base table that brings the winner, where the loser is listed before that table. */
  static Optional<Body> laterTable(Layer loser, Layer winner, Body root) {
    return root.lineage()
        .filter(body -> body.kind() == Body.Kind.TABLE)
        .filter(table -> table.includes(winner.body().id()) && !table.includes(loser.body().id()))
        .reduce((first, last) -> last);
  }

  /** The warning for {@code what}, which stands at {@code source} in the loser. */
  static Notice tooEarly(Source source, String what, Layer loser, Layer winner, Body root) {
    String later = laterTable(loser, winner, root).orElse(winner.body()).id().simpleName();
    return joint(loser, winner, root)
        .notice(Warning.LISTED_TOO_EARLY, what, loser.name(), later)
        .orAt(source);
  }

  /** The interface whose extends clause brings two others together. */
  private static Source joint(Layer one, Layer other, Body root) {
    return root.lineage()
        .filter(body -> body.includes(one.body().id()) && body.includes(other.body().id()))
        .findFirst()
        .orElse(root)
        .source();
  }

  /** A fragment before the base table brings forward any parent that the two share. */
  private static Optional<Notice> reordering(Derivation derivation) {
    List<Body> parents = derivation.root.parents();
    for (Body base : parents.stream().skip(1).toList()) {
      if (base.kind() == Body.Kind.TABLE) {
        List<String> before = commonNames(new Derivation(base));
        if (!commonNames(derivation).stream().filter(before::contains).toList().equals(before)) {
          return Optional.of(
              derivation
                  .root
                  .source()
                  .notice(
                      Warning.ROWS_REORDERED,
                      base.id().simpleName(),
                      parents.get(0).id().simpleName()));
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> commonNames(Derivation derivation) {
    return derivation.rows(RowTree.COMMON).stream().map(RowDecl::name).toList();
  }
}
