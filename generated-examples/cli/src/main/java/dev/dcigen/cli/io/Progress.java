package dev.dcigen.cli.io;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** One line on a screen that says how far a slow file has been read. Closing wipes it. */
public final class Progress implements LongConsumer, AutoCloseable {
  private static final long INTERVAL_NANOS = 500_000_000;

  /** A line that wraps cannot be written over. */
  private static final int MAX_NAME = 40;

  private final String name;
  private final long length;
  private final PrintWriter err;
  private final BooleanSupplier onScreen;
  private final LongSupplier nanos;
  private long latest;
  private int width;

  Progress(
      String name, long length, PrintWriter err, BooleanSupplier onScreen, LongSupplier nanos) {
    this.name = name.length() > MAX_NAME ? "..." + name.substring(name.length() - MAX_NAME) : name;
    this.length = length;
    this.err = err;
    this.onScreen = onScreen;
    this.nanos = nanos;
    this.latest = nanos.getAsLong();
  }

  /** Whether this process has a terminal as its standard error. Java has no method for that. */
  public static boolean isErrorOnScreen() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      // Java 17 sets this for a terminal alone. With a later one, no progress is shown.
      return System.getProperty("sun.stderr.encoding") != null;
    }
  }

  @Override
  public void accept(long bytes) {
    long now = nanos.getAsLong();
    if (now - latest < INTERVAL_NANOS) {
      return;
    }
    latest = now;
    if (onScreen.getAsBoolean()) {
      String total = length >= bytes ? " of " + length / 1_000_000 : "";
      String line = "dci: reading " + name + ": " + bytes / 1_000_000 + total + " MB";
      width = Math.max(width, line.length());
      show(line);
    }
  }

  @Override
  public void close() {
    if (width > 0) {
      show(" ".repeat(width) + "\r");
    }
  }

  private void show(String line) {
    err.print("\r" + line);
    err.flush();
  }
}
