package dev.dcigen.rrc.internal.capture.carrier;

import java.util.Arrays;

/** A cursor over big-endian bytes, of which a snap length may have kept only the first. */
final class Packet {
  private final byte[] data;
  private final int end;
  private int position;

  /** A packet that had {@code length} bytes when it was sent. */
  Packet(byte[] captured, int length) {
    this(captured, 0, Math.max(length, captured.length));
  }

  Packet(byte[] whole) {
    this(whole, whole.length);
  }

  private Packet(byte[] data, int position, int end) {
    this.data = data;
    this.position = position;
    this.end = end;
  }

  /** The bytes that are left, captured or not. */
  int remaining() {
    return end - position;
  }

  /** A byte ahead of the cursor, which stays. */
  int peek(int offset) {
    require(offset + 1);
    return data[position + offset] & 0xff;
  }

  int u8() {
    int value = peek(0);
    position++;
    return value;
  }

  int u16() {
    return u8() << 8 | u8();
  }

  int u32() {
    return u16() << 16 | u16();
  }

  Packet skip(int count) {
    if (count < 0 || count > remaining()) {
      throw new Unreadable(Loss.DAMAGED_FRAME);
    }
    position += count;
    return this;
  }

  /** The next bytes as a packet of their own. */
  Packet take(int count) {
    int start = position;
    skip(count);
    return new Packet(data, start, position);
  }

  /** A second cursor at the same place. */
  Packet fork() {
    return new Packet(data, position, end);
  }

  /** A copy of the bytes that are left. */
  byte[] rest() {
    require(remaining());
    return remaining() == 0 ? new byte[0] : Arrays.copyOfRange(data, position, end);
  }

  boolean startsWith(String signature) {
    if (remaining() < signature.length()) {
      return false;
    }
    for (int i = 0; i < signature.length(); i++) {
      if (peek(i) != signature.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private void require(int count) {
    if (count > remaining()) {
      throw new Unreadable(Loss.DAMAGED_FRAME);
    }
    if (count > 0 && count > data.length - position) {
      throw new Unreadable(Loss.SNAP_LENGTH);
    }
  }

  /** Ends the work on one frame. Every frame may throw it, so it has no stack trace. */
  static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Loss loss;

    Unreadable(Loss loss) {
      super(loss.name(), null, false, false);
      this.loss = loss;
    }
  }
}
