package dev.dcigen.rrc.internal;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** What a file is, by its first bytes. */
public enum Content {
  TEXT("is text."),
  CAPTURE("is a packet capture, not text."),
  GZIP("is compressed, not text. Unpack it first."),
  /** Zip, Zstandard, LZ4 or xz. */
  ARCHIVE("is compressed. Unpack it first."),
  BINARY("is binary, not text.");

  /** How many bytes are looked at. */
  public static final int PROBE = 4096;

  /** The type of the block that starts a pcapng file, in either byte order. */
  public static final int PCAPNG_MAGIC = 0x0a0d0d0a;

  private static final int MIB_LENGTH = 3;

  private final String predicate;

  Content(String predicate) {
    this.predicate = predicate;
  }

  /** For the first {@link #PROBE} bytes, or for all of a shorter file. */
  public static Content of(byte[] head) {
    Content content = ofStart(head);
    boolean mayBeMessage =
        content == TEXT && head.length < PROBE && Encodings.detect(head).equals(Encodings.BYTES);
    return mayBeMessage && (isMib(head) || hasRareControls(head)) ? BINARY : content;
  }

  /** For as many bytes as have come through a pipe so far. In doubt it is text. */
  public static Content ofStart(byte[] head) {
    int magic = ByteBuffer.wrap(Arrays.copyOf(head, 4)).getInt();
    if (isPcapMagic(magic)
        || isPcapMagic(Integer.reverseBytes(magic))
        || (magic == PCAPNG_MAGIC && count(head, 0, 0) > 0)) {
      return CAPTURE;
    }
    if (magic >>> 8 == 0x1f8b08) {
      return GZIP;
    }
    if (magic == 0x504b0304 || magic == 0x28b52ffd || magic == 0x04224d18 || magic == 0xfd377a58) {
      return ARCHIVE;
    }
    boolean wide = !Encodings.detect(head).equals(Encodings.BYTES);
    return wide || count(head, 0, 6) * 32 <= head.length ? TEXT : BINARY;
  }

  /** Whether a word starts a big-endian pcap file, with microseconds or nanoseconds. */
  public static boolean isPcapMagic(int word) {
    return word == 0xa1b2c3d4 || word == 0xa1b23c4d;
  }

  /** The refusal of a file with this content, where it cannot be read. */
  public DciException refusal(String name) {
    return new DciException(Reason.UNSUPPORTED, name + " " + predicate);
  }

  /** A MIB is too short to tell by its characters. It starts with a 0 and ends with a spare 0. */
  private static boolean isMib(byte[] file) {
    return file.length == MIB_LENGTH
        && file[0] >= 0
        && file[0] != '{'
        && (file[2] & 1) == 0
        && !Character.isWhitespace(file[2] & 0xff);
  }

  /** A short message may lack the lowest bytes by chance. No terminal or editor writes these. */
  private static boolean hasRareControls(byte[] file) {
    return (count(file, 0, 6) + count(file, 0x10, 0x19) + count(file, 0x1c, 0x1f)) * 32
        > file.length;
  }

  private static int count(byte[] bytes, int lowest, int highest) {
    int count = 0;
    for (byte b : bytes) {
      count += b >= lowest && b <= highest ? 1 : 0;
    }
    return count;
  }
}
