package dev.dcigen.processor.derive;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import dev.dcigen.processor.report.Spelling;
import dev.dcigen.processor.report.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The names that a table, its variants and its groups drop, as the table would write them. */
final class Drops {
  private final List<Derivation.Drop> drops;
  private final RowTree tree;

  Drops(List<Derivation.Drop> drops, RowTree tree) {
    this.drops = drops;
    this.tree = tree;
    for (Derivation.Drop drop : drops) {
      if (tree.rows().stream().noneMatch(row -> names(drop, row))) {
        throw unknown(drop.name(), drop.layer().body());
      }
    }
  }

  private Fault unknown(Text name, Body owner) {
    List<String> known = new ArrayList<>();
    for (RowTree.Node node : nodes()) {
      known.add(node.name());
      if (name.value().startsWith(node.variant() + ".")) {
        known.add(node.variant() + "." + node.name());
      }
    }
    String scope =
        owner.kind() == Body.Kind.VARIANT ? ", and a variant can drop only rows of its own" : "";
    return name.source()
        .fault(Problem.UNKNOWN_ROW, name.value() + scope, Spelling.suggest(name.value(), known));
  }

  boolean cover(RowTree.Node row) {
    return drops.stream().anyMatch(drop -> names(drop, row));
  }

  private static boolean names(Derivation.Drop drop, RowTree.Node node) {
    String prefix = drop.name().value() + ".";
    return (node.name() + ".").startsWith(prefix)
        || (node.variant() + "." + node.name() + ".").startsWith(prefix);
  }

  /** The warnings for drops that do nothing, and for declarations that a drop undoes. */
  List<Notice> check(Function<RowDecl, Layer> layers) {
    List<Notice> notices = new ArrayList<>();
    // Variants, and groups of one type, can share a declaration, which is of use if one keeps it.
    Map<Source, List<RowTree.Node>> uses = new LinkedHashMap<>();
    nodes()
        .forEach(
            node ->
                uses.computeIfAbsent(node.declaration().source(), unused -> new ArrayList<>())
                    .add(node));
    for (List<RowTree.Node> nodes : uses.values()) {
      RowTree.Node node = nodes.get(0);
      RowDecl row = node.declaration();
      if (row.is(RowKind.PADDING)) {
        drops.stream()
            .filter(drop -> names(drop, node))
            .map(Drops::ofPadding)
            .forEach(notices::add);
      } else if (nodes.stream().allMatch(use -> unaware(use, layers.apply(row)).isPresent())) {
        notices.add(stillDropped(node, unaware(node, layers.apply(row)).orElseThrow()));
      }
      for (RowDecl taker : row.takenBy()) {
        if (unaware(node, layers.apply(taker)).isPresent()) {
          notices.add(taker.source().notice(Warning.TAKEN_FROM_DROPPED, taker.name(), node.name()));
        }
      }
    }
    return notices;
  }

  /** A drop of the node that was not written over this layer, and so cannot mean its rows. */
  private Optional<Derivation.Drop> unaware(RowTree.Node node, Layer layer) {
    List<Derivation.Drop> found = drops.stream().filter(drop -> names(drop, node)).toList();
    return found.stream().anyMatch(drop -> drop.layer().covers(layer))
        ? Optional.empty()
        : found.stream().findFirst();
  }

  private static Notice stillDropped(RowTree.Node node, Derivation.Drop drop) {
    return node.declaration()
        .source()
        .notice(Warning.ROW_STILL_DROPPED, node.name(), drop.name().value(), drop.layer().name());
  }

  private static Notice ofPadding(Derivation.Drop drop) {
    return drop.name()
        .source()
        .notice(
            Warning.NO_EFFECT,
            "@Drop",
            drop.name().value(),
            "padding takes whatever bits are left; remove it from the list");
  }

  private List<RowTree.Node> nodes() {
    return Stream.concat(tree.rows().stream(), tree.groups().stream()).toList();
  }
}
