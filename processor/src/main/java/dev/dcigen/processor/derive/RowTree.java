package dev.dcigen.processor.derive;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.RequireDecl;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A table's rows and groups with their full names and positions, before any expression is read. */
public final class RowTree {
  /** The variant of the rows that are common to all variants. */
  public static final String COMMON = "";

  private static final int MAX_ROWS = 1000;

  /**
   * A row, or a group with its children.
   *
   * @param position the row's index in the table, or that of the group's first row
   */
  public record Node(
      RowDecl declaration,
      String name,
      String variant,
      int position,
      List<String> indices,
      List<Node> children,
      List<RequireDecl> requires) {
    /** The groups around the node, as a prefix of its name. */
    public String prefix() {
      return Names.prefix(name);
    }

    /** The content of a row. */
    public RowDecl.Bits bits() {
      return (RowDecl.Bits) declaration.content();
    }
  }

  private final Derivation derivation;
  private final Map<String, List<Node>> sections = new LinkedHashMap<>();
  private final List<Node> rows = new ArrayList<>();
  private final List<Node> groups = new ArrayList<>();
  private final Map<String, List<Node>> rowsByName = new LinkedHashMap<>();
  private final List<Derivation> ofGroups = new ArrayList<>();
  // Inner groups come before those around them.
  private final List<GroupScope> groupScopes = new ArrayList<>();
  private final Map<Source, Layer> layers = new HashMap<>();
  private final List<Derivation.Drop> dropped = new ArrayList<>();
  private final Drops drops;
  private final Definitions definitions;

  /** Applies all that a table inherits and includes. */
  public RowTree(Body body) {
    derivation = new Derivation(body);
    if (!derivation.variants.isEmpty()) {
      Stream.concat(Stream.of(derivation), derivation.ofVariants.values().stream())
          .forEach(scope -> refuseOrder(scope, "a table with variants keeps its declared order"));
    }
    for (String variant : derivation.sections.keySet()) {
      sections.put(variant, nodes(derivation, variant, "", variant, List.of()));
    }
    if (rows.isEmpty()) {
      throw body.source().fault(Problem.NO_ROWS, body.id());
    }
    if (rows.size() > MAX_ROWS) {
      throw body.source().fault(Problem.TOO_MANY_ROWS, rows.size(), MAX_ROWS);
    }
    if (isReordered()) {
      reorder();
    }
    dropped.addAll(derivation.drops);
    drops = new Drops(dropped, this);
    definitions = new Definitions(derivation, ofGroups);
  }

  private List<Node> nodes(
      Derivation scope, String section, String prefix, String variant, List<String> outer) {
    List<Node> nodes = new ArrayList<>();
    for (RowDecl declaration : scope.rows(section)) {
      layers.put(declaration.source(), scope.layer(declaration));
      declaration.takenBy().forEach(taker -> layers.put(taker.source(), scope.layer(taker)));
      String name = prefix + declaration.name();
      List<String> indices = indices(declaration, outer);
      int position = rows.size();
      if (declaration.content() instanceof RowDecl.Group group) {
        Derivation inner = new Derivation(group.body());
        if (inner.rows(COMMON).isEmpty()) {
          throw declaration.source().fault(Problem.NO_ROWS, group.body().id());
        }
        refuseOrder(inner, "a group's rows take the order of the table around them");
        ofGroups.add(inner);
        inner.drops.forEach(drop -> dropped.add(drop.within(name)));
        List<Node> children = nodes(inner, COMMON, name + ".", variant, indices);
        nodes.add(
            new Node(declaration, name, variant, position, indices, children, inner.requires));
        groups.add(nodes.get(nodes.size() - 1));
        if (!group.with().isEmpty()) {
          groupScopes.add(new GroupScope(nodes.get(nodes.size() - 1), inner));
          // They are no definitions of the table.
          inner.definitions.clear();
        }
      } else {
        nodes.add(
            add(new Node(declaration, name, variant, position, indices, List.of(), List.of())));
      }
    }
    return nodes;
  }

  private void reorder() {
    sections.put(COMMON, Pieces.inOrder(section(COMMON), derivation.sendOrder));
    rows.clear();
    rowsByName.clear();
    groups.clear();
    register(section(COMMON));
  }

