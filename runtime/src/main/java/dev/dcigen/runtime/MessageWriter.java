package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.nio.ByteBuffer;

/**
 * Encodes message after message without allocating. Fields are set in any order, and keep their
 * values until {@link #reset}. A value that does not fit is refused by its setter or, at the
 * latest, by {@link #writeTo}. Padding is written as zeros. One writer serves one thread.
 */
public abstract class MessageWriter {
  Codec<?> codec;

  MessageWriter(Codec<?> codec) {
    this.codec = codec;
  }

  /** Sets every field to 0. */
  public abstract MessageWriter reset();

  /**
   * Writes the payload from the top of {@code bytes[offset]} on, with zeros in the rest of its last
   * byte, and returns its size in bits.
   *
   * @throws DciException if a value does not fit its field, an absent field is not 0, or the array
   *     is too short. Nothing is written then.
   */
  public abstract int writeTo(byte[] bytes, int offset);

  /** Writes at an absolute index. The buffer's position and byte order play no part. */
  public abstract int writeTo(ByteBuffer buffer, int index);

  /** The payload, in a new bit string. */
  public final BitString toBits() {
    byte[] bytes = new byte[Words.bytesFor(codec.size())];
    return BitString.fromBytes(bytes, 0, writeTo(bytes, 0));
  }

  /** For generated code: the value that a field needs to mark this variant. */
  protected final long markOf(String variant) {
    return codec.markOf(variant);
  }
}
