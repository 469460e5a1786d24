package dev.dcigen.runtime.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * Moves bits between bytes and left-aligned 64-bit words: the first bit is the top bit of word 0.
 * No byte outside the payload is read or written.
 */
public final class Words {
  private static final VarHandle LONG = view(long[].class);
  private static final VarHandle INT = view(int[].class);

  private Words() {}

  private static VarHandle view(Class<?> type) {
    return MethodHandles.byteArrayViewVarHandle(type, ByteOrder.BIG_ENDIAN);
  }

  /** The number of bytes that hold this many bits. */
  public static int bytesFor(int bits) {
    return (bits + 7) >>> 3;
  }

  /** At least one word, and enough for this many bits. */
  public static long[] allocate(int bits) {
    return new long[Math.max(1, (bits + 63) >>> 6)];
  }

  /** The lowest 0 to 64 bits set. */
  public static long mask(int width) {
    return width == 0 ? 0 : -1L >>> -width;
  }

  /** Whether an unsigned value fits this width. */
  public static boolean fits(long value, int width) {
    return width >= 64 || value >>> width == 0;
  }

  /** Shifts right by any distance, or left by a negative one. */
  public static long shift(long word, int distance) {
    if (distance >= 0) {
      return distance < 64 ? word >>> distance : 0;
    }
    return distance > -64 ? word << -distance : 0;
  }

  /** The value of 0 to 64 bits. */
  public static long get(long[] words, int offset, int width) {
    if (width == 0) {
      return 0;
    }
    long window = words[offset >>> 6] << offset;
    if ((offset & 63) + width > 64) {
      window |= words[(offset >>> 6) + 1] >>> -offset;
    }
    return window >>> -width;
  }

  /** Puts a value that fits into 1 to 64 bits that are still zero. */
  public static void put(long[] words, int offset, int width, long value) {
    long aligned = value << -width;
    words[offset >>> 6] |= aligned >>> offset;
    if ((offset & 63) + width > 64) {
      words[(offset >>> 6) + 1] |= aligned << -offset;
    }
  }

  /** Copies any number of bits into bits that are still zero. */
  public static void copy(long[] source, int from, long[] target, int to, int length) {
    for (int done = 0; done < length; done += 64) {
      int width = Math.min(64, length - done);
      put(target, to + done, width, get(source, from + done, width));
    }
  }

  /** Loads the first {@code min(bits, 64)} bits, and whatever else their last byte holds. */
  public static long load(byte[] bytes, int offset, int bits) {
    if (bits > 56) {
      return (long) LONG.get(bytes, offset);
    }
    int count = bytesFor(bits);
    if (count >= 4) {
      // Two loads that overlap cover four to seven bytes.
      long tail = (int) INT.get(bytes, offset + count - 4) & 0xffffffffL;
      return (long) (int) INT.get(bytes, offset) << 32 | tail << (64 - 8 * count);
    }
    long word = 0;
    for (int i = 0; i < count; i++) {
      word |= (bytes[offset + i] & 0xffL) << (56 - 8 * i);
    }
    return word;
  }

  /** The same at an absolute index of a buffer of either byte order. */
  public static long load(ByteBuffer buffer, int index, int bits) {
    if (bits > 56) {
      long word = buffer.getLong(index);
      return buffer.order() == ByteOrder.BIG_ENDIAN ? word : Long.reverseBytes(word);
    }
    long word = 0;
    for (int i = 0; i < bytesFor(bits); i++) {
      word |= (buffer.get(index + i) & 0xffL) << (56 - 8 * i);
    }
    return word;
  }

  /** As {@link #load}, in one access, where the eight bytes before are the payload's too. */
  public static long loadNext(byte[] bytes, int offset, int bits) {
    int back = 8 - Math.min(bytesFor(bits), 8);
    return (long) LONG.get(bytes, offset - back) << (8 * back);
  }

  /** As {@link #store}, in one access that writes the end of the previous word again. */
  public static void storeNext(byte[] bytes, int offset, int bits, long previous, long word) {
    int back = 8 - Math.min(bytesFor(bits), 8);
    LONG.set(bytes, offset - back, previous << 1 << ~(8 * back) | word >>> (8 * back));
  }

  /** Loads any number of bits, with zeros after the last. */
  public static void load(byte[] bytes, int offset, int bits, long[] words) {
    Objects.checkFromIndexSize(offset, bytesFor(bits), bytes.length);
    for (int i = 0, left = bits; left > 0; i++, left -= 64) {
      words[i] = load(bytes, offset + 8 * i, left) & -1L << -Math.min(left, 64);
    }
  }

  /** Stores the bytes that hold the first {@code min(bits, 64)} bits. */
  public static void store(byte[] bytes, int offset, int bits, long word) {
    if (bits > 56) {
      LONG.set(bytes, offset, word);
      return;
    }
    int count = bytesFor(bits);
    if (count >= 4) {
      INT.set(bytes, offset + count - 4, (int) (word >>> (64 - 8 * count)));
      INT.set(bytes, offset, (int) (word >>> 32));
      return;
    }
    // The end goes first, so that too short an array is left untouched.
    for (int i = count - 1; i >= 0; i--) {
      bytes[offset + i] = (byte) (word >>> (56 - 8 * i));
    }
  }

  /** The same at an absolute index of a buffer of either byte order. */
  public static void store(ByteBuffer buffer, int index, int bits, long word) {
    if (bits > 56) {
      buffer.putLong(
          index, buffer.order() == ByteOrder.BIG_ENDIAN ? word : Long.reverseBytes(word));
      return;
    }
    for (int i = 0; i < bytesFor(bits); i++) {
      buffer.put(index + i, (byte) (word >>> (56 - 8 * i)));
    }
  }

  /** Stores any number of bits. */
  public static void store(byte[] bytes, int offset, int bits, long[] words) {
    for (int i = 0, left = bits; left > 0; i++, left -= 64) {
      store(bytes, offset + 8 * i, left, words[i]);
    }
  }
}
