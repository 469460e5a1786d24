package dev.dcigen.cli.config;

import dev.dcigen.cli.io.JsonReader;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.rrc.Source;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.DciException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys that one file or option gives.
 *
 * @param name what messages call it; empty where it is a batch line's own configuration
 * @param keys nested or dotted, as {@link ConfigSchema#bind(Map)} reads them
 * @param places where each key stands, by its dotted name
 */
public record Layer(String name, Map<String, ?> keys, Map<String, Place> places) {
  /**
   * Where a key is given.
   *
   * @param where such as {@code cell.json:4} or {@code --set}
   * @param parameter the RRC parameter on that line of a dump, or empty text
   */
  public record Place(String where, String parameter) {
    /** Of a key that stands for a parameter's absence, or follows from several. */
    public static final Place IMPLIED = new Place("implied by the dumps", "");

    /** A line of a dump. */
    public static Place of(Source source) {
      return new Place(source.toString(), source.parameter());
    }
  }

  /** The keys of a configuration file. */
  static Layer ofFile(String name, String text) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    try {
      JsonReader.readObject(text, keys, lines);
    } catch (JsonReader.Fault e) {
      throw new DciException(name + ":" + e.line() + ": " + e.getMessage());
    }
    Map<String, Place> places = new HashMap<>();
    lines.forEach((key, line) -> places.put(key, new Place(name + ":" + line, "")));
    return new Layer(name, keys, places);
  }

  /** One {@code KEY=VALUE}. The value is plain text, a JSON list or object, or null to unset it. */
  public static Layer ofSetting(String option, String setting) {
    int equals = setting.indexOf('=');
    if (equals <= 0) {
      throw new UsageException(
          option
              + " takes KEY=VALUE, such as downlink.activeBwpSize=106, and not "
              + Sentences.quote(setting));
    }
    String key = setting.substring(0, equals).strip();
    String text = setting.substring(equals + 1).strip();
    Object value = text;
    if (text.equals("null") || text.startsWith("[") || text.startsWith("{")) {
      Map<String, @Nullable Object> holder = new HashMap<>();
      try {
        JsonReader.readObject("{\"\":" + text + "}", holder, null);
      } catch (JsonReader.Fault e) {
        throw new DciException(
            option
                + " "
                + key
                + ": "
                + Sentences.quote(text)
                + " is not valid JSON; a list can also be written a,b,c");
      }
      value = holder.get("");
    }
    return new Layer(
        option, Collections.singletonMap(key, value), Map.of(key, new Place(option, "")));
  }

  /** Where this layer gives a key, or the list that holds it. */
  @Nullable Place placeOf(String key) {
    Place place = places.get(key);
    int bracket = key.indexOf('[');
    if (place == null && bracket > 0) {
      return placeOf(key.substring(0, bracket));
    }
    return place == null && DottedKeys.of(keys).containsKey(key) ? new Place(name, "") : place;
  }
}
