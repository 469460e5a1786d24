package dev.dcigen.runtime;

/** Where the library says that an answer may not be right, when it cannot refuse. */
final class Warnings {
  private Warnings() {}

  static void log(String warning) {
    System.getLogger("dev.dcigen").log(System.Logger.Level.WARNING, warning);
  }
}
