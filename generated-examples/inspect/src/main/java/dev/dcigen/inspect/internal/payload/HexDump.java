package dev.dcigen.inspect.internal.payload;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rows of bytes after their offsets, as logs, xxd, hexdump -C and Wireshark print them. */
public final class HexDump {
  private static final String OFFSET = "\\s*(?:0x)?(\\p{XDigit}{4,16})";
  private static final Pattern ROW = Pattern.compile(OFFSET + "(?::\\s*|\\s+|$)(.*)");

  /** Colons may also stand between groups of digits, but then no space follows a group. */
  private static final Pattern WITH_COLON =
      Pattern.compile(OFFSET + ":(?:\\s+\\p{XDigit}[^:\\s]*+(?:\\s|$)|\\p{XDigit}{2}\\s)");

  private static final Pattern WITH_GAP =
      Pattern.compile(OFFSET + "(?:\\s{2,}|\\t)\\p{XDigit}{2} \\p{XDigit}{2}(?:\\s|$)");
  private static final int MAX_ROW_BYTES = 64;

  private HexDump() {}

  /** Whether a text starts with an offset and bytes. */
  public static boolean startsWithRow(String text) {
    return WITH_COLON.matcher(text).lookingAt() || WITH_GAP.matcher(text).lookingAt();
  }

  /** The bytes of all rows, which must follow one another from offset 0. */
  static BitString bytes(String text) {
    BitString bytes = BitString.EMPTY;
    for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
      Matcher row = ROW.matcher(line);
      if (!row.matches()) {
        throw Digits.malformed("the hex dump has a row without an offset: " + Words.quote(line));
      }
      if (!new BigInteger(row.group(1), 16).equals(BigInteger.valueOf(bytes.length() / 8))) {
        throw Digits.malformed(
            "the hex dump has a row at offset "
                + row.group(1)
                + " after "
                + Words.count(bytes.length() / 8, "byte")
                + "; give all its rows, or the payload's bytes without an offset");
      }
      bytes = bytes.concat(rowBytes(row.group(2).strip()));
    }
    return bytes;
  }

  /** The same bytes as characters may follow a gap, and may look like hex themselves. */
  private static BitString rowBytes(String row) {
    int gap = row.indexOf("  ");
    for (; gap >= 0 && gap <= 3 * MAX_ROW_BYTES; gap = row.indexOf("  ", gap + 1)) {
      try {
        BitString bytes = hex(row.substring(0, gap));
        String shown = characters(bytes);
        if (List.of(shown.strip(), "|" + shown + "|").contains(row.substring(gap).strip())) {
          return bytes;
        }
      } catch (DciException e) {
        break;
      }
    }
    return hex(row);
  }

  private static BitString hex(String bytes) {
    return Digits.hex(Digits.split(bytes));
  }

  private static String characters(BitString bytes) {
    StringBuilder text = new StringBuilder();
    for (byte each : bytes.toBytes()) {
      text.append(each >= ' ' && each <= '~' ? (char) each : '.');
    }
    return text.toString();
  }
}
