package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.nio.ByteBuffer;

/** For generated code: a reader whose payload lives in up to three {@code long}s. */
public abstract class PackedReader extends MessageReader {
  /** Bits 0 to 63, the first at the top. */
  protected long word0;

  /** Bits 64 to 127. */
  protected long word1;

  /** Bits 128 to 191. */
  protected long word2;

  private final Choice root;

  /** Starts a reader. */
  protected PackedReader(Codec<?> codec) {
    super(codec);
    root = codec.binding.root;
  }

  /** Checks the length, and loads the payload. */
  protected final void load(byte[] bytes, int offset, int bits, int size) {
    if (bits != size) {
      throw codec.wrongLength(bits);
    }
    word0 = Words.load(bytes, offset, size);
    if (size > 64) {
      word1 = Words.loadNext(bytes, offset + 8, size - 64);
      if (size > 128) {
        word2 = Words.loadNext(bytes, offset + 16, size - 128);
      }
    }
  }

  /** Checks the length, and loads the payload. */
  protected final void load(ByteBuffer buffer, int index, int bits, int size) {
    if (bits != size) {
      throw codec.wrongLength(bits);
    }
    word0 = Words.load(buffer, index, size);
    word1 = size > 64 ? Words.load(buffer, index + 8, size - 64) : 0;
    word2 = size > 128 ? Words.load(buffer, index + 16, size - 128) : 0;
  }

  /** The 64 bits that start at this position. */
  protected final long window(int offset) {
    if (offset < 64) {
      return word0 << offset | word1 >>> 1 >>> ~offset;
    }
    return offset < 128 ? word1 << offset | word2 >>> 1 >>> ~offset : word2 << offset;
  }

  /** Finds the payload's layout without allocating. */
  protected final int followChoices() {
    Choice choice = root;
    while (choice.next != null) {
      choice = choice.follow(window(choice.offset) >>> -choice.width);
    }
    return choice.layout();
  }

  @Override
  final long[] words() {
    return new long[] {word0, word1, word2};
  }
}
