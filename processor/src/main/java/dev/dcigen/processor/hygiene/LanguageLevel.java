package dev.dcigen.processor.hygiene;

import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * Refuses a file that an older release of Java could not compile. The simplest tables need none.
 */
final class LanguageLevel {
  private record Syntax(SourceVersion since, Pattern use) {}

  private record Call(String type, String method, Pattern use) {}

  private static final List<Syntax> SYNTAX =
      List.of(
          new Syntax(SourceVersion.RELEASE_14, Pattern.compile("\\b(case\\s[^:;]*|default\\s+)->")),
          new Syntax(SourceVersion.RELEASE_17, Pattern.compile("\\bsealed class\\b")));

  // With -source alone, the compiler's own library has these.
  private static final List<Call> CALLS =
      List.of(
          new Call("java.util.stream.Stream", "toList", Pattern.compile("\\.toList\\(\\)")),
          new Call("java.util.List", "of", Pattern.compile("\\b(List|Map)\\.(<[\\w.]+>)?of\\(")));

  private LanguageLevel() {}

  static void check(JavaText text, SourceVersion level, Elements elements, TypeElement subject) {
    if (level.compareTo(SourceVersion.RELEASE_17) >= 0) {
      return;
    }
    if (SYNTAX.stream()
            .anyMatch(syntax -> level.compareTo(syntax.since()) < 0 && text.contains(syntax.use()))
        || CALLS.stream().anyMatch(call -> text.contains(call.use()) && !exists(call, elements))) {
      throw Source.of(subject)
          .fault(
              Problem.JAVA_TOO_OLD, subject.getSimpleName(), level.name().replace("RELEASE_", ""));
    }
  }

  private static boolean exists(Call call, Elements elements) {
    TypeElement type = elements.getTypeElement(call.type());
    return type != null
        && type.getEnclosedElements().stream()
            .anyMatch(member -> member.getSimpleName().contentEquals(call.method()));
  }
}
