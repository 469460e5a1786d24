package dev.dcigen.cli.io;

import dev.dcigen.runtime.DciException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of one batch line. A key whose value is null counts as missing. */
public final class Line {
  /** Stands in for a line where there is no batch, so that only the options count. */
  public static final Line NONE = new Line(Map.of());

  private final Map<String, ? extends @Nullable Object> members;

  Line(Map<String, ? extends @Nullable Object> members) {
    this.members = members;
  }

  /** The value of a key, of any type. */
  public @Nullable Object value(String key) {
    return members.get(key);
  }

  /** The value of a key that holds a string, or else the option that stands in for it. */
  public @Nullable String text(String key, @Nullable String option) {
    Object value = members.get(key);
    if (value != null && !(value instanceof String)) {
      throw new DciException(
          key + " is " + Sentences.quote(value) + ", but must be a JSON string, in quotes");
    }
    return value == null ? option : (String) value;
  }

  /** The value of a key that must be there and hold a string. */
  public String text(String key) {
    String text = text(key, null);
    if (text == null) {
      throw new DciException("the line has no \"" + key + "\"; add it");
    }
    return text;
  }

  /** The value of a key that holds an object; an empty one where it is missing. */
  @SuppressWarnings("unchecked") // JsonReader makes no other maps.
  public Map<String, Object> object(String key) {
    Object value = members.get(key);
    if (value != null && !(value instanceof Map)) {
      throw new DciException(
          key + " is " + Sentences.quote(value) + ", but must be a JSON object, in { }");
    }
    return value == null ? Map.of() : (Map<String, Object>) value;
  }
}
