package dev.dcigen.nr.meaning;

import java.util.Map;

/** What a field's codepoint stands for. Test it with {@code instanceof} for its typed form. */
public interface Meaning {
  /** A codepoint that stands for nothing: {@code {"reserved": true}}. */
  Meaning RESERVED = Plain.of("reserved", "reserved", true);

  /** A field that the rest of the DCI leaves without a use: {@code {"unused": true}}. */
  Meaning UNUSED = Plain.of("not used", "unused", true);

  /**
   * The meaning for JSON, in a fixed order. Values are numbers, booleans, strings, lists or maps.
   */
  Map<String, Object> toMap();

  /** The meaning in a few words. */
  String text();
}
