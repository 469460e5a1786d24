package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.nio.ByteBuffer;

/** For generated code: a reader for tables with repeats, blocks or bit strings, of any length. */
public abstract class SlotReader extends MessageReader {
  private long[] words;

  /** Starts a reader. */
  protected SlotReader(Codec<?> codec) {
    super(codec);
    words = Words.allocate(codec.size());
  }

  /** Goes on with another codec of the same table. */
  protected final void switchTo(Codec<?> other) {
    codec = other;
    layoutIndex = 0;
    if (other.size() > 64 * words.length) {
      words = Words.allocate(other.size());
    }
  }

  /** Checks the length, and loads the payload. */
  protected final void load(byte[] bytes, int offset, int bits, int size) {
    if (bits != size) {
      throw codec.wrongLength(bits);
    }
    Words.load(bytes, offset, size, words);
  }

  /** Checks the length, and loads the payload. */
  protected final void load(ByteBuffer buffer, int index, int bits, int size) {
    if (bits != size) {
      throw codec.wrongLength(bits);
    }
    for (int i = 0; 64 * i < size; i++) {
      words[i] = Words.load(buffer, index + 8 * i, size - 64 * i);
    }
  }

  /** Refuses a wrong value in any element of a constant row. */
  protected final void checkConstants() {
    codec.checkConstants(layout(), words);
  }

  /** The value of 1 to 64 bits. */
  protected final long bits(int offset, int width) {
    return Words.get(words, offset, width);
  }

  @Override
  final long[] words() {
    return words;
  }
}
