package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * The codecs of a table that reads another message, as CSI part 2 reads part 1. Each is bound when
 * it is first needed, and then found without allocating. At most 1,024 are kept, and one that has
 * made room for a newer one is bound again. Safe to share between threads.
 *
 * @param <I> the table of the message that is read
 * @param <C> the codec
 */
public abstract class CodecFamily<I, C extends Codec<?>> {
  private static final int BUCKET_SIZE = 4;

  // Entries are immutable, so a race costs at most a second binding.
  private final @Nullable Entry[] buckets = new Entry[256];

  /** For generated code. */
  protected CodecFamily() {}

  /** For generated code: the values that decide the layout, packed into one number. */
  protected abstract long key(I input);

  /** For generated code: binds for these values. */
  protected abstract C bind(I input);

  /** For generated code: adds a value to a key. */
  protected static long append(long key, long value, int width, String field) {
    if (!Words.fits(value, width)) {
      throw new DciException(
          Reason.OUT_OF_RANGE,
          field,
          field + " is " + value + ", but must be 0 to " + Words.mask(width));
    }
    return key << width | value;
  }

  /** The codec for what follows this message. Its {@link Codec#size} is the size to expect. */
  @SuppressWarnings("unchecked") // Only this method adds entries.
  public final C codec(I input) {
    long key = key(input);
    int bucket = (int) ((key * 0x9e3779b97f4a7c15L) >>> 56);
    for (Entry entry = buckets[bucket]; entry != null; entry = entry.next) {
      if (entry.key == key) {
        return (C) entry.codec;
      }
    }
    C codec = bind(input);
    codec.checkBase(input);
    buckets[bucket] = new Entry(key, codec, newest(buckets[bucket], BUCKET_SIZE - 1));
    return codec;
  }

  private static @Nullable Entry newest(@Nullable Entry first, int count) {
    return first == null || count == 0
        ? null
        : new Entry(first.key, first.codec, newest(first.next, count - 1));
  }

  private static final class Entry {
    final long key;
    final Object codec;
    final @Nullable Entry next;

    Entry(long key, Object codec, @Nullable Entry next) {
      this.key = key;
      this.codec = codec;
      this.next = next;
    }
  }
}
