package dev.dcigen.runtime;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes payload after payload without allocating. Its fields are those of the last payload that
 * it accepted, whatever it has refused since. Before the first, typed getters give 0 and all else
 * refuses. One reader serves one thread.
 */
public abstract class MessageReader extends Fields {
  Codec<?> codec;
  boolean hasPayload;

  /** For generated code: the index of the payload's layout. */
  protected int layoutIndex;

  private @Nullable GroupView[][] views = new GroupView[0][];

  MessageReader(Codec<?> codec) {
    this.codec = codec;
  }

  /**
   * Reads a payload of {@code bits} bits that starts at the top of {@code bytes[offset]}.
   *
   * @throws DciException if the length or a constant is wrong, or the array is too short
   */
  public abstract MessageReader read(byte[] bytes, int offset, int bits);

  /** Reads a payload at an absolute index. The buffer's position and byte order play no part. */
  public abstract MessageReader read(ByteBuffer buffer, int index, int bits);

  @Override
  public final Codec<?> codec() {
    return codec;
  }

  @Override
  final Layout currentLayout() {
    return codec.binding.layouts.get(layoutIndex);
  }

  @Override
  public final Layout layout() {
    requirePayload();
    return currentLayout();
  }

  @Override
  public final BitString toBits() {
    requirePayload();
    return BitString.slice(words(), 0, codec.size());
  }

  private void requirePayload() {
    if (!hasPayload) {
      throw new DciException(
          Reason.NO_PAYLOAD,
          codec.table + ": the reader holds no accepted payload; call read first");
    }
  }

  /** For generated code: the refusal of a constant's value. */
  protected final DciException wrongConstant(int row, long value) {
    hasPayload = false;
    return codec.wrongConstant(
        codec.table.rowIn(codec.rowIds.inTable(row), currentLayout().variant), value);
  }

  /** For generated code: finds the payload's layout. */
  protected final int chooseLayout() {
    hasPayload = false;
    int layout = codec.binding.choose(words());
    hasPayload = true;
    return layout;
  }

  @Override
  protected final GroupView view(int group, int index) {
    if (group >= views.length) {
      views = Arrays.copyOf(views, group + 1);
    }
    // The index is -1 outside a repeat.
    if (views[group] == null || index + 1 >= views[group].length) {
      views[group] =
          Arrays.copyOf(views[group] == null ? new GroupView[0] : views[group], index + 2);
    }
    GroupView view = views[group][index + 1];
    if (view == null) {
      view = newView(group, index);
      views[group][index + 1] = view;
    }
    return view;
  }
}
