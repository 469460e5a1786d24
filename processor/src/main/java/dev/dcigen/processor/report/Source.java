package dev.dcigen.processor.report;

import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** A place in the user's code. Later stages carry it, and only the reporter looks inside. */
public record Source(
    Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
  /** The element as a whole. */
  public static Source of(Element element) {
    return new Source(element, null, null);
  }

  /** An error at this place. */
  public Fault fault(Problem problem, Object... arguments) {
    return new Fault(this, problem, problem.format(arguments));
  }

  /** A warning at this place. */
  public Notice notice(Warning warning, Object... arguments) {
    return new Notice(warning, warning.format(arguments), List.of(this));
  }
}
