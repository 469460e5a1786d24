package dev.dcigen.processor.syntax;

/** Text that is not an expression. */
public final class SyntaxException extends Exception {
  private static final long serialVersionUID = 1;

  SyntaxException(String message) {
    super(message);
  }
}
