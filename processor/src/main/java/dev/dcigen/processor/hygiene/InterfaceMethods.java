package dev.dcigen.processor.hygiene;

import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import dev.dcigen.processor.report.Warning;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/**
 * Holds the methods of the user's interfaces against the class that implements them: a body must
 * run, and a method without one must get one.
 */
final class InterfaceMethods {
  private static final String ANNOTATIONS = "dev.dcigen.annotations.";

  private InterfaceMethods() {}

  static void check(
      Hierarchy hierarchy, GeneratedClass type, String advice, Consumer<Notice> warnings) {
    Map<String, Method> ofClass = new HashMap<>();
    type.methods().forEach(method -> ofClass.put(method.signature(), method));
    Members inherited = hierarchy.inherited(type);
    inherited.methods().forEach(method -> ofClass.putIfAbsent(method.signature(), method));
    for (UserMembers members : hierarchy.implemented(type)) {
      for (Method wanted : members.methods()) {
        ExecutableElement element = Objects.requireNonNull(wanted.element());
        Method given = ofClass.get(wanted.signature());
        if (given == null) {
          checkHasBody(element, wanted.owner(), type);
        } else if (!given.is(Modifier.PUBLIC)
            || given.is(Modifier.STATIC)
            || !hierarchy.fits(given.returns(), wanted.returns())) {
          throw Source.of(element)
              .fault(Problem.NAME_CLASH, wanted.name(), "the method " + wanted.signature());
        } else if (element.isDefault() && !isRowOrKey(element)) {
          warnings.accept(Source.of(element).notice(Warning.BODY_IGNORED, wanted.name(), advice));
        }
      }
    }
  }

  private static void checkHasBody(ExecutableElement element, Element owner, GeneratedClass type) {
    if (!element.isDefault() && !type.spec().superinterfaces().isEmpty()) {
      throw Source.of(element)
          .fault(
              Problem.NOT_IMPLEMENTED,
              element.getSimpleName(),
              owner.getSimpleName(),
              type.spec().superinterfaces().get(0));
    }
  }

  private static boolean isRowOrKey(ExecutableElement method) {
    return method.getAnnotationMirrors().stream()
        .map(mirror -> mirror.getAnnotationType().toString())
        .anyMatch(
            name ->
                name.matches(ANNOTATIONS + "(Field|Reserved|Constant|Group|Padding|Key|Formula)"));
  }
}
