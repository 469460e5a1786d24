package dev.dcigen.processor.read;

import dev.dcigen.processor.model.Origins;
import dev.dcigen.processor.model.TypeId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds what an interface takes from other source files. */
final class OriginReader {
  private final Interfaces interfaces;
  private final Elements elements;
  private final SourceTrees trees;
  private final Predicate<Element> isInSource;

  OriginReader(
      Interfaces interfaces, Elements elements, SourceTrees trees, Predicate<Element> isInSource) {
    this.interfaces = interfaces;
    this.elements = elements;
    this.trees = trees;
    this.isInSource = isInSource;
  }

  Origins of(TypeElement subject) {
    Set<TypeElement> parts = parts(subject, new LinkedHashSet<>());
    Map<TypeId, List<TypeId>> stubs = new HashMap<>();
    for (TypeElement part : parts) {
      stubs.put(
          Interfaces.id(part),
          Stream.concat(Stream.of(part), Parents.all(part))
              .distinct()
              .filter(type -> hasDeclarationElsewhere(type, subject))
              .map(OriginReader::declaration)
              .toList());
    }
    // A base's own generated code watches over what the base has copied.
    Set<TypeElement> ofBase = new HashSet<>();
    Parents.all(subject)
        .filter(parent -> Role.of(parent) == Role.of(subject))
        .forEach(base -> parts(base, ofBase));
    parts.removeAll(ofBase);
    return new Origins(
        parts.stream()
            .filter(isInSource)
            .flatMap(part -> trees.constantsIn(part).stream())
            .filter(constant -> !shareFile(constant, subject))
            .map(this::constant)
            .distinct()
            .toList(),
        parts.stream()
            .filter(part -> Role.of(part).lendsRows() && hasDeclarationElsewhere(part, subject))
            .map(
                part ->
                    new Origins.Fragment(
                        Interfaces.id(part),
                        declaration(part),
                        FragmentRows.of(part, interfaces.methods(part))))
            .toList(),
        stubs);
  }

  /** A type, its ancestors, and the variants and groups of them all. */
  private static Set<TypeElement> parts(TypeElement type, Set<TypeElement> found) {
    if (found.add(type)) {
      Parents.direct(type).stream()
          .filter(parent -> Role.of(parent) != Role.PLAIN)
          .forEach(parent -> parts(parent, found));
      ElementFilter.typesIn(type.getEnclosedElements()).stream()
          .filter(nested -> Role.of(nested) == Role.VARIANT)
          .forEach(variant -> parts(variant, found));
      ElementFilter.methodsIn(type.getEnclosedElements()).stream()
          .filter(Members::isRow)
          .flatMap(Surroundings::signature)
          .map(Interfaces::element)
          .filter(group -> group != null && Role.of(group).lendsRows())
          .forEach(group -> parts(group, found));
    }
    return found;
  }

  private boolean hasDeclarationElsewhere(TypeElement type, TypeElement subject) {
    boolean visible =
        Interfaces.isPublic(type)
            || (!Interfaces.isPrivate(type)
                && elements.getPackageOf(type).equals(elements.getPackageOf(subject)));
    if (!Declaration.hasStubs(type) || !visible || shareFile(type, subject)) {
      return false;
    }
    // What 0.1.0 generated extends nothing.
    TypeElement declaration = elements.getTypeElement(declaration(type).qualifiedName());
    return isInSource.test(type) || (declaration != null && !declaration.getInterfaces().isEmpty());
  }

  private Origins.Constant constant(VariableElement field) {
    return new Origins.Constant(
        elements.getBinaryName((TypeElement) field.getEnclosingElement()).toString(),
        field.getSimpleName().toString(),
        String.valueOf(field.getConstantValue()));
  }

  private static TypeId declaration(TypeElement type) {
    return Interfaces.id(type).sibling("", Interfaces.OUTLINE_SUFFIX);
  }

  private static boolean shareFile(Element one, Element other) {
    return Interfaces.outermost(one).equals(Interfaces.outermost(other));
  }
}
