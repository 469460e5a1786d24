package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * For generated code: a reader for tables with repeats, blocks or bit strings, of any length. It is
 * a {@link PackedReader} too, so that a pin still links once its table has gained such a row.
 */
public abstract class SlotReader extends PackedReader {
  private long[] words;

  // What a refusal goes back to.
  private long[] wordsBefore;

  /** Starts a reader. */
  protected SlotReader(Codec<?> codec) {
    super(codec);
    words = Words.allocate(codec.size());
    wordsBefore = Words.allocate(codec.size());
  }

  /** Goes on with another codec of the same table, and holds no payload until the next read. */
  @SuppressWarnings("ReferenceEquality") // Codecs have no other equality.
  protected final void switchTo(Codec<?> other) {
    if (other == codec) {
      return;
    }
    codec = other;
    layoutIndex = 0;
    hasPayload = false;
    if (other.size() > 64 * words.length) {
      words = Words.allocate(other.size());
      wordsBefore = Words.allocate(other.size());
    }
    Arrays.fill(words, 0);
  }

  @Override
  protected final void load(byte[] bytes, int offset, int bits, int size) {
    begin(offset, bits, size, bytes.length);
    Words.load(bytes, offset, size, words);
    end(size);
  }

  @Override
  protected final void load(ByteBuffer buffer, int index, int bits, int size) {
    begin(index, bits, size, buffer.limit());
    for (int i = 0; 64 * i < size; i++) {
      words[i] = Words.load(buffer, index + 8 * i, size - 64 * i);
    }
    end(size);
  }

  private void begin(int offset, int bits, int size, int limit) {
    codec.checkInput(offset, bits, size, limit);
    swapWords();
  }

  private void swapWords() {
    long[] other = wordsBefore;
    wordsBefore = words;
    words = other;
  }

  private void end(int size) {
    word0 = size > 0 ? words[0] : 0;
    word1 = size > 64 ? words[1] : 0;
    word2 = size > 128 ? words[2] : 0;
    hasPayload = true;
  }

  @Override
  final void unload() {
    swapWords();
  }

  /** Refuses a wrong value in any element of a constant row. */
  protected final void checkConstants() {
    hasPayload = false;
    codec.checkConstants(currentLayout(), words);
    hasPayload = true;
  }

  /** The value of 1 to 64 bits. */
  protected final long bits(int offset, int width) {
    return Words.get(words, offset, width);
  }

  @Override
  protected final long number(int row, int i, int j) {
    int[] places = codec.binding.places[layoutIndex][row];
    int place = j == 0 && i >= 0 && i < places.length ? places[i] : -1;
    return place < 0 ? super.number(row, i, j) : Words.get(words, place >> 8, place & 0xff);
  }

  @Override
  final long[] words() {
    return words;
  }
}
