package dev.dcigen.runtime;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For generated code: the values that one key takes. A schema's constructor fills it in. */
public final class KeyDefinition implements ConfigKey {
  /** Of a range with more values than this, only the ends are tried. */
  private static final int FEW = 16;

  // The inherited key that was added later, and has this one's name by chance.
  @Nullable KeyDefinition namesake;
  // Parsed when first read, with the same result in any thread.
  volatile @Nullable Given parsedDefault;

  private final String name;
  private final String description;
  private String rrc = "";
  private String defaultValue = "";
  private int maxSize;
  private int min;
  private int max;
  private @Nullable ConfigSchema<?> group;

  // Every value and its spelling, unless the key is a range or a group.
  private List<?> values = List.of();
  private List<String> spellings = List.of();

  /** Starts a key. */
  public KeyDefinition(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /** Takes true or false. */
  public KeyDefinition flag() {
    return oneOf(new Object[] {true, false}, "true", "false").orElse("false");
  }

  /** Takes a range of integers. */
  public KeyDefinition between(int min, int max) {
    this.min = min;
    this.max = max;
    return this;
  }

  /** Takes one of these values, spelt so. */
  public KeyDefinition oneOf(Object[] values, String... spellings) {
    // Code of 0.1.0 passes an enum's constants as they are now, and their spellings as they were.
    this.values = List.of(values).subList(0, Math.min(values.length, spellings.length));
    this.spellings = List.of(spellings);
    return this;
  }

  /** Takes a group of keys. */
  public KeyDefinition keysOf(ConfigSchema<?> group) {
    this.group = group;
    return this;
  }

  /** Takes a list of such values. */
  public KeyDefinition list(int maxSize) {
    this.maxSize = maxSize;
    return this;
  }

  /** Has a default. */
  public KeyDefinition orElse(String defaultValue) {
    this.defaultValue = defaultValue;
    return this;
  }

  /** Stands for an RRC parameter. */
  public KeyDefinition standsFor(String rrc) {
    this.rrc = rrc;
    return this;
  }

  /** The most entries of a list. */
  public int maxSize() {
    return maxSize;
  }

  /** Turns one value, or its spelling, into its Java form. */
  public Object parse(String path, @Nullable Object given) {
    String text = text(given);
    if (given != null && values.contains(given)) {
      return given;
    } else if (spellings.contains(text)) {
      return values.get(spellings.indexOf(text));
    }
    boolean whole = text.matches("[-+]?\\d+");
    if (whole && values.isEmpty()) {
      BigInteger value = new BigInteger(text);
      if (value.bitLength() < 32 && value.intValue() >= min && value.intValue() <= max) {
        return value.intValue();
      }
    }
    Reason reason = whole || !values.isEmpty() ? Reason.OUT_OF_RANGE : Reason.MALFORMED;
    throw new ConfigException(reason, path, path + " is " + text + ", but must be " + entryRange());
  }

  private static String text(@Nullable Object given) {
    // As text, the bits 101 would be a hundred and one.
    if (given instanceof BitString bits && bits.length() > 0) {
      return new BigInteger(bits.toString(), 2).toString();
    }
    return String.valueOf(given).strip();
  }

  /** One value as a configuration file has it. */
  public Object spell(Object value) {
    return value instanceof Enum ? spellings.get(values.indexOf(value)) : value;
  }

  Object anyValue() {
    return values.isEmpty() ? min : values.get(0);
  }

  /** Values, as a file has them, that between them show which other keys this one can call for. */
  List<?> trialValues() {
    List<?> entries = spellings;
    if (group != null) {
      entries = List.of(Map.of());
    } else if (values.isEmpty()) {
      boolean few = (long) max - min < FEW;
      entries = few ? IntStream.rangeClosed(min, max).boxed().toList() : List.of(min, max);
    }
    return isList() ? entries.stream().map(entry -> List.of(entry)).toList() : entries;
  }

  private String entryRange() {
    if (group != null) {
      return "a group of keys";
    }
    return values.isEmpty() ? min + " to " + max : "one of " + String.join(", ", spellings);
  }

  @Override
  public String range() {
    return isList() ? "a list of up to " + maxSize + ", each " + entryRange() : entryRange();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String defaultValue() {
    return defaultValue;
  }

  @Override
  public String rrc() {
    return rrc;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public boolean isList() {
    return maxSize > 0;
  }

  @Override
  public Optional<ConfigSchema<?>> group() {
    return Optional.ofNullable(group);
  }
}
