package dev.dcigen.processor.check;

import dev.dcigen.processor.check.TableExpressions.Site;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.derive.GroupScope;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.GroupDefinition;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.Requirement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a group's own definitions in the place of their names. */
final class LocalDefinitions {
  private final List<GroupScope> scopes;
  private final BiFunction<Text, Site, Expr> typer;
  private final Set<GroupDefinition> read = new LinkedHashSet<>();
  private final Trail open = new Trail();

  LocalDefinitions(List<GroupScope> scopes, BiFunction<Text, Site, Expr> typer) {
    this.scopes = scopes;
    this.typer = typer;
  }

  /** What the innermost group that defines a name says, or null where none does. */
  @Nullable Expr value(String name, Site site) {
    GroupScope scope =
        around(site).filter(each -> each.find(name).isPresent()).findFirst().orElse(null);
    if (scope == null) {
      return null;
    }
    read.add(scope.written(name));
    GroupScope.Local local = scope.find(name).orElseThrow();
    Text text = local.declaration().value();
    Site from = site.within(local.prefix(), local.indices());
    String id = local.prefix() + name + "=" + text.value();
    return open.enter(id, name, text.source(), () -> typer.apply(text, from));
  }

  /** A group with definitions is one of several uses of its fragment, so a refusal names it. */
  Requirement naming(Requirement requirement, Site site) {
    if (around(site).findAny().isEmpty()) {
      return requirement;
    }
    List<String> texts = new ArrayList<>(requirement.texts());
    texts.set(0, Names.group(site.prefix()) + ": " + texts.get(0));
    return new Requirement(
        requirement.condition(), List.copyOf(texts), requirement.values(), requirement.rangeOf());
  }

  List<String> names(Site site) {
    return around(site).flatMap(scope -> scope.names().stream()).toList();
  }

  private Stream<GroupScope> around(Site site) {
    return scopes.stream().filter(scope -> scope.encloses(site.variant(), site.prefix()));
  }

  void noteUnread(UnreadDefinitions unread) {
    Set<String> names = read.stream().map(GroupDefinition::name).collect(Collectors.toSet());
    scopes.forEach(scope -> unread.note(scope.given(), names));
  }

  /** Those that some expression has read. */
  List<GroupDefinition> used() {
    return List.copyOf(read);
  }
}
