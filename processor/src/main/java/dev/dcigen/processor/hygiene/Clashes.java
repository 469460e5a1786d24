package dev.dcigen.processor.hygiene;

import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Refuses a generated class in which one name would stand for two things. */
final class Clashes {
  private final Hierarchy hierarchy;
  private final GeneratedClass type;
  private final TypeElement subject;

  private Clashes(Hierarchy hierarchy, GeneratedClass type, TypeElement subject) {
    this.hierarchy = hierarchy;
    this.type = type;
    this.subject = subject;
  }

  static void check(Hierarchy hierarchy, GeneratedClass type, TypeElement subject) {
    Clashes clashes = new Clashes(hierarchy, type, subject);
    clashes.distinct("field", type.fields());
    clashes.distinct("method", type.methods().stream().map(Method::signature).toList());
    clashes.distinct("class", type.types());
    clashes.distinct("class", type.name().simpleNames());
    clashes.overridesByChance();
    for (UserMembers members : hierarchy.implemented(type)) {
      members.constants().forEach(clashes::constant);
      members.types().forEach(clashes::nestedType);
    }
  }

  private void distinct(String kind, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw Source.of(subject)
            .fault(Problem.GENERATED_TWICE, type.name().simpleName(), kind, name);
      }
    }
  }

  private void overridesByChance() {
    Members inherited = hierarchy.inherited(type);
    for (Method method : type.methods()) {
      if (!method.overrides() && inherited.method(method.signature()).isPresent()) {
        throw clash(subject, method.name(), "the method " + method.signature());
      }
    }
  }

  // Java finds a constant before an outer class's field, and cannot choose over an inherited one.
  private void constant(String name, Element constant) {
    boolean isField =
        hierarchy.inherited(type).fields().contains(name)
            || type.outers().anyMatch(outer -> outer.fields().contains(name));
    if (isField && type.usesOutsideField(name)) {
      throw clash(constant, "the constant " + name, "a field of that name");
    }
    if (type.outers()
        .anyMatch(
            outer ->
                outer.types().contains(name)
                    && type.usesMemberOf(outer.name().nestedClass(name)))) {
      throw clash(constant, "the constant " + name, "a class of that name");
    }
  }

  private void nestedType(String name, Element nested) {
    if (!type.types().contains(name)
        && type.outers()
            .anyMatch(
                outer ->
                    outer.types().contains(name) && type.uses(outer.name().nestedClass(name)))) {
      throw clash(nested, "the type " + name, "a class of that name");
    }
  }

  private static Fault clash(Element place, String name, String other) {
    return Source.of(place).fault(Problem.NAME_CLASH, name, other);
  }
}
