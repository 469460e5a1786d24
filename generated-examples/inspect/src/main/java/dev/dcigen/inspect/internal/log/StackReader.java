package dev.dcigen.inspect.internal.log;

/** Reads one stack's lines, and hands on an entry for each DCI. */
interface StackReader {
  /** Whether the line is the first of a DCI, or otherwise this reader's. */
  boolean start(String line, long number);

  /** Whether the line goes on with the DCI that was started. If not, that DCI has ended. */
  default boolean proceed(String line) {
    return false;
  }

  /** Hands on the DCI that was started, if it still waits for lines. */
  default void finish() {}
}
