package dev.dcigen.inspect.internal.payload;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Turns hex or decimal text into the bits that it shows, in the order that it shows them. */
public final class Digits {
  private Digits() {}

  /** The numbers in a text, without separators and without brackets around them all. */
  public static List<String> split(String text) {
    boolean bracketed =
        (text.startsWith("[") && text.endsWith("]"))
            || (text.startsWith("{") && text.endsWith("}"));
    String inner = bracketed ? text.substring(1, text.length() - 1) : text;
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
    if (tokens.isEmpty()) {
      throw new DciException("the payload is empty; give it as bits or hex");
    }
    return tokens;
  }

  public static BitString hex(List<String> tokens) {
    StringBuilder digits = new StringBuilder();
    for (String token : tokens) {
      String part = token.regionMatches(true, 0, "0x", 0, 2) ? token.substring(2) : token;
      for (int i = 0; i < part.length(); i++) {
        if (!HexFormat.isHexDigit(part.charAt(i))) {
          throw new DciException(
              "the payload has '"
                  + Character.toString(part.codePointAt(i))
                  + "' in "
                  + Words.quote(token)
                  + ", which is not a hex digit; give it as bits or hex");
        }
      }
      if (part.isEmpty()) {
        throw new DciException("the payload has " + token + " with no hex digits after it");
      }
      if (tokens.size() > 1 && part.length() % 2 == 1) {
        if (part.length() > 1) {
          throw new DciException(
              "the payload has "
                  + Words.quote(token)
                  + ", which is not whole bytes of hex; for decimal bytes add --decimal");
        }
        digits.append('0');
      }
      digits.append(part);
    }
    int length = 4 * digits.length();
    digits.append(digits.length() % 2 == 1 ? "0" : "");
    return BitString.fromBytes(HexFormat.of().parseHex(digits), 0, length);
  }

  public static BitString decimalNumber(String token) {
    if (!token.matches("[0-9]+")) {
      throw new DciException(
          "the payload " + Words.quote(token) + " is not a decimal number of 0 or more");
    }
    return BitString.parse(new BigInteger(token).toString(2));
  }

  /** Bytes may be signed, as Java prints them. */
  public static BitString decimalBytes(List<String> tokens) {
    byte[] bytes = new byte[tokens.size()];
    for (int i = 0; i < bytes.length; i++) {
      String token = tokens.get(i);
      int value = token.matches("-?[0-9]{1,3}") ? Integer.parseInt(token) : Integer.MAX_VALUE;
      if (value < Byte.MIN_VALUE || value > 255) {
        throw new DciException(
            "the payload has "
                + Words.quote(token)
                + ", which is not a decimal byte (0 to 255)"
                + (bytes.length == 1 ? "; one number needs --order right or lsb-first" : ""));
      }
      bytes[i] = (byte) value;
    }
    return BitString.fromBytes(bytes, 0, 8 * bytes.length);
  }
}
