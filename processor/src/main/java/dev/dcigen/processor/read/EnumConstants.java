package dev.dcigen.processor.read;

import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Lists an enum's constants by ordinal, which is the codepoint of an enum field. */
final class EnumConstants {
  private EnumConstants() {}

  static List<Element> of(TypeElement type) {
    List<Element> constants = new ArrayList<>(type.getEnclosedElements());
    constants.removeIf(element -> element.getKind() != ElementKind.ENUM_CONSTANT);
    if (type.getClass().getName().startsWith("org.eclipse.jdt.")) {
      constants.sort(Comparator.comparingInt(constant -> eclipsePosition(constant, type)));
    }
    return constants;
  }

  /**
   * The Eclipse compiler lists the fields of a class file alphabetically. An enum can come from any
   * jar, so no declaration records its order, and only the compiler's own binding knows it.
   */
  private static int eclipsePosition(Element constant, TypeElement type) {
    try {
      Object binding = constant.getClass().getField("_binding").get(constant);
      return binding.getClass().getField("id").getInt(binding);
    } catch (ReflectiveOperationException e) {
      throw Source.of(type)
          .fault(
              Problem.BAD_VALUE,
              "the order of the constants of " + type.getSimpleName(),
              "hidden by this Eclipse compiler",
              "known; compile with javac");
    }
  }
}
