package dev.dcigen.processor.read;

import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * The interfaces from which one inherits rows or keys. A plain interface gives neither: it is a
 * view, whose methods the generated classes must have already.
 */
final class Parents {

  private Parents() {}

  /** Those of a table, a variant or a fragment with rows. A variant's own table is left out. */
  static List<TypeElement> ofRows(TypeElement type) {
    Role role = Role.of(type);
    List<TypeElement> parents = new ArrayList<>(annotated(type));
    parents.removeIf(parent -> role == Role.VARIANT && parent.equals(type.getEnclosingElement()));
    for (TypeElement parent : parents) {
      Role given = Role.of(parent);
      if (!given.lendsRows() || (given == Role.TABLE && role == Role.FRAGMENT)) {
        throw wrong(type, parent, adviceForRows(given));
      }
    }
    return parents;
  }

  private static String adviceForRows(Role parent) {
    if (parent == Role.CONFIG) {
      return "name it in the table's config = ... instead";
    }
    if (parent == Role.VARIANT) {
      return "to change one of its rows, extend its table, and declare the row in the derived table itself";
    }
    return "let a table extend both, with the base table first";
  }

  /** Those of a configuration, or of a fragment with keys. */
  static List<TypeElement> ofKeys(TypeElement type) {
    List<TypeElement> parents = annotated(type);
    for (TypeElement parent : parents) {
      if (Role.of(parent) != Role.CONFIG && Role.of(parent) != Role.FRAGMENT) {
        throw wrong(type, parent, "extend a @Config or a @Fragment of keys");
      }
    }
    return parents;
  }

  /** All that a type extends directly. */
  static List<TypeElement> direct(TypeElement type) {
    return type.getInterfaces().stream()
        .map(parent -> Objects.requireNonNull(Interfaces.element(parent)))
        .toList();
  }

  /** All that a type extends, directly or not. */
  static Stream<TypeElement> all(TypeElement type) {
    return direct(type).stream().flatMap(parent -> Stream.concat(Stream.of(parent), all(parent)));
  }

  private static List<TypeElement> annotated(TypeElement type) {
    List<TypeElement> parents = new ArrayList<>();
    for (TypeElement parent : direct(type)) {
      if (Role.of(parent) != Role.PLAIN) {
        parents.add(parent);
      } else {
        checkIsView(type, parent);
      }
    }
    return parents;
  }

  private static void checkIsView(TypeElement type, TypeElement parent) {
    List<TypeElement> lineage = Stream.concat(Stream.of(parent), all(parent)).toList();
    if (lineage.stream().anyMatch(Interfaces::isTable)) {
      throw Source.of(type)
          .fault(Problem.NOT_ANNOTATED, parent.getSimpleName(), "@DciFormat or @FieldTable");
    }
    if (lineage.stream().anyMatch(other -> Role.of(other) == Role.CONFIG)) {
      throw Source.of(type).fault(Problem.NOT_ANNOTATED, parent.getSimpleName(), "@Config");
    }
    if (lineage.stream().anyMatch(other -> Role.of(other) != Role.PLAIN || hasMembers(other))) {
      throw Source.of(type).fault(Problem.NOT_ANNOTATED, parent.getSimpleName(), "@Fragment");
    }
  }

  private static boolean hasMembers(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .anyMatch(method -> Members.isMember(method) && Members.isAnnotated(method));
  }

  private static Fault wrong(TypeElement type, TypeElement parent, String advice) {
    return Source.of(type)
        .fault(
            Problem.WRONG_PARENT,
            type.getSimpleName(),
            Interfaces.id(parent),
            Role.of(parent).description(),
            advice);
  }
}
