package dev.dcigen.rrc.internal.capture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Writes captures, and the layers of their frames. */
final class Frames {
  static final int RNTI = 0x4601;

  private Frames() {}

  static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  static String hex(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }

  static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  static byte[] part(byte[] bytes, int from, int to) {
    return Arrays.copyOfRange(bytes, from, to < 0 ? bytes.length + to : Math.min(to, bytes.length));
  }

  static byte[] u16(int value) {
    return new byte[] {(byte) (value >> 8), (byte) value};
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (GZIPOutputStream zip = new GZIPOutputStream(out)) {
      zip.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  static byte[] pcap(int linkType, byte[]... frames) {
    return pcap(ByteOrder.LITTLE_ENDIAN, 0xa1b2c3d4, 65535, linkType, List.of(frames));
  }

  static byte[] pcap(ByteOrder order, int magic, int snap, int linkType, List<byte[]> frames) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(words(order, magic, version(order, 2, 4), 0, 0, snap, linkType));
    for (byte[] frame : frames) {
      byte[] kept = part(frame, 0, snap);
      out.writeBytes(join(words(order, 0, 0, kept.length, frame.length), kept));
    }
    return out.toByteArray();
  }

  /** The start of a section of pcapng, with its interfaces. */
  static byte[] section(ByteOrder order, int... linkTypes) {
    byte[] all = block(order, 0x0a0d0d0a, words(order, 0x1a2b3c4d, version(order, 1, 0), -1, -1));
    for (int linkType : linkTypes) {
      all = join(all, block(order, 1, words(order, version(order, linkType, 0), 0)));
    }
    return all;
  }

  static byte[] packetBlock(ByteOrder order, int link, byte[] frame) {
    return block(order, 6, join(words(order, link, 0, 0, frame.length, frame.length), frame));
  }

  static byte[] block(ByteOrder order, int type, byte[] body) {
    byte[] padded = padded(body);
    return join(words(order, type, padded.length + 12), padded, words(order, padded.length + 12));
  }

  static byte[] words(ByteOrder order, int... words) {
    ByteBuffer buffer = ByteBuffer.allocate(4 * words.length).order(order);
    Arrays.stream(words).forEach(buffer::putInt);
    return buffer.array();
  }

  /** Two 16-bit numbers as one word. */
  private static int version(ByteOrder order, int first, int second) {
    return order == ByteOrder.BIG_ENDIAN ? first << 16 | second : second << 16 | first;
  }

  private static byte[] padded(byte[] bytes) {
    return Arrays.copyOf(bytes, (bytes.length + 3) & -4);
  }

  static byte[] exported(String dissector, byte[] pdu) {
    byte[] name = padded(ascii(dissector));
    return join(u16(12), u16(name.length), name, new byte[4], pdu);
  }

  static byte[] ethernet(byte[] ipv4) {
    return join(new byte[12], u16(0x0800), ipv4);
  }

  static byte[] ipv4(int protocol, byte[] payload) {
    return ipv4(protocol, 0, payload);
  }

  static byte[] ipv4(int protocol, int fragment, byte[] payload) {
    byte[] rest = join(u16(64 << 8 | protocol), hex("0000 c0000201 c0000202"), payload);
    return join(hex("4500"), u16(20 + payload.length), u16(7), u16(fragment), rest);
  }

  static byte[] ipv6(int next, byte[] payload) {
    return join(hex("60000000"), u16(payload.length), u16(next << 8 | 64), new byte[32], payload);
  }

  static byte[] udp(int port, byte[] payload) {
    return join(u16(50000), u16(port), u16(8 + payload.length), u16(0), payload);
  }

  static byte[] sctp(int port, byte[]... chunks) {
    return join(u16(50000), u16(port), hex("00000001 00000000"), join(chunks));
  }

  /** A DATA chunk; the flags are 2 for the beginning of a message and 1 for its end. */
  static byte[] chunk(int flags, int number, int protocol, byte[] data) {
    byte[] header =
        words(ByteOrder.BIG_ENDIAN, flags << 16 | (16 + data.length), number, 0, protocol);
    return padded(join(header, data));
  }

  /** The context of a downlink MAC frame, and its PDU. */
  static byte[] mac(int rntiType, int rnti, byte[]... pdu) {
    byte[] context =
        join(hex("02"), u16(0x100 | rntiType), hex("02"), u16(rnti), hex("0600 0700010002"));
    return join(context, hex("01"), join(pdu));
  }

  static byte[] subPdu(int lcid, byte[] sdu) {
    return join(
        sdu.length < 256
            ? u16(lcid << 8 | sdu.length)
            : join(new byte[] {(byte) (0x40 | lcid)}, u16(sdu.length)),
        sdu);
  }

  static byte[] pdcp(int number, byte[] message) {
    return join(u16(number), message, new byte[4]);
  }

  /** An RLC PDU with a whole message. */
  static byte[] rlc(int number, byte[] message) {
    return join(u16(0x8000 | number), pdcp(number, message));
  }

  /** An RLC PDU with the bytes of a PDCP PDU between two offsets. */
  static byte[] segment(int number, byte[] pdu, int from, int to) {
    int header = 0x8000 | (from > 0 ? 0x2000 : 0) | (to < pdu.length ? 0x1000 : 0) | number;
    return join(u16(header), from > 0 ? u16(from) : new byte[0], part(pdu, from, to));
  }

  static byte[] srb1(int rnti, byte[] rlc) {
    return mac(3, rnti, subPdu(1, rlc));
  }

  static byte[] gsmtap(int type, int subtype, byte[] metadata, byte[] message) {
    return join(
        hex("0300"),
        u16((8 + metadata.length + 3) / 4),
        u16(type),
        u16(subtype),
        metadata,
        message);
  }

  /** F1AP's DLRRCMessageTransfer. */
  static byte[] f1ap(int ue, int srb, byte[] container) {
    return ap(
        "000c40",
        ie(40, u16(ue)),
        ie(41, u16(ue)),
        ie(64, new byte[] {(byte) (srb << 5)}),
        ie(50, aligned(container)));
  }

  /** A message of F1AP or X2AP. */
  static byte[] ap(String procedure, byte[]... elements) {
    return join(hex(procedure), aligned(join(hex("00"), u16(elements.length), join(elements))));
  }

  static byte[] ie(int id, byte[] value) {
    return join(u16(id), hex("00"), aligned(value));
  }

  /** Bytes behind their length in PER. */
  static byte[] aligned(byte[] bytes) {
    return join(
        bytes.length < 128 ? new byte[] {(byte) bytes.length} : u16(0x8000 | bytes.length), bytes);
  }
}
