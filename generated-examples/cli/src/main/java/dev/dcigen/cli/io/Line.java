package dev.dcigen.cli.io;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.LinkedHashMap;
import java.util.List;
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

  /** Whether the line has a key of just this spelling. */
  public boolean has(String key) {
    return members.get(key) != null;
  }

  /**
   * The value of a key, of any type.
   *
   * @throws DciException if another key seems to be meant for it, and would go unread
   */
  public @Nullable Object value(String key) {
    Object value = members.get(key);
    members.forEach(
        (other, given) -> {
          if (given != null && !given.equals(value) && standsFor(other, key, value == null)) {
            throw new DciException(
                Reason.UNKNOWN_NAME,
                other,
                "the line has the key "
                    + Sentences.quote(other)
                    + ", which is not read; name it \""
                    + key
                    + "\", or something less like that if it is your own");
          }
        });
    return value;
  }

  private static boolean standsFor(String other, String key, boolean missing) {
    return missing ? NearKeys.areNear(other, key) : NearKeys.haveSameLetters(other, key);
  }

  /** The value of a key that holds a count, or else the option that stands in for it. */
  public @Nullable Integer count(String key, @Nullable Integer option) {
    Object value = value(key);
    return value == null ? option : asCount(key, value);
  }

  /** The value of a key that holds a count or a list of them; none where it is missing. */
  public List<Integer> counts(String key) {
    Object value = value(key);
    if (value instanceof List<?> list) {
      return list.stream().map(item -> asCount(key, String.valueOf(item))).toList();
    }
    return value == null ? List.of() : List.of(asCount(key, value));
  }

  /** The objects in a key's list; none where it is missing. */
  @SuppressWarnings("unchecked") // JsonReader makes no other maps.
  public List<Line> entries(String key) {
    if (!has(key)) {
      return List.of();
    }
    if (!(value(key) instanceof List<?> list)
        || list.isEmpty()
        || !list.stream().allMatch(Map.class::isInstance)) {
      throw wrongType(key, String.valueOf(members.get(key)), "a list of one or more JSON objects");
    }
    return list.stream().map(item -> new Line((Map<String, Object>) item)).toList();
  }

  /** The line without a key that is the user's own. */
  public Line without(String key) {
    Map<String, @Nullable Object> others = new LinkedHashMap<>(members);
    others.remove(key);
    return new Line(others);
  }

  private static Integer asCount(String key, Object value) {
    if (!value.toString().matches("[0-9]{1,9}")) {
      throw wrongType(key, value, "a whole number of 0 or more");
    }
    return Integer.valueOf(value.toString());
  }

  /** Refuses a size in the line that is not the one of what was encoded. */
  public void checkSize(String key, String name, int size) {
    Integer stated = count(key, null);
    if (stated != null && stated != size) {
      throw new DciException(
          Reason.WRONG_LENGTH,
          key,
          name
              + " has "
              + Sentences.count(size, "bit")
              + ", but the line's "
              + key
              + " is "
              + stated);
    }
  }

  /** The value of a key that holds a string, or else the option that stands in for it. */
  public @Nullable String text(String key, @Nullable String option) {
    Object value = value(key);
    if (value != null && !(value instanceof String)) {
      throw wrongType(key, value, "a JSON string, in quotes");
    }
    return value == null ? option : (String) value;
  }

  /** The value of a key that must be there and hold a string. */
  public String text(String key) {
    String text = text(key, null);
    if (text == null) {
      throw new DciException(Reason.MISSING_KEY, key, "the line has no \"" + key + "\"; add it");
    }
    return text;
  }

  /** The value of a key that holds an object; an empty one where it is missing. */
  @SuppressWarnings("unchecked") // JsonReader makes no other maps.
  public Map<String, Object> object(String key) {
    Object value = value(key);
    if (value != null && !(value instanceof Map)) {
      throw wrongType(key, value, "a JSON object, in { }");
    }
    return value == null ? Map.of() : (Map<String, Object>) value;
  }

  private static DciException wrongType(String key, Object value, String type) {
    return new DciException(
        Reason.MALFORMED, key, key + " is " + Sentences.quote(value) + ", but must be " + type);
  }
}
