package dev.dcigen.processor.check;

import dev.dcigen.processor.read.Body;
import dev.dcigen.processor.read.RequireDecl;
import dev.dcigen.processor.read.RowDecl;
import dev.dcigen.processor.read.Text;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A table's rows and groups with their full names and positions, before any expression is read. */
final class RowTree {
  private static final int MAX_ROWS = 1000;

  /**
   * A row, or a group with its children.
   *
   * @param position the row's index in the table, or that of the group's first row
   */
  record Node(
      RowDecl declaration,
      String name,
      String variant,
      int position,
      List<String> indices,
      List<Node> children,
      List<RequireDecl> requires) {
    /** The groups around the node, as a prefix of its name. */
    String prefix() {
      return name.substring(0, name.lastIndexOf('.') + 1);
    }

    RowDecl.Bits bits() {
      return (RowDecl.Bits) declaration.content();
    }
  }

  final Derivation derivation;
  final Map<String, List<Node>> sections = new LinkedHashMap<>();
  final List<Node> rows = new ArrayList<>();
  final List<Node> groups = new ArrayList<>();
  final Map<String, Body.DefineDecl> defines = new LinkedHashMap<>();

  private final Map<String, List<Node>> rowsByName = new LinkedHashMap<>();
  private final List<Text> drops = new ArrayList<>();

  RowTree(Body body) {
    derivation = new Derivation(body);
    derivation.sections.forEach(
        (variant, declarations) ->
            sections.put(variant, nodes(declarations, "", variant, List.of())));
    defines.putAll(derivation.defines);
    drops.addAll(derivation.drops);
    if (rows.isEmpty()) {
      throw body.source().fault(Problem.NO_ROWS, body.id());
    }
    if (rows.size() > MAX_ROWS) {
      throw body.source().fault(Problem.TOO_MANY_ROWS, rows.size(), MAX_ROWS);
    }
    for (Text drop : drops) {
      if (rows.stream().noneMatch(row -> covers(drop, row))) {
        List<String> known = Stream.concat(rows.stream(), groups.stream()).map(Node::name).toList();
        throw drop.source()
            .fault(Problem.UNKNOWN_ROW, drop.value(), Spelling.suggest(drop.value(), known));
      }
    }
  }

  private List<Node> nodes(
      List<RowDecl> declarations, String prefix, String variant, List<String> outer) {
    List<Node> nodes = new ArrayList<>();
    for (RowDecl declaration : declarations) {
      String name = prefix + declaration.name();
      List<String> indices = indices(declaration, outer);
      int position = rows.size();
      if (declaration.content() instanceof RowDecl.Group group) {
        Derivation inner = new Derivation(group.body());
        if (inner.rows(Derivation.COMMON).isEmpty()) {
          throw declaration.source().fault(Problem.NO_ROWS, group.body().id());
        }
        defines.putAll(inner.defines);
        inner.drops.forEach(drop -> drops.add(new Text(name + "." + drop.value(), drop.source())));
        List<Node> children = nodes(inner.rows(Derivation.COMMON), name + ".", variant, indices);
        nodes.add(
            new Node(declaration, name, variant, position, indices, children, inner.requires));
        groups.add(nodes.get(nodes.size() - 1));
      } else {
        nodes.add(
            add(new Node(declaration, name, variant, position, indices, List.of(), List.of())));
      }
    }
    return nodes;
  }

  private static List<String> indices(RowDecl declaration, List<String> outer) {
    RowDecl.Repeat repeat = declaration.repeat();
    if (repeat == null) {
      return outer;
    }
    if (!outer.isEmpty() && declaration.content() instanceof RowDecl.Group) {
      throw declaration
          .source()
          .fault(
              Problem.MISPLACED,
              "Repeat",
              declaration.name(),
              "inside a repeated group only rows can repeat");
    }
    if (outer.contains(repeat.index())) {
      throw declaration
          .source()
          .fault(
              Problem.NAME_CLASH,
              "the index " + repeat.index(),
              "the index of the group around it");
    }
    return Stream.concat(outer.stream(), Stream.of(repeat.index())).toList();
  }

  private Node add(Node row) {
    List<Node> namesakes = rowsByName.computeIfAbsent(row.name(), name -> new ArrayList<>());
    for (Node other : namesakes) {
      if (other.variant().equals(Derivation.COMMON)
          || !other.bits().type().equals(row.bits().type())
          || other.indices().size() != row.indices().size()) {
        throw row.declaration()
            .source()
            .fault(
                Problem.NAME_CLASH,
                row.name(),
                "a common row, or another variant's row of another type,");
      }
    }
    namesakes.add(row);
    rows.add(row);
    return row;
  }

  /** The rows of this name: several where variants share it. */
  List<Node> named(String name) {
    return rowsByName.getOrDefault(name, List.of());
  }

  Set<String> names() {
    return rowsByName.keySet();
  }

  boolean isDropped(Node row) {
    return drops.stream().anyMatch(drop -> covers(drop, row));
  }

  private static boolean covers(Text drop, Node row) {
    return (row.name() + ".").startsWith(drop.value() + ".")
        || (row.variant() + "." + row.name() + ".").startsWith(drop.value() + ".");
  }

  /** The position of the first row that passes a test, or the number of rows. */
  int first(Predicate<RowDecl.Bits> test) {
    return rows.stream()
        .filter(row -> test.test(row.bits()))
        .findFirst()
        .map(Node::position)
        .orElse(rows.size());
  }
}
