package dev.dcigen.cli;

import dev.dcigen.nr.Formats;
import dev.dcigen.runtime.Table;

/** Loads the standard tables on another core while picocli starts, which takes about as long. */
final class TableLoader implements Runnable {
  private TableLoader() {}

  static void startLoading() {
    Thread thread = new Thread(new TableLoader(), "table loader");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    // In the order that Vendors takes, so that two threads never wait for each other's classes.
    for (Table<?> table : Formats.standard().tables()) {
      table.schema();
    }
  }
}
