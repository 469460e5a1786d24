package dev.dcigen.processor.derive;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.model.GroupDefinition;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.report.Problem;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The definitions that hold for one group alone: those of its {@code with}, and its fragment's. */
public final class GroupScope {
  /**
   * A definition, and the place from which its expression is read.
   *
   * @param prefix the start of the names of the rows that it sees first
   * @param indices those of the repeats around it
   */
  public record Local(Body.DefineDecl declaration, String prefix, List<String> indices) {}

  private final String prefix;
  private final String variant;
  private final List<Body.DefineDecl> given;
  private final Map<String, Local> byName = new LinkedHashMap<>();

  GroupScope(RowTree.Node group, Derivation fragment) {
    prefix = group.name() + ".";
    variant = group.variant();
    given = ((RowDecl.Group) group.declaration().content()).with();
    for (Body.DefineDecl define : given) {
      String name = define.name().value();
      if (byName.put(name, new Local(define, group.prefix(), group.indices())) != null) {
        throw define.name().source().fault(Problem.NAME_CLASH, name, "another definition");
      }
      if (group.children().stream().anyMatch(row -> row.declaration().name().equals(name))) {
        throw define.name().source().fault(Problem.NAME_CLASH, name, "the row of that name");
      }
    }
    // A later definition replaces an earlier one.
    for (int k = fragment.definitions.size() - 1; k >= 0; k--) {
      Derivation.Definition own = fragment.definitions.get(k);
      byName.putIfAbsent(own.name(), new Local(own.declaration(), prefix, group.indices()));
    }
  }

  /** Whether a place lies in this group, or in a group inside it. */
  public boolean encloses(String placeVariant, String placePrefix) {
    return variant.equals(placeVariant) && placePrefix.startsWith(prefix);
  }

  /** The definition of this name. */
  public Optional<Local> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The definition of a name that {@link #find} finds, as it was written. */
  public GroupDefinition written(String name) {
    String text = find(name).orElseThrow().declaration().value().value();
    return new GroupDefinition(variant, Names.group(prefix), name, text);
  }

  /** The names that are defined. */
  public Collection<String> names() {
    return byName.keySet();
  }

  /** The entries of {@code with}. */
  public List<Body.DefineDecl> given() {
    return given;
  }
}
