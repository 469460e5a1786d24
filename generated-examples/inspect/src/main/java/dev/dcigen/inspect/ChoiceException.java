package dev.dcigen.inspect;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A payload for which no one format could be chosen. The reason is {@link Reason#AMBIGUOUS} where
 * several fit, and {@link Reason#NO_FORMAT} where no monitored one does. For a format that was
 * named it is the cause of the misfit, such as {@link Reason#WRONG_LENGTH}.
 */
public final class ChoiceException extends DciException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable List<Candidate> candidates;

  ChoiceException(Reason reason, String message, List<Candidate> candidates) {
    super(reason, message);
    this.candidates = List.copyOf(candidates);
  }

  /** How the payload can be read instead, in other formats or in other orders. */
  public List<Candidate> candidates() {
    return Objects.requireNonNullElse(candidates, List.of());
  }
}
