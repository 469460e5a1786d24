package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Suggestions;
import dev.dcigen.runtime.internal.Words;
import dev.dcigen.runtime.internal.layout.Walk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A field table, whatever the configuration. The generated {@code FooCodec.table()} gives the one
 * for {@code Foo}.
 *
 * @param <C> the table's codec
 */
public abstract class Table<C extends Codec<?>> {
  /** A named expression's fingerprint, and the others that it reads. */
  record Definition(int fingerprint, List<String> reads) {}

  final List<Row> rows = new ArrayList<>();
  final Map<String, Definition> definitions = new HashMap<>();
  // Null where 0.1.0 generated the table.
  @Nullable Integer fingerprint;
  final int minSize;

  // Each variant's value of variantRow, or null for the variant that takes all others.
  final Map<String, @Nullable Long> variants = new LinkedHashMap<>();
  int variantRow;

  private final Map<String, Row> rowsByName = new LinkedHashMap<>();
  private final List<String> inputFields = new ArrayList<>();
  private final Class<?> type;
  private final String name;
  private final String clause;
  private final String description;
  private final List<String> rntis;
  private final Ancestry ancestry;
  private @Nullable String currentVariant;
  // Null unless the table is marked as UE-specific.
  private @Nullable String alignedWith;

  /** For generated code. */
  protected Table(
      Class<?> type, String name, String clause, String description, int minSize, String... rntis) {
    this.type = type;
    this.name = name;
    this.clause = clause;
    this.description = description;
    this.minSize = minSize;
    this.rntis = List.of(rntis);
    this.ancestry = new Ancestry(this, type);
  }

  /** For generated code: declares the next row. */
  protected final void row(Row.Kind kind, String name, String rule, String see, String doc) {
    Row row = new Row(kind, name, rule, see.isEmpty() ? clause : see, doc);
    Row namesake = rowsByName.putIfAbsent(name, row);
    row.id = namesake == null ? rows.size() : namesake.id;
    row.position = rows.size();
    row.variant = kind == Row.Kind.PADDING ? null : currentVariant;
    rows.add(row);
  }

  /** For generated code: the last row has this many indices, and holds bits or a number. */
  protected final void shape(int dimensions, boolean bitString) {
    last().dimensions = dimensions;
    last().bitString = bitString;
  }

  /** For generated code: the last row holds a number, which is a bit string by name. */
  protected final void bitmap() {
    last().bitmap = true;
  }

  /** For generated code: the last row always has this value. */
  protected final void constant(long value) {
    last().constant = value;
  }

  /** For generated code: the last row gives up its top bits. */
  protected final void truncatable() {
    last().truncatable = true;
  }

  /** For generated code: the last row takes its bits from the padding. */
  protected final void ifRoom() {
    last().ifRoom = true;
  }

  /** For generated code: the last row is reserved under this condition, which the rules test. */
  protected final void reservedWhen(String condition) {
    last().reservedWhen = condition;
  }

  /** For generated code: expressions read the last row's value. */
  protected final void selector() {
    last().selector = true;
  }

  /** For generated code: the rows that follow belong to a variant. -1 stands for all ones. */
  protected final void variant(String name, int row, @Nullable Long value) {
    currentVariant = name;
    variantRow = row;
    variants.put(name, value);
  }

  /** For generated code: the widths of the last row that the codec's shifts allow for. */
  protected final void widths(int min, int max) {
    last().minWidth = min;
    last().maxWidth = max;
  }

  /** For generated code: a named expression of the rules, and the others that it reads. */
  protected final void definition(String name, int fingerprint, String... reads) {
    definitions.put(name, new Definition(fingerprint, List.of(reads)));
  }

  /** For generated code: a number that changes with anything that decides the table's bits. */
  protected final void fingerprint(int value) {
    fingerprint = value;
  }

  /** For generated code: the table that this one extends, and its fingerprint at the time. */
  protected final Derivation derivedFrom(Table<?> base, int baseFingerprint) {
    return ancestry.record(new Derivation(base, baseFingerprint));
  }

  /** For generated code: what else the rules were copied from. */
  protected final Sources copiedFrom() {
    return ancestry.sources;
  }

  /**
   * For generated code: a configuration without the keys that only share a name with the table's.
   */
  protected final Object ownView(Object config) {
    return ConfigValues.of(config).seenBy(schema(), null);
  }

  /** For generated code: marks the table as UE-specific. The partner's name may be empty. */
  protected final void ueSpecific(String partner) {
    alignedWith = partner;
  }

  /** For generated code: expressions read this field of the input message. */
  protected final void inputField(String field) {
    inputFields.add(field);
  }

  private Row last() {
    return rows.get(rows.size() - 1);
  }

  /** For generated code: binds with this size, or with the table's own where it is 0. */
  protected abstract C create(Object config, int size);

  /** For generated code: the rules that follow a message, in a table that reads one. */
  protected @Nullable WidthRules rulesAfter(Object config, Object input) {
    return null;
  }

  /** The configuration that the table reads. */
  public abstract ConfigSchema<?> schema();

  /** Whether this configuration meets the table's {@code monitoredWhen}; false without one. */
  public boolean isMonitored(Object config) {
    return false;
  }

