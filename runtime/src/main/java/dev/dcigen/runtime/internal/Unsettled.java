package dev.dcigen.runtime.internal;

import org.jspecify.annotations.Nullable;

/**
 * Stands for a value that a source of keys cannot tell. Unlike a key that is left out, it has no
 * default and no meaning: reading it is refused. It overrides no earlier value.
 */
public final class Unsettled {
  private final String cause;

  /** Takes the sentence of that refusal. */
  public Unsettled(String cause) {
    this.cause = cause;
  }

  /** Why the value is not known. */
  public String cause() {
    return cause;
  }

  /** Configurations that lack the same keys are equal, whatever the causes. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unsettled;
  }

  @Override
  public int hashCode() {
    return 0;
  }

  @Override
  public String toString() {
    return "(not settled)";
  }
}
