package dev.dcigen.cli.io;

/** Options that make no sense together, or lack one that is needed. The command exits with 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
