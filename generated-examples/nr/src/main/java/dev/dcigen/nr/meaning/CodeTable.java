package dev.dcigen.nr.meaning;

import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.Keys;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The table of one field for one configuration, read in both directions. It is immutable; keep it
 * rather than asking for it again for each grant.
 *
 * @param <T> what a codepoint stands for
 */
public final class CodeTable<T> {
  private final String name;
  private final int bits;
  private final boolean configured;
  private final Map<Integer, T> rows;
  private final Map<Integer, String> objections;
  private final int firstOpen;
  private final String missingKey;

  private CodeTable(Builder<T> builder, int bits, boolean configured) {
    this.name = builder.name;
    this.bits = bits;
    this.configured = configured;
    this.rows = Collections.unmodifiableMap(builder.rows);
    this.objections = builder.objections;
    this.firstOpen = builder.firstOpen;
    this.missingKey = builder.missingKey;
  }

  /** A table of the specification whose codepoints count through these values. */
  static <T> CodeTable<T> of(String name, List<T> values) {
    return new Builder<T>(name).addAll(values).build();
  }

  /** The name of the table in the specification, or the key of the configured list. */
  public String name() {
    return name;
  }

  /** The width of a codepoint. A field that is wider has zeros in its spare top bits. */
  public int bits() {
    return bits;
  }

  /** Each codepoint that is not reserved, in ascending order, with its meaning. */
  public Map<Integer, T> rows() {
    return rows;
  }

  /**
   * What a codepoint stands for, or nothing if it is reserved.
   *
   * @throws DciException if it does not fit in {@link #bits}, or its row depends on a key that is
   *     not set
   */
  public Optional<T> meaning(int codepoint) {
    Bits.checkFits(codepoint, bits, name);
    return Optional.ofNullable(row(codepoint));
  }

  /** A codepoint's row, or null where it is reserved. */
  @Nullable T row(int codepoint) {
    if (codepoint >= firstOpen) {
      throw Keys.missing(missingKey);
    }
    return rows.get(codepoint);
  }

  /**
   * The lowest codepoint that stands for a meaning.
   *
   * @throws DciException if there is none, or the configuration rules it out
   */
  public int codepoint(T meaning) {
    String text = meaning instanceof Meaning known ? known.text() : meaning.toString();
    for (Map.Entry<Integer, T> row : rows.entrySet()) {
      if (row.getValue().equals(meaning)) {
        String objection = objection(row.getKey());
        if (objection != null) {
          throw new DciException(
              Reason.NOT_ALLOWED, "\"" + text + "\" cannot be sent: " + objection + ".");
        }
        return row.getKey();
      }
    }
    if (!missingKey.isEmpty()) {
      throw Keys.missing(missingKey);
    }
    throw new DciException(Reason.OUT_OF_RANGE, name + " has no codepoint for \"" + text + "\".");
  }

  /** Whether the rows are those of a configured list. */
  boolean configured() {
    return configured;
  }

  /** Why the configuration rules out a row that the table has, if it does. */
  @Nullable String objection(int codepoint) {
    return objections.get(codepoint);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Collects the rows of one table. */
  static final class Builder<T> {
    private final String name;
    private final TreeMap<Integer, T> rows = new TreeMap<>();
    private final Map<Integer, String> objections = new HashMap<>();
    private int size;
    private int firstOpen = Integer.MAX_VALUE;
    private String missingKey = "";

    Builder(String name) {
      this.name = name;
    }

    Builder<T> put(int codepoint, T meaning) {
      rows.put(codepoint, meaning);
      return reach(codepoint);
    }

    Builder<T> addAll(List<T> meanings) {
      for (T meaning : meanings) {
        put(size, meaning);
      }
      return this;
    }

    /** Makes the table wide enough for a codepoint, which is reserved unless it is put. */
    Builder<T> reach(int codepoint) {
      size = Math.max(size, codepoint + 1);
      return this;
    }

    /** Takes out the rows from a codepoint on, which only a key that is not set would decide. */
    void leaveOpen(int first, String key) {
      rows.tailMap(first).clear();
      firstOpen = first;
      missingKey = key;
    }

    void object(int codepoint, String reason) {
      objections.put(codepoint, reason);
    }

    CodeTable<T> build() {
      return new CodeTable<>(this, Bits.toChoose(size), false);
    }

    /** The table of a configured list, in a field that is at least this wide. */
    CodeTable<T> buildList(int fieldBits) {
      return new CodeTable<>(this, Math.max(fieldBits, Bits.toChoose(size)), true);
    }
  }
}
