package dev.dcigen.processor.read;

/** A type that another processor may still generate. The work waits for the next round. */
public final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unresolved() {
    super(null, null, false, false);
  }
}
