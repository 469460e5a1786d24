package dev.dcigen.processor.read;

import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Refuses what generated classes could not live with: a type that they cannot see, and a nested
 * type or default method that they would inherit in place of their own.
 */
final class Surroundings {
  private static final Set<String> TABLE_TYPES =
      Set.of(
          "BitString",
          "ByteBuffer",
          "DciException",
          "Fields",
          "GroupView",
          "Id",
          "Layout",
          "Math",
          "Object",
          "Objects",
          "Override",
          "Plan",
          "Reader",
          "String",
          "Words");
  private static final Set<String> TABLE_METHODS =
      Set.of(
          "accept()",
          "checkConstants()",
          "choose()",
          "chooseLayout()",
          "codec()",
          "followChoices()",
          "get(java.lang.String)",
          "getBits(java.lang.String)",
          "has(java.lang.String)",
          "layout()",
          "padding()",
          "toBits()",
          "toBytes()",
          "toMap()");
  private static final Set<String> CONFIG_TYPES =
      Set.of(
          "ConfigSchema",
          "ConfigValues",
          "Functions",
          "Integer",
          "List",
          "Map",
          "Math",
          "Object",
          "Override",
          "String");
  private static final Set<String> CONFIG_METHODS = Set.of("builder()", "schema()");
  // These hide a user's type even where it is not nested in the table.
  private static final Set<String> CODEC_TYPES = Set.of("GroupView", "Reader", "Writer");

  private final Elements elements;
  private final TypeElement subject;
  private final Set<TypeElement> seen = new HashSet<>();

  private Surroundings(Elements elements, TypeElement subject) {
    this.elements = elements;
    this.subject = subject;
  }

  /** Checks the table or configuration {@code type}, for which {@code subject} gets classes. */
  static void check(Elements elements, TypeElement subject, TypeElement type) {
    Surroundings surroundings = new Surroundings(elements, subject);
    surroundings.inherited(type);
    surroundings.used(type, Interfaces.isTable(type));
  }

  private void inherited(TypeElement type) {
    boolean isTable = Interfaces.isTable(type);
    List<Element> members = new ArrayList<>(elements.getAllMembers(type));
    for (TypeElement nested : ElementFilter.typesIn(elements.getAllMembers(type))) {
      if (Mirror.isOn(nested, "Variant")) {
        members.addAll(nested.getEnclosedElements());
      }
    }
    Map<String, ExecutableElement> rows = new HashMap<>();
    ElementFilter.methodsIn(members).stream()
        .filter(method -> isTable && method.getModifiers().contains(Modifier.ABSTRACT))
        .forEach(row -> rows.put(Names.capital(row.getSimpleName().toString()), row));
    for (Element member : members) {
      String name = member.getSimpleName().toString();
      if (member instanceof TypeElement
          && ((isTable ? TABLE_TYPES : CONFIG_TYPES).contains(name)
              || name.equals(Interfaces.id(type).sibling("", "Codec").simpleName()))) {
        throw Source.of(member)
            .fault(Problem.NAME_CLASH, "the type " + name, "a class of that name");
      }
      if (member instanceof ExecutableElement method && method.isDefault()) {
        String signature =
            method.getParameters().stream()
                .map(p -> p.asType().toString())
                .collect(Collectors.joining(",", name + "(", ")"));
        if ((isTable ? TABLE_METHODS : CONFIG_METHODS).contains(signature)
            || contradicts(method, rows)) {
          throw Source.of(member).fault(Problem.NAME_CLASH, name, "the method " + signature);
        }
      }
    }
  }

  /** Whether a row's getter or presence test has this method's signature and another type. */
  private static boolean contradicts(
      ExecutableElement method, Map<String, ExecutableElement> rows) {
    String name = method.getSimpleName().toString();
    ExecutableElement own = rows.get(Names.capital(name));
    ExecutableElement row =
        own != null || !name.startsWith("has") ? own : rows.get(name.substring("has".length()));
    return row != null
        && row.getParameters().size() == method.getParameters().size()
        && !method
            .getReturnType()
            .toString()
            .equals(own == null ? "boolean" : own.getReturnType().toString());
  }

  private void used(TypeElement type, boolean inTable) {
    if (!seen.add(type)) {
      return;
    }
    TypeId id = Interfaces.id(type);
    if (inTable && CODEC_TYPES.contains(id.simpleNames().get(0))) {
      throw Source.of(type)
          .fault(Problem.NAME_CLASH, "the type " + id.simpleNames().get(0), "a class of that name");
    }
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
      if (member instanceof ExecutableElement method
          && method.getModifiers().contains(Modifier.ABSTRACT)) {
        signature(method)
            .map(Interfaces::element)
            .filter(Objects::nonNull)
            .filter(Surroundings::isOurs)
            .forEach(named -> used(named, inTable));
      } else if (member instanceof TypeElement nested && Mirror.isOn(nested, "Variant")) {
        used(nested, inTable);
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
        || Mirror.isOn(type, "Fragment")
        || Mirror.isOn(type, "Config");
  }
}
