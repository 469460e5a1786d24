package dev.dcigen.processor.read;

import dev.dcigen.processor.model.Fingerprints;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Writes a fragment's members in the form that the runtime's {@code Sources} compares. Generated
 * code of different releases exchanges it, so it must not change.
 */
final class FragmentRows {
  private static final Set<String> NO_EFFECT_ON_BITS = Set.of("see", "rrc", "otherwise", "rangeOf");

  // What a table says of itself stays behind when its rows are embedded in another.
  private static final Set<String> HEADINGS = Set.of("DciFormat", "FieldTable", "UeSpecific");

  private FragmentRows() {}

  static String of(TypeElement fragment, List<Interfaces.Method> members) {
    StringJoiner entries = new StringJoiner(" ");
    entries.add(
        "="
            + hash(
                Parents.direct(fragment).stream()
                        .filter(parent -> Role.of(parent) != Role.PLAIN)
                        .map(Interfaces::id)
                        .toList()
                    + annotations(fragment)));
    for (Interfaces.Method member : members) {
      ExecutableElement method = member.element();
      boolean mayBeAbsent =
          !Members.isRow(method)
              || Mirror.allOn(method).stream()
                  .anyMatch(
                      mirror ->
                          Stream.of("when", "width", "count")
                              .anyMatch(name -> mirror.value(name).isPresent()));
      entries.add(member.name() + (mayBeAbsent ? "?" : "=") + hash(annotations(method)));
    }
    return entries.toString();
  }

  private static String hash(String text) {
    return Integer.toHexString(Fingerprints.hash(text));
  }

  private static String annotations(Element element) {
    return element.getAnnotationMirrors().stream()
        .filter(mirror -> Mirror.isOurs((TypeElement) mirror.getAnnotationType().asElement()))
        .filter(mirror -> !HEADINGS.contains(name(mirror)))
        .map(FragmentRows::text)
        .sorted()
        .collect(Collectors.joining());
  }

  private static String name(AnnotationMirror mirror) {
    return mirror.getAnnotationType().asElement().getSimpleName().toString();
  }

  // Compilers differ in what toString gives, and in the order of attributes.
  private static String text(Object value) {
    if (value instanceof AnnotationValue held && !(value instanceof AnnotationMirror)) {
      return text(held.getValue());
    } else if (value instanceof List<?> list) {
      return list.stream().map(FragmentRows::text).collect(Collectors.joining(","));
    } else if (value instanceof AnnotationMirror mirror) {
      return mirror.getElementValues().entrySet().stream()
          .filter(entry -> !NO_EFFECT_ON_BITS.contains(entry.getKey().getSimpleName().toString()))
          .map(entry -> entry.getKey().getSimpleName() + "=" + text(entry.getValue()))
          .sorted()
          .collect(Collectors.joining(";", name(mirror) + "(", ")"));
    }
    return String.valueOf(value);
  }
}
