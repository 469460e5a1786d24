package dev.dcigen.processor.model;

import java.util.List;
import java.util.Optional;

/**
 * A configuration key.
 *
 * @param range of an integer, or of each entry of a list of them
 * @param values where the integers are not the whole range
 * @param orElse the default's spelling, or empty text
 */
public record Key(
    String name,
    Type type,
    Range range,
    List<Integer> values,
    int maxSize,
    String orElse,
    String rrc,
    String doc) {
  /** The type of the value, or of each entry of a list. */
  public Type entryType() {
    return type instanceof Type.ListOf list ? list.entry() : type;
  }

  /** Reads one value: an Integer, a Boolean, or the name of an enum constant. */
  public Optional<Object> parse(String text) {
    if (entryType() instanceof Type.Enumeration enumeration) {
      int index = enumeration.spellings().indexOf(text);
      return index < 0 ? Optional.empty() : Optional.of(enumeration.constants().get(index));
    }
    if (entryType() == Type.Simple.BOOLEAN && text.matches("true|false")) {
      return Optional.of(Boolean.valueOf(text));
    }
    if (entryType() == Type.Simple.INT && text.matches("0|-?[1-9][0-9]{0,9}")) {
      long value = Long.parseLong(text);
      if (value >= range.min()
          && value <= range.max()
          && (values.isEmpty() || values.contains((int) value))) {
        return Optional.of((int) value);
      }
    }
    return Optional.empty();
  }

  /** What {@link #parse} takes, in words. */
  public String allowed() {
    if (entryType() instanceof Type.Enumeration enumeration) {
      return "one of " + String.join(", ", enumeration.spellings());
    }
    if (entryType() == Type.Simple.INT) {
      return values.isEmpty() ? range.min() + " to " + range.max() : "one of " + values;
    }
    return entryType() == Type.Simple.BOOLEAN ? "true or false" : "a group of keys";
  }
}
