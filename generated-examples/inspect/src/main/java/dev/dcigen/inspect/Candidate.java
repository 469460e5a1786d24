package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.inspect.internal.choice.Use;
import dev.dcigen.nr.meaning.Interpretation;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Slot;
import java.util.ArrayList;
import java.util.List;

/** One way to read a payload: a format that it fits, and what it says there. */
public final class Candidate {
  private final BoundFormat format;
  private final Payload payload;
  private final Message message;
  private final Interpretation meaning;

  Candidate(BoundFormat format, Payload payload, Message message) {
    this.format = format;
    this.payload = payload;
    this.message = message;
    this.meaning = Interpretation.of(message);
  }

  /** The format, with its RNTI type and search space. */
  public BoundFormat format() {
    return format;
  }

  /** The text, and the order that it is read in. */
  public Payload payload() {
    return payload;
  }

  /** The fields. */
  public Message message() {
    return message;
  }

  /** What the fields mean. */
  public Interpretation meaning() {
    return meaning;
  }

  /** Whether nothing looks wrong: no reserved bit or codepoint, and no impossible allocation. */
  public boolean isPlausible() {
    return meaning.warnings().isEmpty();
  }

  /** A line for a list of candidates: how to choose this one, its size, and what looks wrong. */
  public String summary(Wording wording) {
    String verdict =
        isPlausible()
            ? "plausible"
            : "but " + Words.unfinished(meaning.warnings().get(0).message());
    return wording.choice(format.query()) + " (" + format.size() + " bits, " + verdict + ")";
  }

  Use use() {
    return format.use();
  }

  boolean isSnug() {
    return payload.isSnug(format.size());
  }

  boolean hasTableOf(Candidate other) {
    return use().table().equals(other.use().table());
  }

  /** Whether this is another format with the same RNTI type. */
  boolean competesWith(Candidate other) {
    return use().hasRntiOf(other.use()) && !hasTableOf(other);
  }

  boolean hasBitsOf(Candidate other) {
    return message.toBits().equals(other.message.toBits());
  }

  boolean hasFieldsOf(Candidate other) {
    return hasTableOf(other) && message.toMap().equals(other.message.toMap());
  }

  boolean saysTheSameAs(Candidate other) {
    return hasFieldsOf(other)
        && meaning.specialUses().equals(other.meaning.specialUses())
        && meaning.toMap().equals(other.meaning.toMap());
  }

  /** Plausible ones first, then those that fill the input, then by the bits that bear them out. */
  static List<Candidate> ranked(List<Candidate> candidates) {
    List<Candidate> ranked = new ArrayList<>(candidates);
    ranked.sort(Candidate::compare);
    return ranked;
  }

  private static int compare(Candidate a, Candidate b) {
    int order = Integer.compare(a.meaning.warnings().size(), b.meaning.warnings().size());
    order = order != 0 ? order : Boolean.compare(b.isSnug(), a.isSnug());
    return order != 0 ? order : Integer.compare(b.fixedBits(), a.fixedBits());
  }

  private int fixedBits() {
    int bits = 0;
    for (Slot slot : message.layout().slots()) {
      if (slot.row().kind() != Row.Kind.FIELD && !slot.row().name().equals("otherBits")) {
        bits += slot.width();
      }
    }
    return bits;
  }

  /** The {@link #summary} in plain words. */
  @Override
  public String toString() {
    return summary(Wording.PLAIN);
  }
}
