package dev.dcigen.rrc.internal.read.text;

import com.fasterxml.jackson.core.JsonProcessingException;

/** The words for JSON that does not parse. */
public final class JsonFaults {
  private JsonFaults() {}

  /** What the parser found, without its own account of the place. */
  public static String cause(JsonProcessingException e) {
    return e.getOriginalMessage().replaceFirst("(?s) \\(for \\w+ starting at.*", "");
  }
}
