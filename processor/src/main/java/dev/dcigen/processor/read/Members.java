package dev.dcigen.processor.read;

import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Which methods are rows, keys and formulas. One that was added after a release has a body. */
final class Members {
  private static final List<String> ROWS =
      List.of("Field", "Reserved", "Constant", "Group", "Padding");

  private Members() {}

  /** Whether the processor is to implement a method. */
  static boolean isMember(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.ABSTRACT) || isAddedLater(method);
  }

  static boolean isRow(ExecutableElement method) {
    return ROWS.stream().anyMatch(name -> Mirror.isOn(method, name));
  }

  static boolean isAnnotated(ExecutableElement method) {
    return isRow(method) || Mirror.isOn(method, "Key") || Mirror.isOn(method, "Formula");
  }

  private static boolean isAddedLater(ExecutableElement method) {
    return method.isDefault() && isAnnotated(method);
  }

  /** A member that is older than its inherited namesake must not override it by accident. */
  static void checkNamesake(ExecutableElement method, TypeElement type) {
    if (method.getAnnotation(Override.class) != null) {
      return;
    }
    for (TypeElement parent : Parents.all(type).toList()) {
      for (ExecutableElement other : ElementFilter.methodsIn(parent.getEnclosedElements())) {
        if (isAddedLater(other)
            && other.getSimpleName().equals(method.getSimpleName())
            && other.getParameters().size() == method.getParameters().size()) {
          throw Source.of(method)
              .fault(
                  Problem.NAMESAKE,
                  method.getSimpleName(),
                  type.getSimpleName(),
                  parent.getSimpleName());
        }
      }
    }
  }
}
