package dev.dcigen.runtime;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Refused input. The message is a sentence for the user, and {@link #reason} is for programs. */
public class DciException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  // Null in an exception that 0.1.0 serialized.
  private final @Nullable Reason reason;
  private final @Nullable String subject;

  /** Creates a refusal with this message and no reason. */
  public DciException(String message) {
    this(Reason.UNSPECIFIED, null, message);
  }

  /** Creates a refusal. */
  public DciException(Reason reason, String message) {
    this(reason, null, message);
  }

  /** Creates a refusal about one row or key, unless {@code subject} is null. */
  public DciException(Reason reason, @Nullable String subject, String message) {
    super(message);
    this.reason = reason;
    this.subject = subject;
  }

  /** The cause. */
  public final Reason reason() {
    return Objects.requireNonNullElse(reason, Reason.UNSPECIFIED);
  }

  /** The row or key at fault, such as {@code tb1.mcs}, where there is one. */
  public final Optional<String> subject() {
    return Optional.ofNullable(subject);
  }
}
