package dev.dcigen.rrc.internal.capture.carrier;

import dev.dcigen.rrc.internal.Content;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;

/** Reads a pcap or pcapng file frame by frame, and numbers the frames as Wireshark does. */
public final class CaptureFile {
  /** The longest frame or block. Wireshark reads no longer frames than 256 KiB of most links. */
  private static final int MAX_BLOCK = 16 << 20;

  private static final int MAX_INTERFACES = 1 << 16;
  private static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;

  // The blocks of pcapng.
  private static final int INTERFACE = 1;
  private static final int OBSOLETE_PACKET = 2;
  private static final int SIMPLE_PACKET = 3;
  private static final int ENHANCED_PACKET = 6;
  private static final int JOURNAL_ENTRY = 9;
  private static final int CUSTOM = 0xbad;
  private static final int CUSTOM_UNCOPIED = 0x40000bad;

  private record Interface(int linkType, int snapLength) {}

  private final InputStream in;
  private final Links links;
  private final List<Interface> interfaces = new ArrayList<>();
  private ByteOrder order = ByteOrder.BIG_ENDIAN;
  private boolean inBlocks;
  private int frames;

  private CaptureFile(InputStream in, Findings findings) {
    this.in = in;
    this.links = new Links(findings);
  }

  /** Reads a stream to its end, or as far as it is whole. */
  public static void read(InputStream in, Findings findings) throws IOException {
    CaptureFile file = new CaptureFile(in, findings);
    try {
      for (int first = in.read(); first >= 0; first = in.read()) {
        ByteBuffer start = ByteBuffer.allocate(4).put((byte) first).put(file.next(3));
        file.entry(start.getInt(0));
      }
    } catch (EOFException e) {
      findings.lost(Loss.CUT_OFF, file.frames + 1);
    } catch (ZipException | Broken e) {
      findings.lost(Loss.BROKEN_FILE, file.frames + 1);
    }
    file.links.finish();
  }

  /** A header may come at any point: pcapng has sections, and people join files with cat. */
  private void entry(int firstWord) throws IOException {
    if (firstWord == Content.PCAPNG_MAGIC) {
      section();
    } else if (Content.isPcapMagic(firstWord)) {
      pcapHeader(ByteOrder.BIG_ENDIAN);
    } else if (Content.isPcapMagic(Integer.reverseBytes(firstWord))) {
      pcapHeader(ByteOrder.LITTLE_ENDIAN);
    } else if (inBlocks) {
      block(order == ByteOrder.BIG_ENDIAN ? firstWord : Integer.reverseBytes(firstWord));
    } else {
      ByteBuffer header = next(12);
      frame(linkOf(0), nextBytes(header.getInt(4)), header.getInt(8));
    }
  }

  private void pcapHeader(ByteOrder stated) throws IOException {
    order = stated;
    inBlocks = false;
    ByteBuffer header = next(20);
    interfaces.clear();
    interfaces.add(new Interface(header.getInt(16) & 0xffff, header.getInt(12)));
  }

  private void section() throws IOException {
    ByteBuffer header = next(8).order(ByteOrder.BIG_ENDIAN);
    order = header.getInt(4) == BYTE_ORDER_MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    check(header.order(order).getInt(4) == BYTE_ORDER_MAGIC);
    body(header.getInt(0), 12);
    inBlocks = true;
    interfaces.clear();
  }

  private void block(int type) throws IOException {
    ByteBuffer body = body(next(4).getInt(), 8);
    switch (type) {
      case INTERFACE -> {
        check(body.limit() >= 8 && interfaces.size() < MAX_INTERFACES);
        interfaces.add(new Interface(body.getShort(0) & 0xffff, body.getInt(4)));
      }
      case ENHANCED_PACKET, OBSOLETE_PACKET -> {
        check(body.limit() >= 20);
        int id = type == ENHANCED_PACKET ? body.getInt(0) : body.getShort(0) & 0xffff;
        frame(linkOf(id), bytes(body, 20, body.getInt(12)), body.getInt(16));
      }
      case SIMPLE_PACKET -> {
        check(body.limit() >= 4);
        Interface link = linkOf(0);
        int length = body.getInt(0);
        int captured = link.snapLength > 0 ? Math.min(length, link.snapLength) : length;
        frame(link, bytes(body, 4, captured), length);
      }
      case JOURNAL_ENTRY, CUSTOM, CUSTOM_UNCOPIED -> frames++;
      default -> {}
    }
  }

  /** The rest of a block, without the copy of its length that ends it. */
  private ByteBuffer body(int length, int alreadyRead) throws IOException {
    check(length >= alreadyRead + 4);
    ByteBuffer body = next(length - alreadyRead);
    int end = body.limit() - 4;
    check(body.getInt(end) == length);
    return body.limit(end);
  }

  private void frame(Interface link, byte[] captured, int length) {
    links.frame(++frames, link.linkType, new Packet(captured, length));
  }

  private Interface linkOf(int id) throws Broken {
    check(id >= 0 && id < interfaces.size());
    return interfaces.get(id);
  }

  private static byte[] bytes(ByteBuffer body, int offset, int count) throws Broken {
    check(count >= 0 && count <= body.limit() - offset);
    byte[] bytes = new byte[count];
    body.position(offset).get(bytes);
    return bytes;
  }

  private ByteBuffer next(int count) throws IOException {
    return ByteBuffer.wrap(nextBytes(count)).order(order);
  }

  private byte[] nextBytes(int count) throws IOException {
    check(count >= 0 && count <= MAX_BLOCK);
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  private static void check(boolean sound) throws Broken {
    if (!sound) {
      throw new Broken();
    }
  }

  private static final class Broken extends IOException {
    private static final long serialVersionUID = 1;
  }
}