  /**
   * Works out the layouts for a configuration, with no size alignment.
   *
   * @throws ConfigException if a width needs a key that is not set, or there is no layout
   */
  public final C bind(Object config) {
    return tried(create(checked(config), 0));
  }

  /** Works out the layouts for a configuration and a payload size. */
  public final C bind(Object config, int size) {
    if (size < Math.max(1, minSize) || size > Walk.MAX_SIZE) {
      throw new ConfigException(
          Reason.OUT_OF_RANGE,
          null,
          name
              + ": the size is "
              + size
              + ", but must be "
              + Math.max(1, minSize)
              + " to "
              + Walk.MAX_SIZE);
    }
    return tried(create(checked(config), size));
  }

  private C tried(C codec) {
    if (fingerprint == null) {
      GetterProbe.run(codec);
    }
    return codec;
  }

  final Object checked(Object config) {
    if (!schema().type().isInstance(config)) {
      throw new ConfigException(
          Reason.MISMATCH,
          null,
          name + " needs a configuration of type " + schema().type().getName());
    }
    return config;
  }

  /** The annotated interface. */
  public final Class<?> type() {
    return type;
  }

  /** The format's name, such as {@code 1_0}. Tables for different RNTIs share it. */
  public final String name() {
    return name;
  }

  /** The clause that defines the table. */
  public final String clause() {
    return clause;
  }

  /** The interface's Javadoc. */
  public final String description() {
    return description;
  }

  /** The RNTI types that scramble the CRC. */
  public final List<String> rntis() {
    return rntis;
  }

  /** Whether the table is marked with {@code @UeSpecific}. Formats with a role need no mark. */
  public final boolean isMarkedUeSpecific() {
    return alignedWith != null;
  }

  /** The format that {@code @UeSpecific} names for size alignment, if it names one. */
  public final Optional<String> alignedWith() {
    return Optional.ofNullable(alignedWith).filter(partner -> !partner.isEmpty());
  }

  /** The rows in order, those of each variant after the common ones. */
  public final List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /**
   * The fields of the input message that expressions read, and that so may decide the layout. It is
   * empty for a table without {@code input}, and for one that 0.1.0 generated.
   */
  public final List<String> inputFields() {
    return Collections.unmodifiableList(inputFields);
  }

  /** The names of the variants. */
  public final List<String> variants() {
    return List.copyOf(variants.keySet());
  }

  /**
   * What may mislead because the library has grown since the table was compiled, such as a standard
   * row with the name of one of its own. Each is also logged once, to the logger {@code
   * dev.dcigen}.
   */
  public final List<String> warnings() {
    return ancestry.warnings();
  }

  final Optional<Derivation> derivation() {
    return ancestry.derivation();
  }

  /** Whether every table that this one derives from is as it was compiled against. */
  final boolean isCurrent() {
    return derivation().map(from -> from.isCurrent() && from.base.isCurrent()).orElse(true);
  }

  /** Whether a row is one that the base has gained. Binding has made sure that it is absent. */
  final boolean isNewInBase(String row) {
    return !rowsByName.containsKey(row)
        && derivation()
            .filter(
                from ->
                    !from.dropped.contains(row)
                        && (from.base.rowsByName.containsKey(row) || from.base.isNewInBase(row)))
            .isPresent();
  }

  final void checkSources() {
    ancestry.check();
  }

  /** Whether expressions read another message, as far as this table or a base has recorded it. */
  final boolean readsInput() {
    return !inputFields.isEmpty()
        || derivation().filter(from -> from.base.readsInput()).isPresent();
  }

  /** What a row's getter returns. */
  Class<?> typeOf(Row row) {
    return Getters.typeOf(this, row);
  }

  /** Whether rows have configured positions, so that the last row takes the bits between. */
  final boolean isPositioned() {
    return last().kind() == Row.Kind.PADDING && last().dimensions > 0;
  }

  /** The row of this name, from this variant where several have one. */
  final Optional<Row> find(String name, @Nullable String variant) {
    return Optional.ofNullable(rowsByName.get(name)).map(row -> rowIn(row.id, variant));
  }

  /** The row with this id in a variant, which may share its name with another variant's row. */
  final Row rowIn(int id, @Nullable String variant) {
    for (int k = id; variant != null && rows.get(id).variant != null && k < rows.size(); k++) {
      if (rows.get(k).id == id && variant.equals(rows.get(k).variant)) {
        return rows.get(k);
      }
    }
    return rows.get(id);
  }

  final Row named(String field) {
    Row row = rowsByName.get(field);
    if (row == null) {
      throw new DciException(
          Reason.UNKNOWN_NAME,
          field,
          name
              + " has no field "
              + field
              + "; the nearest is "
              + Suggestions.nearest(field, rowsByName.keySet()));
    }
    return row;
  }

  final DciException misfit(String field, long value, int width) {
    return new DciException(
        Reason.OUT_OF_RANGE,
        field,
        name
            + ": "
            + field
            + " is "
            + value
            + ", but "
            + (width == 0
                ? "it is absent from this layout and must be 0"
                : "must be 0 to "
                    + Long.toUnsignedString(Words.mask(width))
                    + " ("
                    + width
                    + "-bit field)"));
  }

  @Override
  public final String toString() {
    return name;
  }
}
