package dev.dcigen.processor.read;

import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** Refuses a type that generated classes would name, and could not see. */
final class Surroundings {
  private final Elements elements;
  private final TypeElement subject;
  private final Set<TypeElement> seen = new HashSet<>();

  private Surroundings(Elements elements, TypeElement subject) {
    this.elements = elements;
    this.subject = subject;
  }

  /** Checks the table or configuration {@code type}, for which {@code subject} gets classes. */
  static void check(Elements elements, TypeElement subject, TypeElement type) {
    new Surroundings(elements, subject).used(type);
  }

  private void used(TypeElement type) {
    if (!seen.add(type)) {
      return;
    }
    TypeId id = Interfaces.id(type);
    String home = Interfaces.id(subject).packageName();
    if (Interfaces.isPrivate(type)
        || (!Interfaces.isPublic(type) && !id.packageName().equals(home))) {
      throw Source.of(subject)
          .fault(Problem.NOT_VISIBLE, id.qualifiedName(), subject.getSimpleName());
    }
    if (type.getKind() != ElementKind.INTERFACE) {
      return;
    }
    for (Element member : elements.getAllMembers(type)) {
      if (member instanceof ExecutableElement method && Members.isMember(method)) {
        signature(method)
            .map(Interfaces::element)
            .filter(Objects::nonNull)
            .filter(Surroundings::isOurs)
            .forEach(this::used);
      } else if (member instanceof TypeElement nested && Mirror.isOn(nested, "Variant")) {
        used(nested);
      }
    }
  }

  /** The types in a method's result and parameters, with the entries of lists. */
  static Stream<TypeMirror> signature(ExecutableElement method) {
    return Stream.concat(
            Stream.of(method.getReturnType()), method.getParameters().stream().map(Element::asType))
        .flatMap(
            type ->
                type instanceof DeclaredType declared
                    ? Stream.concat(Stream.of(type), declared.getTypeArguments().stream())
                    : Stream.of(type));
  }

  // Any other type gets its own error, as a row's or key's.
  private static boolean isOurs(TypeElement type) {
    return type.getKind() == ElementKind.ENUM
        || Role.of(type).lendsRows()
        || Mirror.isOn(type, "Config");
  }
}
