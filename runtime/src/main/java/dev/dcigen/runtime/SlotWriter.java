package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: a writer for tables with repeats, blocks or bit strings, of any length. It is
 * a {@link PackedWriter} too, so that a pin still links once its table has gained such a row.
 */
public abstract class SlotWriter extends PackedWriter {
  private final MessageBuilder<Message> values;
  private long[] words;
  private @Nullable String variant;

  /** Starts a writer. */
  protected SlotWriter(Codec<?> codec) {
    super(codec);
    values = new MessageBuilder<>(erased(codec));
    words = Words.allocate(codec.size());
  }

  @SuppressWarnings("unchecked") // The values are never built into a message.
  private static Codec<Message> erased(Codec<?> codec) {
    return (Codec<Message>) codec;
  }

  /** Goes on with another codec of the same table. */
  protected final void switchTo(Codec<?> other) {
    codec = other;
    values.codec = erased(other);
    if (other.size() > 64 * words.length) {
      words = Words.allocate(other.size());
    }
  }

  /** Sets a number. */
  protected final void put(int row, int i, int j, long value) {
    values.put(row, i, j, value);
  }

  /** Sets a bit string. */
  protected final void putBits(int row, int i, int j, BitString value) {
    values.putBits(row, i, j, value);
  }

  /** Sets every field to 0. */
  protected final void clear() {
    values.clear();
  }

  /** Places the checked values as this layout has them. A pinned writer does so with literals. */
  protected void pack(int layout) {
    values.write(codec.binding.layouts.get(layout), words);
  }

  /** Only such a pin calls this. It has no place for what the newer setters were given. */
  @Override
  protected final void reload() {
    values.checkFit(codec.binding.layouts.get(0));
  }

  /** Places one value. */
  protected final void place(int row, int i, int j, int offset, int width) {
    values.write(codec.table.rowIn(codec.rowIds.inTable(row), variant), i, j, offset, width, words);
  }

  private int encode(int offset, int limit) {
    codec.checkRoom(offset, codec.size(), limit);
    int layout = values.choose();
    variant = codec.binding.layouts.get(layout).variant;
    Arrays.fill(words, 0);
    pack(layout);
    return codec.size();
  }

  @Override
  public int writeTo(byte[] bytes, int offset) {
    int size = encode(offset, bytes.length);
    Words.store(bytes, offset, size, words);
    return size;
  }

  @Override
  public int writeTo(ByteBuffer buffer, int index) {
    int size = encode(index, buffer.limit());
    for (int i = 0; 64 * i < size; i++) {
      Words.store(buffer, index + 8 * i, size - 64 * i, words[i]);
    }
    return size;
  }
}
