package dev.dcigen.processor.read;

import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Source;
import dev.dcigen.processor.report.Warning;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds a nested interface that looks as if it replaced an inherited variant or group. Java has no
 * such overriding: only a method can say which type a group has.
 */
final class IgnoredTypes {
  private IgnoredTypes() {}

  static Optional<Notice> check(TypeElement type) {
    Role role = Role.of(type);
    if (type.getKind() != ElementKind.INTERFACE
        || role == Role.TABLE
        || role == Role.VARIANT
        || !(type.getEnclosingElement() instanceof TypeElement outer)
        || Role.of(outer) == Role.PLAIN) {
      return Optional.empty();
    }
    Set<TypeElement> inherited = new LinkedHashSet<>();
    Parents.all(outer).forEach(parent -> addParts(parent, inherited));
    Set<TypeElement> used = new LinkedHashSet<>(inherited);
    addParts(outer, used);
    if (used.stream().anyMatch(part -> part.equals(type) || extendsType(part, type))) {
      return Optional.empty();
    }
    return inherited.stream()
        .filter(part -> extendsType(type, part) || isRewriteOf(type, part))
        .findFirst()
        .map(
            part ->
                Source.of(type)
                    .notice(
                        Warning.NESTED_TYPE_IGNORED,
                        type.getSimpleName(),
                        Interfaces.id(part),
                        advice(type, part, outer)));
  }

  private static boolean extendsType(TypeElement type, TypeElement parent) {
    return Parents.all(type).anyMatch(parent::equals);
  }

  private static boolean isRewriteOf(TypeElement type, TypeElement part) {
    return type.getSimpleName().contentEquals(part.getSimpleName())
        && Stream.concat(Stream.of(type), type.getEnclosedElements().stream())
            .anyMatch(element -> !Mirror.allOn(element).isEmpty());
  }

  private static String advice(TypeElement type, TypeElement part, TypeElement outer) {
    if (Role.of(part) == Role.VARIANT) {
      return "to change a row of the variant, declare that row in "
          + outer.getSimpleName()
          + " itself, without @Override";
    }
    return "let it be a @%s that extends %s, and declare the group again in %s with %s as its type"
        .formatted(
            Role.of(part) == Role.CONFIG ? "Config" : "Fragment",
            Interfaces.id(part),
            outer.getSimpleName(),
            type.getSimpleName());
  }

  /** Adds the variants and the groups' types that an interface declares, and theirs. */
  private static void addParts(TypeElement type, Set<TypeElement> parts) {
    Stream<TypeElement> variants =
        ElementFilter.typesIn(type.getEnclosedElements()).stream()
            .filter(nested -> Role.of(nested) == Role.VARIANT);
    Stream<TypeElement> groups =
        ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .flatMap(Surroundings::signature)
            .map(Interfaces::element)
            .filter(Objects::nonNull)
            .filter(named -> Role.of(named) == Role.FRAGMENT || Role.of(named) == Role.CONFIG);
    for (TypeElement part : Stream.concat(variants, groups).toList()) {
      if (parts.add(part)) {
        addParts(part, parts);
        Parents.all(part)
            .filter(parent -> Role.of(parent) != Role.TABLE)
            .forEach(parent -> addParts(parent, parts));
      }
    }
  }
}
