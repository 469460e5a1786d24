package dev.dcigen.rrc.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Tells a text's encoding from its first bytes. */
public final class Encodings {
  /** Stands for single bytes, whose lines {@link #decode} then settles. */
  public static final Charset BYTES = StandardCharsets.ISO_8859_1;

  private Encodings() {}

  /**
   * The charset to read with. A byte-order mark stays in the text, for {@link Cleaning} to drop.
   */
  public static Charset detect(byte[] head) {
    String magic = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
    if (magic.equals("fffe0000") || magic.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    // Text that is mostly ASCII has a zero in nearly every UTF-16 unit, always on the same side.
    int units = head.length / 2;
    if (magic.startsWith("fffe") || (zeros[1] * 4 > units * 3 && zeros[0] * 8 <= units)) {
      return StandardCharsets.UTF_16LE;
    }
    if (magic.startsWith("feff") || (zeros[0] * 4 > units * 3 && zeros[1] * 8 <= units)) {
      return StandardCharsets.UTF_16BE;
    }
    return BYTES;
  }

  /** A line of single bytes as UTF-8 or, where it is not that, as Windows-1252. */
  public static String decode(String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      if (bytes.charAt(i) > 0x7f) {
        byte[] raw = bytes.getBytes(StandardCharsets.ISO_8859_1);
        try {
          return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(raw)).toString();
        } catch (CharacterCodingException notUtf8) {
          return new String(raw, Charset.forName("windows-1252"));
        }
      }
    }
    return bytes;
  }
}
