package dev.dcigen.processor.read;

import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import dev.dcigen.processor.report.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  static String spelling(Element constant) {
    return Mirror.on(constant, "Spelling")
        .map(spelling -> spelling.string("value"))
        .orElse(Names.spelling(constant.getSimpleName().toString()));
  }

  /** A warning for each constant that is spelt as an earlier one is. */
  static List<Notice> sameSpellings(TypeElement type) {
    Map<String, Element> spelt = new HashMap<>();
    List<Notice> notices = new ArrayList<>();
    for (Element constant : of(type)) {
      Element first = spelt.putIfAbsent(spelling(constant), constant);
      if (first != null) {
        notices.add(
            Source.of(constant)
                .notice(
                    Warning.SAME_SPELLING,
                    first.getSimpleName(),
                    constant.getSimpleName(),
                    spelling(constant)));
      }
    }
    return notices;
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
