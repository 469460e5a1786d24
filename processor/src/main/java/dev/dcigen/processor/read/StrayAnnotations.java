package dev.dcigen.processor.read;

import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Finds annotations that Java allows where they stand, and that nothing reads there. */
public final class StrayAnnotations {

  private static final Set<String> KEYS = Set.of("Key", "Formula");
  private static final Set<String> ON_TYPES = Set.of("Define", "Drop", "Require", "SendOrder");

  private StrayAnnotations() {}

  /** What is amiss in a source type and the types nested in it, whatever reads them. */
  public static List<Notice> in(TypeElement type) {
    List<Notice> notices = new ArrayList<>();
    Optional<Notice> ignored = IgnoredTypes.check(type);
    if (ignored.isPresent()) {
      notices.add(ignored.get());
    } else if (Role.of(type) == Role.PLAIN) {
      unannotated(type).ifPresent(notices::add);
    } else {
      notices.addAll(onBodies(type));
    }
    if (!Mirror.isOn(type, "DciFormat")) {
      Mirror.on(type, "UeSpecific")
          .ifPresent(mirror -> notices.add(stray(mirror, "it is for a @DciFormat; remove it")));
    }
    for (Element field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (field.getKind() != ElementKind.ENUM_CONSTANT) {
        Mirror.on(field, "Spelling")
            .ifPresent(
                mirror -> notices.add(stray(mirror, "it is for an enum constant; remove it")));
      }
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(nested -> notices.addAll(in(nested)));
    return notices;
  }

  /** One warning for the whole type, since one annotation on it mends them all. */
  private static Optional<Notice> unannotated(TypeElement type) {
    String advice =
        Mirror.isOn(type, "Pinned")
            ? "a pin only names a table; derive a table with the change, and pin that"
            : "the processor reads only a @DciFormat, @FieldTable, @Variant, @Config or @Fragment interface; annotate "
                + type.getSimpleName()
                + " as one";
    return Stream.concat(
            Mirror.allOn(type).stream().filter(mirror -> ON_TYPES.contains(mirror.name())),
            methods(type).flatMap(method -> Mirror.allOn(method).stream()))
        .findFirst()
        .map(mirror -> stray(mirror, advice));
  }

  private static List<Notice> onBodies(TypeElement type) {
    return methods(type)
        .filter(method -> !isMember(method))
        .flatMap(method -> Mirror.allOn(method).stream())
        .map(mirror -> stray(mirror, "a method with a body is not a row; move it to a row"))
        .toList();
  }

  /** What is amiss in an interface whose methods are read as rows. */
  static List<Notice> amongRows(TypeElement type) {
    return onMembers(type)
        .filter(mirror -> KEYS.contains(mirror.name()))
        .map(
            mirror ->
                stray(mirror, "it is for a method of a @Config, and this is a row; remove it"))
        .toList();
  }

  /** What is amiss in an interface whose methods are read as keys and formulas. */
  static List<Notice> amongKeys(TypeElement type) {
    return Stream.concat(
            Mirror.allOn(type).stream()
                .filter(
                    mirror -> ON_TYPES.contains(mirror.name()) && !mirror.name().equals("Require")),
            onMembers(type).filter(mirror -> !KEYS.contains(mirror.name())))
        .map(mirror -> stray(mirror, adviceAmongKeys(mirror)))
        .toList();
  }

  private static String adviceAmongKeys(Mirror mirror) {
    return switch (mirror.name()) {
      case "Require" -> "a configuration's conditions stand on its interface; move it there";
      case "Define" -> "a configuration names an expression with a @Formula method; write one";
      default -> "it is for rows, and a configuration has keys; remove it";
    };
  }

  private static Stream<Mirror> onMembers(TypeElement type) {
    return methods(type)
        .filter(StrayAnnotations::isMember)
        .flatMap(method -> Mirror.allOn(method).stream());
  }

  private static boolean isMember(ExecutableElement method) {
    return Members.isMember(method) || Members.isAnnotated(method);
  }

  private static Stream<ExecutableElement> methods(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream();
  }

  private static Notice stray(Mirror mirror, String reason) {
    return mirror
        .source()
        .notice(Warning.NO_EFFECT, "@" + mirror.name(), mirror.element().getSimpleName(), reason);
  }
}
