package dev.dcigen.rrc;

/**
 * Where a dump states a value.
 *
 * @param file the name under which the dump was added
 * @param line the line in that dump, or the frame of a capture, counted from 1
 * @param parameter the name of the RRC parameter on that line
 */
public record Source(String file, int line, String parameter) {
  /** The place as {@code file:line}. */
  @Override
  public String toString() {
    return file + ":" + line;
  }
}
