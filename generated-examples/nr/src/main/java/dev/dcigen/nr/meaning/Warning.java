package dev.dcigen.nr.meaning;

/**
 * Something in a decoded DCI or CSI report that a correct sender would not put there. Often the
 * payload was read in the wrong order or with the wrong configuration.
 *
 * @param kind what is wrong
 * @param field the name of the row in which it is
 * @param message a sentence that names the field and the value
 */
public record Warning(Kind kind, String field, String message) {
  /** What is wrong with a field. */
  public enum Kind {
    /** Reserved bits are set, or a field that is reserved in this DCI. */
    RESERVED_BITS,
    /** Padding is not zero. */
    PADDING,
    /** The zeros that fill a field up to its width are not zero. */
    FILL_BITS,
    /** The codepoint is reserved. */
    RESERVED_CODEPOINT,
    /** The index lies beyond a configured list. */
    BEYOND_LIST,
    /** The frequency allocation is empty or lies outside the bandwidth part. */
    IMPOSSIBLE_ALLOCATION,
    /** The value has a meaning, but does not go with the configuration or the other fields. */
    UNEXPECTED
  }

  /** The message. */
  @Override
  public String toString() {
    return message;
  }
}
