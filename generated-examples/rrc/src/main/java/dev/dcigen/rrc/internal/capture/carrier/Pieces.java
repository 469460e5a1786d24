package dev.dcigen.rrc.internal.capture.carrier;

import java.util.Arrays;
import java.util.BitSet;

/** Bytes that arrive in pieces, in any order and perhaps more than once. */
final class Pieces {
  private final BitSet present = new BitSet();
  private byte[] bytes = new byte[0];
  private int length = -1;

  void put(int offset, byte[] piece, boolean last) {
    int end = offset + piece.length;
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, end);
    }
    System.arraycopy(piece, 0, bytes, offset, piece.length);
    present.set(offset, end);
    if (last) {
      length = end;
    }
  }

  /** Whether a piece can belong to the same bytes as those so far. */
  boolean agrees(int offset, byte[] piece, boolean last) {
    int end = offset + piece.length;
    if (length >= 0 && (last ? end != length : end > length)) {
      return false;
    }
    for (int i = offset; i < end; i++) {
      if (present.get(i) && bytes[i] != piece[i - offset]) {
        return false;
      }
    }
    return true;
  }

  boolean isWhole() {
    return length >= 0 && present.nextClearBit(0) >= length;
  }

  Packet whole() {
    return new Packet(bytes).take(length);
  }
}
