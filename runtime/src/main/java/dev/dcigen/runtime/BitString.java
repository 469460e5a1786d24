package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable sequence of bits. Bit 0 is the first one sent. */
public final class BitString {
  /** The string of no bits. */
  public static final BitString EMPTY = zeros(0);

  // Left-aligned and never empty, with zeros after the last bit.
  final long[] words;
  private final int length;

  BitString(long[] words, int length) {
    this.words = words;
    this.length = length;
  }

  /** Returns {@code length} zeros. */
  public static BitString zeros(int length) {
    if (length < 0) {
      throw new DciException(Reason.OUT_OF_RANGE, "a bit string cannot have " + length + " bits");
    }
    return new BitString(Words.allocate(length), length);
  }

  /** Returns an unsigned value in 0 to 64 bits, most significant bit first. */
  public static BitString of(long value, int length) {
    if (length < 0 || length > 64 || !Words.fits(value, length)) {
      throw new DciException(
          Reason.OUT_OF_RANGE, Long.toUnsignedString(value) + " does not fit " + length + " bits");
    }
    return new BitString(new long[] {value << -length}, length);
  }

  /** Reads a text of {@code 0} and {@code 1}, first bit first. */
  public static BitString parse(CharSequence bits) {
    BitString result = zeros(bits.length());
    for (int i = 0; i < bits.length(); i++) {
      char bit = bits.charAt(i);
      if (bit != '0' && bit != '1') {
        throw new DciException(
            Reason.MALFORMED, "character " + (i + 1) + " of the bits is '" + bit + "', not 0 or 1");
      }
      Words.put(result.words, i, 1, bit - '0');
    }
    return result;
  }

  /** Copies {@code length} bits, starting at the top of {@code bytes[offset]}. */
  public static BitString fromBytes(byte[] bytes, int offset, int length) {
    BitString result = zeros(length);
    Words.load(bytes, offset, length, result.words);
    return result;
  }

  /** The number of bits. */
  public int length() {
    return length;
  }

  /** Whether this bit is 1. */
  public boolean get(int index) {
    return getLong(index, 1) != 0;
  }

  /** The unsigned value of 0 to 64 bits, the first of them most significant. */
  public long getLong(int from, int width) {
    Objects.checkFromIndexSize(from, width, length);
    Objects.checkIndex(width, 65);
    return Words.get(words, from, width);
  }

  /** The {@code width} bits that start at {@code from}. */
  public BitString slice(int from, int width) {
    Objects.checkFromIndexSize(from, width, length);
    return slice(words, from, width);
  }

  static BitString slice(long[] words, int from, int width) {
    BitString result = zeros(width);
    Words.copy(words, from, result.words, 0, width);
    return result;
  }

  /** These bits followed by the others. */
  public BitString concat(BitString other) {
    BitString result = zeros(length + other.length);
    Words.copy(words, 0, result.words, 0, length);
    Words.copy(other.words, 0, result.words, length, other.length);
    return result;
  }

  /** Whether no bit is 1. */
  public boolean isZero() {
    for (long word : words) {
      if (word != 0) {
        return false;
      }
    }
    return true;
  }

  /** The bits from the top of the first byte on, with zeros after the last. */
  public byte[] toBytes() {
    byte[] bytes = new byte[Words.bytesFor(length)];
    Words.store(bytes, 0, length, words);
    return bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BitString that
        && length == that.length
        && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(words) + length;
  }

  /** The bits as {@code 0} and {@code 1}, as {@link #parse} reads them. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      text.append(Words.get(words, i, 1));
    }
    return text.toString();
  }
}
