package dev.dcigen.coding;

import dev.dcigen.coding.internal.polar.ReferencePolar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The chains for DCI and UCI as the text has them, slowly, on strings of bits. */
final class Reference {
  private static final int[] CRC24C = {24, 23, 21, 20, 17, 15, 13, 12, 8, 4, 2, 1, 0};
  private static final int[] CRC11 = {11, 10, 9, 5, 0};
  private static final int[] CRC6 = {6, 5, 0};

  // The rows of Table 5.3.3.3-1.
  private static final List<String> BASIS =
      List.of(
          """
          11000000001 11100000011 10010010111 10110000101
          11110001001 11001011101 10101010111 10011001101
          11011001011 10111010011 10100111011 11100110101
          10010101111 11010101011 10001101001 11001111011
          11101110010 10011100100 11011111000 10000110000
          10100010001 11010000011 10001001101 11101000111
          11111011110 11000111001 10110100110 11110101110
          10101110100 10111111100 11111111111 10000000000
          """
              .split("\\s"));

  private Reference() {}

  /** The stages of a DCI, by name. */
  static Map<String, String> dci(String a, int rnti, int codedBits) {
    String b = a + parity("1".repeat(24) + a, CRC24C);
    int[] c = bits(b);
    for (int k = a.length() + 8; k <= a.length() + 23; k++) {
      c[k] ^= rnti >> (15 - (k - a.length() - 8)) & 1;
    }
    Map<String, String> stages = new LinkedHashMap<>();
    stages.put("payload", a);
    stages.put("crcAttached", b);
    stages.put("rntiMasked", text(c));
    new ReferencePolar(c, codedBits, false).stages.forEach((k, v) -> stages.put(k, text(v)));
    return stages;
  }

  /** The stages of UCI of 12 bits or more, by name, with the block's number if there are two. */
  static Map<String, String> polarUci(String a, int codedBits) {
    int blocks = (a.length() >= 360 && codedBits >= 1088) || a.length() >= 1013 ? 2 : 1;
    String filled = "0".repeat(a.length() % blocks) + a;
    int share = filled.length() / blocks;
    Map<String, String> stages = new LinkedHashMap<>();
    stages.put("payload", a);
    StringBuilder g = new StringBuilder();
    for (int r = 0; r < blocks; r++) {
      String suffix = blocks == 2 ? "[" + r + "]" : "";
      String part = filled.substring(r * share, (r + 1) * share);
      String c = part + parity(part, a.length() <= 19 ? CRC6 : CRC11);
      stages.put("crcAttached" + suffix, c);
      ReferencePolar polar = new ReferencePolar(bits(c), codedBits / blocks, true);
      polar.stages.forEach((name, bits) -> stages.put(name + suffix, text(bits)));
      g.append(text(polar.coded()));
    }
    stages.put("concatenated", g + "0".repeat(codedBits % blocks));
    return stages;
  }

  /** The coded bits for 1 to 11 bits, with their placeholders. */
  static String smallUci(String payload, int codedBits, int modulationOrder) {
    String d = smallBlock(bits(payload), modulationOrder);
    return d.repeat(codedBits / d.length() + 1).substring(0, codedBits);
  }

  private static String smallBlock(int[] c, int modulationOrder) {
    String xs = "x".repeat(Math.max(0, modulationOrder - 2));
    if (c.length == 1) {
      return c[0] + (modulationOrder == 1 ? "" : "y" + xs);
    }
    if (c.length == 2) {
      int c2 = (c[0] + c[1]) % 2;
      return modulationOrder == 1
          ? "" + c[0] + c[1] + c2
          : "" + c[0] + c[1] + xs + c2 + c[0] + xs + c[1] + c2 + xs;
    }
    int[] d = new int[32];
    for (int i = 0; i < 32; i++) {
      for (int k = 0; k < c.length; k++) {
        d[i] ^= c[k] * (BASIS.get(i).charAt(k) - '0');
      }
    }
    return text(d);
  }

  /** TS 38.211, 5.2.1 and 6.3.1.1. */
  static String scramble(String b, int init) {
    int[] x1 = new int[1600 + 31 + b.length()];
    int[] x2 = new int[x1.length];
    x1[0] = 1;
    for (int i = 0; i <= 30; i++) {
      x2[i] = init >> i & 1;
    }
    for (int n = 0; n + 31 < x1.length; n++) {
      x1[n + 31] = (x1[n + 3] + x1[n]) % 2;
      x2[n + 31] = (x2[n + 3] + x2[n + 2] + x2[n + 1] + x2[n]) % 2;
    }
    int[] result = new int[b.length()];
    for (int i = 0; i < result.length; i++) {
      result[i] =
          switch (b.charAt(i)) {
            case 'x' -> 1;
            case 'y' -> result[i - 1];
            default -> (b.charAt(i) - '0' + x1[i + 1600] + x2[i + 1600]) % 2;
          };
    }
    return text(result);
  }

  /** Long division by the polynomial with these powers. */
  private static String parity(String a, int[] powers) {
    int[] rest = bits(a + "0".repeat(powers[0]));
    for (int i = 0; i < a.length(); i++) {
      int quotient = rest[i];
      for (int power : powers) {
        rest[i + powers[0] - power] ^= quotient;
      }
    }
    return text(rest).substring(a.length());
  }

  private static int[] bits(String text) {
    return text.chars().map(bit -> bit - '0').toArray();
  }

  private static String text(int[] bits) {
    StringBuilder text = new StringBuilder();
    for (int bit : bits) {
      text.append((char) ('0' + bit));
    }
    return text.toString();
  }
}
