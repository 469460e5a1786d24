package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table bound to a configuration and a payload size. Codecs are immutable and safe to share
 * between threads; their readers, writers and builders are not.
 *
 * <p>A codec carries raw codepoints and loses nothing: encoding what was decoded gives the same
 * bits. Whatever it refuses, it refuses with a {@link DciException}.
 *
 * @param <M> the decoded message
 */
public abstract class Codec<M extends Message> {
  /** For generated code: stands for the hash in a pin that has {@link #pinnedRows}. */
  protected static final int CHECK_ROWS = 0;

  final Table<?> table;
  final Binding binding;
  final RowIds rowIds;
  final WidthRules rules;
  private final Object config;

  /** For generated code: binds with this size, or with the table's own where it is 0. */
  protected Codec(Object config, WidthRules rules, int size) {
    if (size == BaseRules.RULES_ONLY) {
      throw new BaseRules.RulesFound(rules);
    }
    this.table = rules.table;
    this.rules = rules;
    this.config = config;
    table.checkSources();
    ConfigValues.of(config).schema.checkFor(table.schema());
    this.binding = new Binding(rules, size);
    if (!table.readsInput()) {
      BaseCheck.run(rules, config, null, binding.plan.cases());
    }
    this.rowIds = RowIds.SAME;
  }

  /**
   * For generated code: a pinned codec, which describes itself through its bound twin. It is
   * checked by its {@link #pinnedRows}, or by the hash of its layouts if 0.1.0 generated it.
   */
  protected Codec(Codec<M> bound, int layoutsHash) {
    this.table = bound.table;
    this.rules = bound.rules;
    this.config = bound.config;
    this.binding = bound.binding.inFull(rules);
    PinnedRows rows = pinnedRows();
    if (rows != null) {
      this.rowIds = rows.check(getClass(), table, binding.plan, size());
    } else {
      HashedPin pin = new HashedPin(this);
      this.rowIds = pin.checkLayouts(layoutsHash);
      pin.checkReader();
    }
  }

  /** The constructor's check of the base, where that needs the message which the table reads. */
  final void checkBase(Object input) {
    if (table.readsInput()) {
      BaseCheck.run(rules, config, input, binding.plan.cases());
    }
  }

  /** For generated code: what a pin's literals were worked out from. */
  protected @Nullable PinnedRows pinnedRows() {
    return null;
  }

  /** For generated code: refuses a size that the reader and writer cannot hold. */
  protected final void limitSize(int max) {
    if (size() > max) {
      throw new ConfigException(
          Reason.UNSUPPORTED,
          null,
          table + ": the size is " + size() + ", but must be at most " + max);
    }
  }

  /** For generated code: wraps a checked payload. */
  protected abstract M message(BitString payload, Layout layout);

  /** A new reader, which decodes in place and allocates nothing. */
  public abstract MessageReader reader();

  /** A new writer, which encodes in place and allocates nothing. */
  public abstract MessageWriter writer();

  /** A new builder with every field 0. */
  public abstract MessageBuilder<M> builder();

  /** The table. */
  public final Table<?> descriptor() {
    return table;
  }

  /** The configuration. */
  public Object config() {
    return config;
  }

  /** The payload size in bits. */
  public final int size() {
    return binding.size;
  }

  /** Every layout that a payload can have. */
  public final List<Layout> layouts() {
    return Collections.unmodifiableList(allLayouts());
  }

  List<Layout> allLayouts() {
    return binding.layouts;
  }

  Layout layoutOf(long[] words) {
    return binding.layouts.get(binding.choose(words));
  }

  /** The layout for a builder's values, which it has room for. */
  Layout layoutOf(MessageBuilder<?> values) {
    return binding.layouts.get(values.choose());
  }

  /** Decodes a payload. It refuses a wrong length and a wrong constant. */
  public final M decode(BitString payload) {
    if (payload.length() != size()) {
      throw wrongLength(payload.length());
    }
    Layout layout = layoutOf(payload.words);
    checkConstants(layout, payload.words);
    return message(payload, layout);
  }

  /** Decodes a payload that fills these bytes from the top, with zeros after its last bit. */
  public final M decode(byte[] bytes) {
    int count = Words.bytesFor(size());
    if (bytes.length != count) {
      throw new DciException(
          Reason.WRONG_LENGTH,
          table
              + ": the payload has "
              + bytes.length
              + " bytes, but its "
              + size()
              + " bits take "
              + count);
    }
    if (count > 0 && (bytes[count - 1] & Words.mask(8 * count - size())) != 0) {
      throw new DciException(
          Reason.WRONG_LENGTH, table + ": a bit is set after the payload's " + size() + " bits");
    }
    return decode(BitString.fromBytes(bytes, 0, size()));
  }

  final void checkConstants(Layout layout, long[] words) {
    for (int k = 0; k < layout.constants.size(); k++) {
      Slot slot = layout.constants.get(k);
      long value = Words.get(words, slot.offset, slot.width);
      if (value != slot.row.constant) {
        throw wrongConstant(slot.row, value);
      }
    }
  }

  /**
   * Refuses a payload of another size, and one that an array of {@code limit} bytes cannot hold.
   */
  final void checkInput(int offset, int bits, int size, int limit) {
    if (bits != size) {
      throw wrongLength(bits);
    }
    checkRoom(offset, size, limit);
  }

  /** The size is passed in, as it is a constant in a pinned codec. */
  final void checkRoom(int offset, int size, int limit) {
    if (offset < 0 || offset > limit - Words.bytesFor(size)) {
      throw shortBuffer(offset, limit);
    }
  }

  private DciException shortBuffer(int offset, int limit) {
    String given =
        offset < 0 || offset > limit
            ? "offset " + offset + " lies outside the " + limit + " bytes given"
            : (limit - offset) + " are given from offset " + offset;
    return new DciException(
        Reason.SHORT_BUFFER,
        table + ": " + size() + " bits need " + Words.bytesFor(size()) + " bytes, but " + given);
  }

  final DciException wrongLength(int bits) {
    return new DciException(
        Reason.WRONG_LENGTH,
        table + ": the payload has " + bits + " bits, but must have " + size());
  }

  final DciException wrongConstant(Row row, long value) {
    return new DciException(
        Reason.WRONG_CONSTANT,
        row.name(),
        table
            + ": "
            + row
            + " is "
            + Long.toUnsignedString(value)
            + ", but must be "
            + Long.toUnsignedString(row.constant));
  }

  /** For generated code: the value that marks a variant, or -1 where no layout has the variant. */
  protected final long markIfAny(String variant) {
    Long value = table.variants.get(variant);
    for (int k = 0; k < binding.layouts.size(); k++) {
      Layout layout = binding.layouts.get(k);
      if (variant.equals(layout.variant)) {
        Slot slot = layout.slot(table.variantRow, 0, 0);
        return value == null || slot == null ? 0 : value & Words.mask(slot.width);
      }
    }
    return -1;
  }

  /** The value that marks a variant; 0 for the variant that takes all other values. */
  final long markOf(String variant) {
    for (int k = 0; k < binding.layouts.size(); k++) {
      if (variant.equals(binding.layouts.get(k).variant)) {
        return markIfAny(variant);
      }
    }
    throw new DciException(
        table.variants.containsKey(variant) ? Reason.WRONG_VARIANT : Reason.UNKNOWN_NAME,
        table
            + " has no variant "
            + variant
            + (table.variants.containsKey(variant)
                ? " with this configuration and RNTI"
                : "; its variants are " + table.variants()));
  }

  @Override
  public final String toString() {
    return table + " (" + size() + " bits)";
  }
}
