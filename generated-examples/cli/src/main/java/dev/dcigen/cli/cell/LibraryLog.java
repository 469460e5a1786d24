package dev.dcigen.cli.cell;

import java.util.logging.Level;
import java.util.logging.Logger;

/** The log of the library's warnings about vendors' tables, which the command reports itself. */
final class LibraryLog {
  // A logger that nothing refers to is collected, and its level with it.
  private static final Logger LOGGER = Logger.getLogger("dev.dcigen");

  private LibraryLog() {}

  static void silence() {
    LOGGER.setLevel(Level.OFF);
  }
}
