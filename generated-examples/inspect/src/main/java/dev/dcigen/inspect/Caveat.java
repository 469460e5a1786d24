package dev.dcigen.inspect;

import java.util.List;

/** A reason why a result may not be right. */
public final class Caveat {
  /** What the doubt is about. Later releases add constants, so give a switch a default. */
  public enum Kind {
    /** A correct sender would not have sent this: see the meanings' own warnings. */
    IMPLAUSIBLE,
    /** The bits that were read from the text may not be those that were meant or sent. */
    INPUT,
    /** No order is given, and another one reads cleanly too. */
    OTHER_ORDER,
    /** A CSI part 2 may be shorter than it was read, since its length is not known. */
    OMISSION,
    /** A log's line has no format, and another one fits too, though not plausibly. */
    OTHER_FORMAT,
    /** The RNTI's type is not known, and another one gives another result. */
    OTHER_RNTI,
    /** The RNTI is that of another connection than the one whose configuration is used. */
    OTHER_CONNECTION,

    /** No search space is given, and the other one gives another result. */
    OTHER_SEARCH_SPACE,
    /** A format that may fit could not be tried, mostly for want of a key. */
    UNTRIED,
    /** The configuration or a table gives cause for doubt, whatever the payload. */
    CONFIGURATION
  }

  private final Kind kind;
  private final String message;
  private final List<Candidate> readings;

  Caveat(Kind kind, String message) {
    this(kind, message, List.of());
  }

  Caveat(Kind kind, String message, List<Candidate> readings) {
    this.kind = kind;
    this.message = message;
    this.readings = List.copyOf(readings);
  }

  static List<Caveat> aboutConfiguration(List<String> sentences) {
    return sentences.stream().map(sentence -> new Caveat(Kind.CONFIGURATION, sentence)).toList();
  }

  /** What the doubt is about. */
  public Kind kind() {
    return kind;
  }

  /** A sentence for the user, in the inspector's {@link Wording}. */
  public String message() {
    return message;
  }

  /** The other readings of the payload that the sentence speaks of, if any. */
  public List<Candidate> readings() {
    return readings;
  }

  /** The message. */
  @Override
  public String toString() {
    return message;
  }
}
