package dev.dcigen.processor.review;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Formula;
import dev.dcigen.processor.model.Key;
import dev.dcigen.processor.model.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What some expressions read, through every formula and definition that they use. */
final class Reads {
  /** The keys, by their paths from the table's configuration. */
  final Map<String, Key> keys = new LinkedHashMap<>();

  /** The formulas and definitions. */
  final Set<Named> named = new LinkedHashSet<>();

  /** The fields, of this message or of its input. */
  final Set<String> fields = new LinkedHashSet<>();

  private final Map<List<Object>, Set<String>> visited = new HashMap<>();

  /** A formula or a definition. */
  record Named(String name, String parameters, String text, String doc) {}

  /** The groups that the configuration and the parameters stand for, as prefixes of paths. */
  private record Bindings(Set<String> root, Map<String, Set<String>> variables) {}

  void add(Expr expr) {
    visit(expr, new Bindings(Set.of(""), Map.of()));
  }

  /** Notes what an expression reads. Where its value is a group, gives each that it can be. */
  private Set<String> visit(Expr expr, Bindings bindings) {
    if (expr instanceof Expr.Root) {
      return bindings.root();
    } else if (expr instanceof Expr.Variable e) {
      return bindings.variables().getOrDefault(e.name(), Set.of());
    } else if (expr instanceof Expr.KeyOf e) {
      return key(visit(e.group(), bindings), e.key(), !(e.type() instanceof Type.Group));
    } else if (expr instanceof Expr.KeyOfEach e) {
      return key(visit(e.groups(), bindings), e.key(), !(e.key().type() instanceof Type.Group));
    } else if (expr instanceof Expr.HasKey e) {
      key(visit(e.group(), bindings), e.key(), true);
      return Set.of();
    } else if (expr instanceof Expr.FormulaOf e) {
      return formula(e.group(), e.formula(), e.arguments(), bindings);
    } else if (expr instanceof Expr.FormulaOfEach e) {
      return formula(e.groups(), e.formula(), e.arguments(), bindings);
    } else if (expr instanceof Expr.Defined e) {
      return once(new Named(e.name(), "", ExprText.of(e.body()), ""), e.body(), bindings);
    } else if (expr instanceof Expr.HasField e) {
      fields.add(e.row());
    } else if (expr instanceof Expr.FieldValue || expr instanceof Expr.InputValue) {
      fields.add(ExprText.of(expr));
    }
    Set<String> groups = new LinkedHashSet<>();
    expr.children().forEach(child -> groups.addAll(visit(child, bindings)));
    return expr.type() instanceof Type.Simple ? Set.of() : groups;
  }

  private Set<String> key(Set<String> groups, Key key, boolean isRead) {
    Set<String> prefixes = new LinkedHashSet<>();
    for (String group : groups) {
      if (isRead) {
        keys.put(group + key.name(), key);
      }
      if (key.entryType() instanceof Type.Group) {
        prefixes.add(group + key.name() + (key.type() instanceof Type.ListOf ? "[]." : "."));
      }
    }
    return prefixes;
  }

  private Set<String> formula(Expr group, Formula formula, List<Expr> given, Bindings caller) {
    Set<String> root = visit(group, caller);
    Map<String, Set<String>> arguments = new LinkedHashMap<>();
    for (int i = 0; i < given.size(); i++) {
      arguments.put(formula.parameters().get(i).name(), visit(given.get(i), caller));
    }
    String parameters =
        arguments.isEmpty() ? "" : "(" + String.join(", ", arguments.keySet()) + ")";
    return once(
        new Named(formula.name(), parameters, formula.text(), formula.doc()),
        formula.body(),
        new Bindings(root, arguments));
  }

  // Names that use each other twice would otherwise take exponential time.
  private Set<String> once(Named name, Expr body, Bindings bindings) {
    Set<String> groups = visited.get(List.of(name, bindings));
    if (groups == null) {
      named.add(name);
      groups = visit(body, bindings);
      visited.put(List.of(name, bindings), groups);
    }
    return groups;
  }
}
