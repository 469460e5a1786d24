package dev.dcigen.runtime;

/** Refused input. The message is a sentence for the user that names the cause. */
public class DciException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates a refusal with this message. */
  public DciException(String message) {
    super(message);
  }
}
