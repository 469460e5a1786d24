package dev.dcigen.processor.report;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Prints each fault and each warning once, at a place that the user can see. */
public final class Reporter {
  private static final String NAME = "dcigen";

  private final Messager messager;
  private final Predicate<Element> isInSource;
  // By name, since elements do not outlive their round.
  private final Set<List<String>> reported = new HashSet<>();

  /** Reports through a compiler, which has positions only for elements that are in source. */
  public Reporter(Messager messager, Predicate<Element> isInSource) {
    this.messager = messager;
    this.isInSource = isInSource;
  }

  /** Reports a fault that came up in the work on {@code subject}. */
  public void report(Fault fault, Element subject) {
    Source source = fault.source();
    String message = String.valueOf(fault.getMessage());
    if (!isInSource.test(source.element())) {
      message += " (in " + name(source.element()) + ")";
      source = Source.of(subject);
    }
    print(Diagnostic.Kind.ERROR, fault.problem(), message, source);
  }

  /** Warns, unless the user has suppressed the warning or has none of its places in source. */
  public void warn(Notice notice) {
    List<Source> places =
        notice.places().stream().filter(place -> isInSource.test(place.element())).toList();
    if (!places.isEmpty()
        && places.stream().noneMatch(place -> suppresses(place.element(), notice.warning()))) {
      print(Diagnostic.Kind.WARNING, notice.warning(), notice.message(), places.get(0));
    }
  }

  private static boolean suppresses(Element element, Warning warning) {
    SuppressWarnings suppression = element.getAnnotation(SuppressWarnings.class);
    List<String> names = suppression == null ? List.of() : List.of(suppression.value());
    return names.contains(NAME)
        || names.contains(NAME + ":" + code(warning))
        || (element.getEnclosingElement() instanceof TypeElement outer
            && suppresses(outer, warning));
  }

  private void print(Diagnostic.Kind kind, Enum<?> cause, String message, Source source) {
    // A faulty configuration or fragment is met again by every table that reads it.
    if (reported.add(List.of(name(source.element()), message))) {
      messager.printMessage(
          kind,
          "[" + NAME + "] " + message + " [" + code(cause) + "]",
          source.element(),
          source.annotation(),
          source.value());
    }
  }

  /** The name under which a problem or a warning is documented and suppressed. */
  static String code(Enum<?> cause) {
    return cause.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String name(Element element) {
    return element instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : element.getEnclosingElement() + "." + element.getSimpleName();
  }
}