  private void register(List<Node> nodes) {
    for (Node node : nodes) {
      if (node.children().isEmpty()) {
        add(node);
      } else {
        register(node.children());
        groups.add(node);
      }
    }
  }

  private static void refuseOrder(Derivation scope, String reason) {
    if (!scope.sendOrder.isEmpty()) {
      throw scope
          .sendOrder
          .get(0)
          .source()
          .fault(Problem.MISPLACED, "SendOrder", scope.root.id().simpleName(), reason);
    }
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
      if (other.variant().equals(COMMON)) {
        throw row.declaration()
            .source()
            .fault(
                Problem.ROW_IN_TABLE_AND_VARIANT,
                row.name(),
                layer(other.declaration()).name(),
                row.variant());
      }
      if (!other.bits().type().equals(row.bits().type())
          || other.indices().size() != row.indices().size()) {
        throw row.declaration()
            .source()
            .fault(Problem.NAME_CLASH, row.name(), "another variant's row of another type");
      }
    }
    namesakes.add(row);
    rows.add(row);
    return row;
  }

  /** Whether the table has a {@code @SendOrder}. */
  public boolean isReordered() {
    return !derivation.sendOrder.isEmpty();
  }

  /** Whether the group of this node goes on in a later piece. */
  public boolean isContinued(Node group) {
    return isReordered()
        && groups.stream()
            .anyMatch(
                other -> other.name().equals(group.name()) && other.position() > group.position());
  }

  /** The groups that have definitions of their own, inner ones first. */
  public List<GroupScope> groupScopes() {
    return Collections.unmodifiableList(groupScopes);
  }

  private Layer layer(RowDecl row) {
    return Objects.requireNonNull(layers.get(row.source()));
  }

  /** All rows in order, each variant's after the common ones. */
  public List<Node> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** All groups, each after those inside it. */
  public List<Node> groups() {
    return Collections.unmodifiableList(groups);
  }

  /** The rows and outermost groups of a variant, or the {@link #COMMON} ones. */
  public List<Node> section(String variant) {
    return Objects.requireNonNull(sections.get(variant));
  }

  /** The variants, with the inherited ones. */
  public List<Body.VariantDecl> variants() {
    return Collections.unmodifiableList(derivation.variants);
  }

  /** The conditions on a variant, or with {@link #COMMON} those on the table. */
  public List<RequireDecl> requires(String variant) {
    return derivation.ofVariants.getOrDefault(variant, derivation).requires;
  }

  /** The definition that counts for each name. */
  public Map<String, Body.DefineDecl> defines() {
    return definitions.byName();
  }

  /** The rows of this name: several where variants share it. */
  public List<Node> named(String name) {
    return rowsByName.getOrDefault(name, List.of());
  }

  /** The names of all rows. */
  public Set<String> names() {
    return rowsByName.keySet();
  }

  /** Whether a {@code @Drop} names the row, or its group or variant. */
  public boolean isDropped(Node row) {
    return drops.cover(row);
  }

  /** Whether another interface declared the row first, and so has fixed its type. */
  public boolean isRedeclared(Node row) {
    return scopes()
        .flatMap(scope -> scope.replacements.stream())
        .anyMatch(replacement -> replacement.row().source().equals(row.declaration().source()));
  }

  /** The warnings for what was declared, and is lost in deriving the table. */
  public List<Notice> losses() {
    List<Notice> notices = new ArrayList<>();
    scopes().forEach(scope -> notices.addAll(Overrides.check(scope)));
    notices.addAll(definitions.conflicts());
    notices.addAll(drops.check(this::layer));
    return notices;
  }

  private Stream<Derivation> scopes() {
    return Stream.of(List.of(derivation), derivation.ofVariants.values(), ofGroups)
        .flatMap(Collection::stream);
  }

  /** The position of the first row that passes a test, or the number of rows. */
  public int first(Predicate<RowDecl.Bits> test) {
    return rows.stream()
        .filter(row -> test.test(row.bits()))
        .findFirst()
        .map(Node::position)
        .orElse(rows.size());
  }
}
