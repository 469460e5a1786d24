package dev.dcigen.runtime.internal;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigKey;
import dev.dcigen.runtime.ConfigSchema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values that one configuration key takes. A schema's constructor fills it in. */
public final class KeyRule implements ConfigKey {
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
  public KeyRule(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /** Takes true or false. */
  public KeyRule flag() {
    return oneOf(new Object[] {true, false}, "true", "false").orElse("false");
  }

  /** Takes a range of integers. */
  public KeyRule between(int min, int max) {
    this.min = min;
    this.max = max;
    return this;
  }

  /** Takes one of these values, spelt so. */
  public KeyRule oneOf(Object[] values, String... spellings) {
    this.values = List.of(values);
    this.spellings = List.of(spellings);
    return this;
  }

  /** Takes a group of keys. */
  public KeyRule keysOf(ConfigSchema<?> group) {
    this.group = group;
    return this;
  }

  /** Takes a list of such values. */
  public KeyRule list(int maxSize) {
    this.maxSize = maxSize;
    return this;
  }

  /** Has a default. */
  public KeyRule orElse(String defaultValue) {
    this.defaultValue = defaultValue;
    return this;
  }

  /** Stands for an RRC parameter. */
  public KeyRule standsFor(String rrc) {
    this.rrc = rrc;
    return this;
  }

  /** The most entries of a list. */
  public int maxSize() {
    return maxSize;
  }

  /** Turns one value, or its spelling, into its Java form. */
  public Object parse(String path, @Nullable Object given) {
    String text = String.valueOf(given).strip();
    if (values.isEmpty()) {
      try {
        int value = Integer.parseInt(text);
        if (value >= min && value <= max) {
          return value;
        }
      } catch (NumberFormatException e) {
        // Refused below, with the range.
      }
    } else if (given != null && values.contains(given)) {
      return given;
    } else if (spellings.contains(text)) {
      return values.get(spellings.indexOf(text));
    }
    throw new ConfigException(path + " is " + text + ", but must be " + entryRange());
  }

  /** One value as a configuration file has it. */
  public Object spell(Object value) {
    return value instanceof Enum ? spellings.get(values.indexOf(value)) : value;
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
