package dev.dcigen.processor.read;

import dev.dcigen.processor.declared.RequireDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One of our annotations on an element. Only attributes that are written out have a value. */
record Mirror(Element element, AnnotationMirror mirror) {
  private static final String PACKAGE = "dev.dcigen.annotations.";

  static Optional<Mirror> on(Element element, String name) {
    return element.getAnnotationMirrors().stream()
        .filter(
            mirror ->
                ((TypeElement) mirror.getAnnotationType().asElement())
                    .getQualifiedName()
                    .contentEquals(PACKAGE + name))
        .findFirst()
        .map(mirror -> new Mirror(element, mirror));
  }

  /** Each of our annotations on an element, with a repeated one's first use for its container. */
  static List<Mirror> allOn(Element element) {
    return element.getAnnotationMirrors().stream()
        .map(mirror -> (TypeElement) mirror.getAnnotationType().asElement())
        .filter(Mirror::isOurs)
        .map(type -> type.getQualifiedName().toString())
        .map(name -> name.substring(PACKAGE.length()).replace(".List", ""))
        .flatMap(name -> allOn(element, name).stream().limit(1))
        .toList();
  }

  static boolean isOurs(TypeElement annotation) {
    return annotation.getQualifiedName().toString().startsWith(PACKAGE);
  }

  static boolean isOn(Element element, String name) {
    return on(element, name).isPresent();
  }

  /** Each use of a repeatable annotation. */
  static List<Mirror> allOn(Element element, String name) {
    List<Mirror> all = new ArrayList<>(on(element, name).stream().toList());
    on(element, name + ".List")
        .ifPresent(
            list ->
                list.entries("value")
                    .forEach(
                        entry ->
                            all.add(new Mirror(element, (AnnotationMirror) entry.getValue()))));
    return all;
  }

  /** The one of these annotations that the element has, if any. */
  static Optional<Mirror> oneOf(Element element, String... names) {
    List<Mirror> found = Stream.of(names).flatMap(name -> on(element, name).stream()).toList();
    if (found.size() > 1) {
      throw found
          .get(1)
          .source()
          .fault(
              Problem.TWO_KINDS, element.getSimpleName(), found.get(0).name(), found.get(1).name());
    }
    return found.stream().findFirst();
  }

  static List<RequireDecl> requiresOn(Element element) {
    return allOn(element, "Require").stream()
        .map(
            require ->
                new RequireDecl(
                    require.required("that"),
                    require.required("otherwise"),
                    require.text("rangeOf")))
        .toList();
  }

  String name() {
    return mirror.getAnnotationType().asElement().getSimpleName().toString();
  }

  Source source() {
    return new Source(element, mirror, null);
  }

  Source source(String attribute) {
    return new Source(element, mirror, value(attribute).orElse(null));
  }

  Optional<AnnotationValue> value(String attribute) {
    return mirror.getElementValues().entrySet().stream()
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
        .findFirst()
        .map(Map.Entry::getValue);
  }

  /** A string, or null where it is left out or empty. */
  @Nullable Text text(String attribute) {
    return string(attribute).isEmpty() ? null : required(attribute);
  }

  Text required(String attribute) {
    return new Text(string(attribute), source(attribute));
  }

  String string(String attribute) {
    return value(attribute).map(value -> as(String.class, value)).orElse("");
  }

  long number(String attribute, long otherwise) {
    return value(attribute).map(value -> as(Number.class, value).longValue()).orElse(otherwise);
  }

  List<Integer> numbers(String attribute) {
    return entries(attribute).stream().map(entry -> as(Number.class, entry).intValue()).toList();
  }

  List<Text> texts(String attribute) {
    return entries(attribute).stream()
        .map(entry -> new Text(as(String.class, entry), new Source(element, mirror, entry)))
        .toList();
  }

  /** A class literal, or nothing where it is left out or {@code void.class}. */
  Optional<TypeMirror> type(String attribute) {
    return value(attribute)
        .map(value -> as(TypeMirror.class, value))
        .filter(type -> type.getKind() != TypeKind.VOID);
  }

  private List<AnnotationValue> entries(String attribute) {
    return value(attribute).stream()
        .flatMap(
            value ->
                value.getValue() instanceof List<?> list
                    ? list.stream().map(AnnotationValue.class::cast)
                    : Stream.of(value))
        .toList();
  }

  // Compilers stand "<error>" in for a value that they cannot resolve yet.
  private static <T> T as(Class<T> type, AnnotationValue value) {
    if (!type.isInstance(value.getValue()) || value.getValue().equals("<error>")) {
      throw new Unresolved();
    }
    return type.cast(value.getValue());
  }
}
