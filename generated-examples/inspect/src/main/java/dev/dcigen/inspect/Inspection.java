package dev.dcigen.inspect;

import dev.dcigen.nr.meaning.Interpretation;
import dev.dcigen.runtime.Message;
import java.util.List;
import java.util.OptionalInt;

/** A decoded payload: the reading that was taken, and why it may not be the right one. */
public final class Inspection {
  private final Candidate taken;
  private final OptionalInt rntiValue;
  private final List<Caveat> warnings;
  private final List<Candidate> candidates;

  Inspection(
      Candidate taken, OptionalInt rntiValue, List<Caveat> warnings, List<Candidate> candidates) {
    this.taken = taken;
    this.rntiValue = rntiValue;
    this.warnings = List.copyOf(warnings);
    this.candidates = List.copyOf(candidates);
  }

  /** The format, with its RNTI type and search space. */
  public BoundFormat format() {
    return taken.format();
  }

  /** The RNTI's value, where the query or the log line gives it. */
  public OptionalInt rntiValue() {
    return rntiValue;
  }

  /** The text, and the order that it was read in. */
  public Payload payload() {
    return taken.payload();
  }

  /** The fields. The message implements its table's interface, such as {@code Dci1_1}. */
  public Message message() {
    return taken.message();
  }

  /** What the fields mean. */
  public Interpretation meaning() {
    return taken.meaning();
  }

  /** Everything that a user should see beside the result, with the warnings of the format. */
  public List<Caveat> warnings() {
    return warnings;
  }

  /** The other formats that the payload fits where none was named, the plausible ones first. */
  public List<Candidate> candidates() {
    return candidates;
  }

  /** The format and the fields, and a line for each warning. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(format() + ": " + message().toMap());
    warnings.forEach(warning -> text.append("\nWarning: ").append(warning));
    return text.toString();
  }
}
