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
  protected void load(byte[] bytes, int offset, int bits, int size) {
    if (bits != size) {
      throw codec.wrongLength(bits);
    }
    // The loads check their bounds anyway. The last goes first, so that a refusal changes nothing.
    try {
      long first = Words.load(bytes, offset, size);
      if (size > 64) {
        if (size > 128) {
          word2 = Words.loadNext(bytes, offset + 16, size - 128);
        }
        word1 = Words.loadNext(bytes, offset + 8, size - 64);
      }
      word0 = first;
    } catch (IndexOutOfBoundsException e) {
      codec.checkRoom(offset, size, bytes.length);
      throw e;
    }
    hasPayload = true;
  }

  /** Checks the length, and loads the payload. */
  protected void load(ByteBuffer buffer, int index, int bits, int size) {
    codec.checkInput(index, bits, size, buffer.limit());
    hasPayload = true;
    word0 = Words.load(buffer, index, size);
    word1 = size > 64 ? Words.load(buffer, index + 8, size - 64) : 0;
    word2 = size > 128 ? Words.load(buffer, index + 16, size - 128) : 0;
  }

  /** Loads a payload that {@link #acceptPayload} may refuse, and keeps the last one if it does. */
  protected final void take(byte[] bytes, int offset, int bits, int size) {
    boolean had = hasPayload;
    long before0 = word0;
    long before1 = size > 64 ? word1 : 0;
    long before2 = size > 128 ? word2 : 0;
    load(bytes, offset, bits, size);
    acceptOrRestore(had, before0, before1, before2);
  }

  /** Loads a payload that {@link #acceptPayload} may refuse, and keeps the last one if it does. */
  protected final void take(ByteBuffer buffer, int index, int bits, int size) {
    boolean had = hasPayload;
    long before0 = word0;
    long before1 = word1;
    long before2 = word2;
    load(buffer, index, bits, size);
    acceptOrRestore(had, before0, before1, before2);
  }

  private void acceptOrRestore(boolean had, long before0, long before1, long before2) {
    try {
      acceptPayload();
    } catch (DciException e) {
      word0 = before0;
      word1 = before1;
      word2 = before2;
      unload();
      acceptAgain();
      hasPayload = had;
      throw e;
    }
  }

  private void acceptAgain() {
    try {
      acceptPayload();
    } catch (DciException e) {
      // Only the zeros of a reader that has accepted nothing yet are refused here.
    }
  }

  /** Finds the loaded payload's layout, and checks its constants. */
  protected void acceptPayload() {}

  /** Takes back what {@code load} changed beside the three words. */
  void unload() {}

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
  long[] words() {
    return new long[] {word0, word1, word2};
  }
}
