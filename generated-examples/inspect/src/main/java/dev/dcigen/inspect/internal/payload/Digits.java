package dev.dcigen.inspect.internal.payload;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Turns hex or decimal text into the bits that it shows, in the order that it shows them. */
public final class Digits {
  /** The subject of a refusal of hex that may be meant as decimal. */
  public static final String MAYBE_DECIMAL = "decimal";

  private Digits() {}

  /** Whether a text has only 0s and 1s, and at least one. */
  public static boolean isBits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != '0' && text.charAt(i) != '1') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** The text within brackets around it all, which a semicolon may follow. */
  static String unbracketed(String text) {
    String list = text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
    boolean bracketed =
        (list.startsWith("[") && list.endsWith("]"))
            || (list.startsWith("{") && list.endsWith("}"));
    return bracketed ? list.substring(1, list.length() - 1) : text;
  }

  /** The numbers in a text, without separators and without brackets around them all. */
  static List<String> split(String text) {
    String inner = unbracketed(text);
    List<String> tokens = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= inner.length(); i++) {
      if (i == inner.length() || " \t\r\n,:".indexOf(inner.charAt(i)) >= 0) {
        if (i > start) {
          tokens.add(inner.substring(start, i));
        }
        start = i + 1;
      }
    }
    return tokens;
  }

  /** A number without its {@code 0x}, and the underscores that may follow that. */
  static String withoutPrefix(String token) {
    return token.regionMatches(true, 0, "0x", 0, 2) ? token.substring(2).replace("_", "") : token;
  }

  static BitString hex(List<String> tokens) {
    StringBuilder digits = new StringBuilder();
    for (String token : tokens) {
      String part = hexDigits(token);
      if (tokens.size() > 1 && part.length() % 2 == 1) {
        if (part.length() > 1) {
          throw new DciException(
              Reason.MALFORMED,
              MAYBE_DECIMAL,
              "the payload has " + Words.quote(token) + ", which is not whole bytes of hex");
        }
        digits.append('0');
      }
      digits.append(part);
    }
    int length = 4 * digits.length();
    digits.append(digits.length() % 2 == 1 ? "0" : "");
    return BitString.fromBytes(HexFormat.of().parseHex(digits), 0, length);
  }

  private static String hexDigits(String token) {
    String digits = withoutPrefix(token);
    for (int i = 0; i < digits.length(); i++) {
      if (!HexFormat.isHexDigit(digits.charAt(i))) {
        throw malformed(
            "the payload has '"
                + Character.toString(digits.codePointAt(i))
                + "' in "
                + Words.quote(token)
                + ", which is not a hex digit; give bits, hex or a log line that holds a DCI");
      }
    }
    if (digits.isEmpty()) {
      throw malformed("the payload has " + Words.quote(token) + " with no hex digits after it");
    }
    return digits;
  }

  static BitString decimalNumber(String token) {
    if (!token.matches("[0-9]+")) {
      throw malformed(
          "the payload " + Words.quote(token) + " is not a decimal number of 0 or more");
    }
    return BitString.parse(new BigInteger(token).toString(2));
  }

  /** Bytes may be signed, as Java prints them. */
  static BitString decimalBytes(List<String> tokens) {
    byte[] bytes = new byte[tokens.size()];
    for (int i = 0; i < bytes.length; i++) {
      String token = tokens.get(i);
      int value = token.matches("-?[0-9]{1,3}") ? Integer.parseInt(token) : Integer.MAX_VALUE;
      if (value < Byte.MIN_VALUE || value > 255) {
        throw malformed(
            "the payload has "
                + Words.quote(token)
                + ", which is not a decimal byte (0 to 255)"
                + (bytes.length == 1 ? "; one number needs order right or lsb-first" : ""));
      }
      bytes[i] = (byte) value;
    }
    return BitString.fromBytes(bytes, 0, 8 * bytes.length);
  }

  static DciException malformed(String message) {
    return new DciException(Reason.MALFORMED, message);
  }
}
