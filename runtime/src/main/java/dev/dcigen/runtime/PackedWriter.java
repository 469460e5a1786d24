package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;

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
  protected void reload() {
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
      int row = codec.rowIds.inPin(choice.row);
      choice = choice.follow(fit(selector(row), Words.mask(choice.width), row));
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

  /** Refuses any value but 0 for a row that is newer than this pinned writer, and so absent. */
  protected final void requireAbsent(int row, long value) {
    if (value != 0) {
      throw codec.table.misfit(codec.table.rows.get(row).name(), value, 0);
    }
  }

  private DciException misfit(long value, long mask, int row) {
    String name = codec.table.rows.get(codec.rowIds.inTable(row)).name();
    return codec.table.misfit(name, value, Long.bitCount(mask));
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

  /** Stores the payload. */
  protected final int store(byte[] bytes, int offset, int size) {
    if (offset < 0) {
      codec.checkRoom(offset, size, bytes.length);
    }
    // The stores check their bounds anyway. The end goes first, so that a short array is untouched.
    try {
      if (size > 64) {
        if (size > 128) {
          Words.storeNext(bytes, offset + 16, size - 128, word1, word2);
        }
        Words.storeNext(bytes, offset + 8, size - 64, word0, word1);
      }
      Words.store(bytes, offset, size, word0);
    } catch (IndexOutOfBoundsException e) {
      codec.checkRoom(offset, size, bytes.length);
      throw e;
    }
    return size;
  }

  /** Stores the payload. */
  protected final int store(ByteBuffer buffer, int index, int size) {
    codec.checkRoom(index, size, buffer.limit());
    Words.store(buffer, index, size, word0);
    if (size > 64) {
      Words.store(buffer, index + 8, size - 64, word1);
    }
    if (size > 128) {
      Words.store(buffer, index + 16, size - 128, word2);
    }
    return size;
  }
}
