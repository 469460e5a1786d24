package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.util.Objects;

/** For generated code: a writer whose payload lives in up to three {@code long}s. */
public abstract class PackedWriter extends MessageWriter {
  /** Bits 0 to 63, the first at the top. */
  protected long word0;

  /** Bits 64 to 127. */
  protected long word1;

  /** Bits 128 to 191. */
  protected long word2;

  private static final VarHandle WORD0 = word0();

  private final Choice root;

  /** Starts a writer. */
  protected PackedWriter(Codec<?> codec) {
    super(codec);
    root = codec.binding.root;
  }

  private static VarHandle word0() {
    try {
      return MethodHandles.lookup().findVarHandle(PackedWriter.class, "word0", long.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("word0", e);
    }
  }

  /**
   * Makes the JIT load the fields' values again. Otherwise it keeps a copy of each on the stack
   * since its setter, which doubles the stores. An opaque access has that effect, and needs no
   * fence.
   */
  protected final void reload() {
    long unused = (long) WORD0.getOpaque(this);
  }

  /** The value of a field that chooses a variant or decides a width, in a table that has one. */
  protected long selector(int row) {
    throw new AssertionError(row);
  }

  /** Finds the layout for the fields' values. */
  protected final int followChoices() {
    Choice choice = root;
    while (choice.next != null) {
      choice = choice.follow(fit(selector(choice.row), Words.mask(choice.width), choice.row));
    }
    return choice.layout();
  }

  /** Returns a value that has no bit outside the mask, and refuses any other. */
  @SuppressWarnings("UnnecessaryLongToIntConversion") // The refusal shows the sign again.
  protected final long fit(int value, long mask, int row) {
    // Unsigned, so that one comparison refuses a negative value too.
    long unsigned = Integer.toUnsignedLong(value);
    if (unsigned > mask) {
      int signed = (int) unsigned;
      throw misfit(signed, mask, row);
    }
    return unsigned;
  }

  /** Returns a value that has no bit outside the mask, and refuses any other. */
  protected final long fit(long value, long mask, int row) {
    if ((value & ~mask) != 0) {
      throw misfit(value, mask, row);
    }
    return value;
  }

  private DciException misfit(long value, long mask, int row) {
    return codec.table.misfit(codec.table.rows.get(row).name(), value, Long.bitCount(mask));
  }

  /** Starts the payload with its first 64 bits. */
  protected final void start(long bits) {
    word0 = bits;
    word1 = 0;
    word2 = 0;
  }

  /** Adds 64 bits that start at this position. */
  protected final void add(long bits, int offset) {
    long head = bits >>> offset;
    long tail = bits << 1 << ~offset;
    if (offset < 64) {
      word0 |= head;
      word1 |= tail;
    } else if (offset < 128) {
      word1 |= head;
      word2 |= tail;
    } else {
      word2 |= head;
    }
  }

  /** Stores the payload. The end goes first, so that too short an array is left untouched. */
  protected final int store(byte[] bytes, int offset, int size) {
    if (size > 64) {
      if (size > 128) {
        Words.storeNext(bytes, offset + 16, size - 128, word1, word2);
      }
      Words.storeNext(bytes, offset + 8, size - 64, word0, word1);
    }
    Words.store(bytes, offset, size, word0);
    return size;
  }

  /** Stores the payload. */
  protected final int store(ByteBuffer buffer, int index, int size) {
    Objects.checkFromIndexSize(index, Words.bytesFor(size), buffer.limit());
    for (int i = 0; 64 * i < size; i++) {
      Words.store(buffer, index + 8 * i, size - 64 * i, i == 0 ? word0 : i == 1 ? word1 : word2);
    }
    return size;
  }
}
