package dev.dcigen.cli.io;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.HexFormat;

/** Whole numbers that users write in decimal or with {@code 0x}. */
public final class Numbers {
  private static final int MAX_RNTI = 0xffff;

  private Numbers() {}

  public static int rnti(String text) {
    return upTo(MAX_RNTI, "the RNTI value", text);
  }

  /** An RNTI in decimal and in hex. */
  public static String inBothForms(int rnti) {
    return rnti + " (0x" + HexFormat.of().toHexDigits((short) rnti) + ")";
  }

  /** A number from 0 to {@code max}, which a refusal calls {@code name}. */
  public static int upTo(int max, String name, String text) {
    long value = -1;
    if (text.matches("0[xX]\\p{XDigit}{1,8}")) {
      value = Long.parseLong(text.substring(2), 16);
    } else if (text.matches("[0-9]{1,10}")) {
      value = Long.parseLong(text);
    }
    if (value < 0 || value > max) {
      throw new DciException(
          Reason.OUT_OF_RANGE,
          name
              + " is "
              + Sentences.quote(text)
              + ", but must be a number from 0 to "
              + max
              + " (0x"
              + Integer.toHexString(max)
              + ")");
    }
    return (int) value;
  }
}
