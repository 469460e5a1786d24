package dev.dcigen.coding.internal;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.internal.Words;

/** Refuses arguments by name. */
public final class Checks {
  private Checks() {}

  public static int range(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw new DciException(
          Reason.OUT_OF_RANGE, name + " " + value + " is not in " + min + ".." + max);
    }
    return value;
  }

  public static int rnti(int rnti) {
    return range("RNTI", rnti, 0, 65535);
  }

  /** A whole block must have just the length that its code was set up for. */
  public static void length(String what, int given, int needed) {
    if (given != needed) {
      throw new DciException(
          Reason.WRONG_LENGTH, "the code takes " + needed + " " + what + ", not " + given);
    }
  }

  public static void llrsFit(int count, int offset, int arrayLength) {
    if (offset < 0 || offset > arrayLength - count) {
      throw new DciException(
          Reason.SHORT_BUFFER,
          count + " LLRs at offset " + offset + " do not fit an array of " + arrayLength);
    }
  }

  public static void bitsFit(String what, int count, int offset, byte[] bytes) {
    if (offset < 0 || offset > bytes.length - Words.bytesFor(count)) {
      throw new DciException(
          Reason.SHORT_BUFFER,
          count + " " + what + " at offset " + offset + " do not fit " + bytes.length + " bytes");
    }
  }
}
