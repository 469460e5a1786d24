package dev.dcigen.cli.cell;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.inspect.Payload;
import dev.dcigen.nr.meaning.Interpretation;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Slot;

/** A payload decoded as one format, with what its values mean. */
public record Reading(Bound bound, Payload payload, Message message, Interpretation meaning) {
  /** Decodes, or refuses a wrong length or constant. */
  static Reading of(Bound bound, Payload payload) {
    Codec<?> codec = bound.codec();
    Message message = codec.decode(payload.bits(bound.use().toString(), codec.size()));
    return new Reading(bound, payload, message, Interpretation.of(message));
  }

  public Use use() {
    return bound.use();
  }

  public int size() {
    return bound.codec().size();
  }

  /** Whether nothing looks wrong: no reserved bit or codepoint, and no impossible allocation. */
  public boolean isPlausible() {
    return meaning.warnings().isEmpty();
  }

  boolean isSnug() {
    return payload.isSnug(size());
  }

  boolean saysTheSameAs(Reading other) {
    return use().table().equals(other.use().table())
        && message.toMap().equals(other.message.toMap())
        && meaning.toMap().equals(other.meaning.toMap());
  }

  /** Plausible ones first, then those that fill the input, then by the bits that bear them out. */
  static int compare(Reading a, Reading b) {
    int order = Integer.compare(a.meaning.warnings().size(), b.meaning.warnings().size());
    order = order != 0 ? order : Boolean.compare(b.isSnug(), a.isSnug());
    return order != 0 ? order : Integer.compare(b.fixedBits(), a.fixedBits());
  }

  private int fixedBits() {
    int bits = 0;
    for (Slot slot : message.layout().slots()) {
      bits +=
          slot.row().kind() == Row.Kind.FIELD || slot.row().name().equals("otherBits")
              ? 0
              : slot.width();
    }
    return bits;
  }

  /** A line in a list of candidates. */
  public String summary() {
    return use().options()
        + " ("
        + size()
        + " bits, "
        + (isPlausible()
            ? "plausible"
            : "but " + Sentences.unfinished(meaning.warnings().get(0).message()))
        + ")";
  }
}
