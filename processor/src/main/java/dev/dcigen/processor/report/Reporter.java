package dev.dcigen.processor.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Prints each fault once, at a place that the user can see. */
public final class Reporter {
  private final Messager messager;
  private final Predicate<Element> isInSource;
  private final Set<List<Object>> reported = new HashSet<>();

  /** Reports through a compiler, which has positions only for elements that are in source. */
  public Reporter(Messager messager, Predicate<Element> isInSource) {
    this.messager = messager;
    this.isInSource = isInSource;
  }

  /** Reports a fault that came up in the work on {@code subject}. */
  public void report(Fault fault, Element subject) {
    Source source = fault.source();
    String message = "[dcigen] " + fault.getMessage();
    if (!isInSource.test(source.element())) {
      message +=
          " (in "
              + source.element().getEnclosingElement()
              + "."
              + source.element().getSimpleName()
              + ")";
      source = Source.of(subject);
    }
    // A faulty configuration is met again by every table that reads it.
    if (reported.add(List.of(source.element(), message))) {
      messager.printMessage(
          Diagnostic.Kind.ERROR, message, source.element(), source.annotation(), source.value());
    }
  }
}
