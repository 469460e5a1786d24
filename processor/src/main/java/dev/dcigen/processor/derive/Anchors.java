package dev.dcigen.processor.derive;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Says why the row that an {@code @After} or a {@code @TakenFrom} names was not found. */
final class Anchors {
  private Anchors() {}

  /** A name without the variant or group that may stand before it. */
  static String within(String outer, String name) {
    return name.startsWith(outer + ".") ? name.substring(outer.length() + 1) : name;
  }

  /** The fault of an anchor in {@code owner}, with the rows that were derived up to it. */
  static Fault missing(Text anchor, Body owner, Derivation sofar) {
    return inGroup(anchor, sofar)
        .or(() -> declaredLater(anchor, owner, sofar.root))
        .orElseGet(() -> unknown(anchor, sofar));
  }

  private static Optional<Fault> inGroup(Text anchor, Derivation sofar) {
    for (Map.Entry<String, List<RowDecl>> section : sofar.sections.entrySet()) {
      String name = within(section.getKey(), anchor.value());
      for (RowDecl row : section.getValue()) {
        if (row.content() instanceof RowDecl.Group group
            && names(group.body()).anyMatch(within(row.name(), name)::equals)) {
          return Optional.of(
              anchor
                  .source()
                  .fault(Problem.ROW_IN_GROUP, anchor.value(), row.name(), group.body().id()));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Fault> declaredLater(Text anchor, Body owner, Body root) {
    return root.lineage()
        .filter(body -> ownNames(body).anyMatch(anchor.value()::equals))
        .findFirst()
        .map(
            body ->
                anchor
                    .source()
                    .fault(
                        Problem.ROW_NOT_YET_DECLARED,
                        anchor.value(),
                        body.id().simpleName(),
                        body.id().equals(owner.id())
                            ? "move this method below it"
                            : "list " + owner.id().simpleName() + " last in the extends clause"));
  }

  private static Fault unknown(Text anchor, Derivation sofar) {
    boolean qualified = anchor.value().contains(".");
    List<String> known = new ArrayList<>();
    sofar.sections.forEach(
        (section, rows) -> {
          String prefix = qualified && !section.equals(RowTree.COMMON) ? section + "." : "";
          rows.stream().flatMap(Anchors::names).forEach(name -> known.add(prefix + name));
        });
    String scope =
        sofar.root.kind() == Body.Kind.TABLE
            ? ""
            : " among those of "
                + sofar.root.id().simpleName()
                + ", and only the table itself can place a row beside another";
    return anchor
        .source()
        .fault(
            Problem.UNKNOWN_ROW, anchor.value() + scope, Spelling.suggest(anchor.value(), known));
  }

  /** The rows that one interface declares, and its variants' rows by both of their names. */
  private static Stream<String> ownNames(Body body) {
    Stream<String> ofVariants =
        body.variants().stream()
            .flatMap(
                variant ->
                    names(variant.body())
                        .flatMap(name -> Stream.of(name, variant.name() + "." + name)));
    return Stream.concat(body.rows().stream().map(RowDecl::name), ofVariants);
  }

  private static Stream<String> names(Body body) {
    return body.lineage().flatMap(part -> part.rows().stream()).flatMap(Anchors::names);
  }

  private static Stream<String> names(RowDecl row) {
    Stream<String> inner =
        row.content() instanceof RowDecl.Group group ? names(group.body()) : Stream.empty();
    return Stream.concat(Stream.of(row.name()), inner.map(name -> row.name() + "." + name));
  }
}
