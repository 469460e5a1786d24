package dev.dcigen.processor.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A configuration key.
 *
 * @param range of an integer, or of each entry of a list of them
 * @param values where the integers are not the whole range
 * @param orElse the default's spelling, or empty text
 * @param addedLater whether its method has a body, which marks it as newer than its users
 * @param widens the inherited key whose values it adds to
 */
public record Key(
    String name,
    Type type,
    Range range,
    List<Integer> values,
    int maxSize,
    String orElse,
    String rrc,
    String doc,
    boolean addedLater,
    @Nullable Key widens) {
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

  /** Whether this key of integers takes every value and length that another takes. */
  public boolean covers(Key other) {
    return range.contains(other.range)
        && maxSize >= other.maxSize
        && (values.isEmpty() || other.eachValue().allMatch(value -> values.contains((int) value)));
  }

  private LongStream eachValue() {
    return values.isEmpty()
        ? LongStream.rangeClosed(range.min(), range.max())
        : values.stream().mapToLong(value -> value);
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
