package dev.dcigen.inspect.soft;

/** A change after which a block that failed does decode, more firmly than chance explains. */
public final class Hint {
  /** What has to change. Later releases add constants, so give a switch a default. */
  public enum Kind {
    /** A positive LLR means 1: see {@link SoftBits#inverted}. */
    OPPOSITE_SIGN,
    /** The block is for another RNTI. */
    OTHER_RNTI,
    /** The block is not scrambled, or was descrambled before. */
    NOT_SCRAMBLED,
    /** The block ends before the soft bits do. */
    LOWER_LEVEL,
    /** The payload has a size that was not tried. */
    OTHER_SIZE
  }

  private final Kind kind;
  private final String message;

  Hint(Kind kind, String message) {
    this.kind = kind;
    this.message = message;
  }

  static Hint oppositeSign() {
    return new Hint(
        Kind.OPPOSITE_SIGN, "the CRC holds with the opposite signs, where positive means 1");
  }

  static Hint notScrambled() {
    return new Hint(Kind.NOT_SCRAMBLED, "the CRC holds without descrambling");
  }

  /** What has to change. */
  public Kind kind() {
    return kind;
  }

  /** A sentence for the user. */
  public String message() {
    return message;
  }

  /** The message. */
  @Override
  public String toString() {
    return message;
  }
}
