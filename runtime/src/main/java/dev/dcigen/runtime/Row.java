package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.layout.RowFacts;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One row of a {@link Table}, whatever the configuration. */
public final class Row {
  /** What a row carries. */
  public enum Kind {
    /** A value. */
    FIELD,
    /** Reserved bits. */
    RESERVED,
    /** A value that never changes. */
    CONSTANT,
    /** Padding, or the bits between positioned blocks. */
    PADDING
  }

  private final Kind kind;
  private final String name;
  private final String rule;
  private final String see;
  private final String description;

  // Set while the table is constructed. Rows of one name, in different variants, share an id.
  int id;
  int position;
  int dimensions;
  int minWidth;
  int maxWidth = Integer.MAX_VALUE;
  long constant;
  boolean bitString;
  // A number that is a bit string by name.
  boolean bitmap;
  boolean truncatable;
  boolean ifRoom;
  boolean selector;
  @Nullable String variant;
  @Nullable String reservedWhen;
  // Made when first needed. It is immutable, so a race does no harm.
  private @Nullable RowFacts facts;

  Row(Kind kind, String name, String rule, String see, String description) {
    this.kind = kind;
    this.name = name;
    this.rule = rule;
    this.see = see;
    this.description = description;
  }

  /** What the row carries. */
  public Kind kind() {
    return kind;
  }

  /** The name, with the names of its groups: {@code tb1.mcs}. */
  public String name() {
    return name;
  }

  /** The width and its condition, as the table's source has them. */
  public String rule() {
    return rule;
  }

  /** The condition under which the row is reserved, where its {@link #kind} does not say. */
  public Optional<String> reservedWhen() {
    return Optional.ofNullable(reservedWhen);
  }

  /** The clause or table that the row cites, or else the table's own clause. */
  public String clause() {
    return see;
  }

  /** The row's Javadoc. */
  public String description() {
    return description;
  }

  /** The variant that has this row, unless all have it. */
  public Optional<String> variant() {
    return Optional.ofNullable(variant);
  }

  /**
   * Whether the value, as {@link Fields#toMap} gives it, is a {@link BitString} and not a number.
   */
  public boolean isBitString() {
    return bitString || bitmap;
  }

  String elementName(int i, int j) {
    return RowFacts.elementName(name, dimensions, i, j);
  }

  RowFacts facts() {
    RowFacts known = facts;
    if (known == null) {
      RowFacts.Sizing sizing = RowFacts.Sizing.of(kind == Kind.PADDING, truncatable, ifRoom);
      known =
          new RowFacts(
              position,
              name,
              dimensions,
              sizing,
              selector,
              kind == Kind.CONSTANT ? constant : null);
      facts = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return name;
  }
}
