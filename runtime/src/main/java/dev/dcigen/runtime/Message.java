package dev.dcigen.runtime;

import org.jspecify.annotations.Nullable;

/** An immutable decoded payload. Two are equal where table, layout and bits are. */
public abstract class Message extends Fields {
  private final Codec<?> codec;
  private final BitString payload;
  private final Layout layout;

  /** For generated code. */
  protected Message(Codec<?> codec, BitString payload, Layout layout) {
    this.codec = codec;
    this.payload = payload;
    this.layout = layout;
  }

  @Override
  final long[] words() {
    return payload.words;
  }

  @Override
  public final Codec<?> codec() {
    return codec;
  }

  @Override
  public final Layout layout() {
    return layout;
  }

  @Override
  final Layout currentLayout() {
    return layout;
  }

  @Override
  public final BitString toBits() {
    return payload;
  }

  /** The payload from the top of the first byte on, with zeros after its last bit. */
  public final byte[] toBytes() {
    return payload.toBytes();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Saves comparing a codec's layout with itself.
  public final boolean equals(@Nullable Object other) {
    return other instanceof Message that
        && codec.table.equals(that.codec.table)
        && payload.equals(that.payload)
        && (layout == that.layout || layout.equals(that.layout));
  }

  @Override
  public final int hashCode() {
    return payload.hashCode();
  }
}
