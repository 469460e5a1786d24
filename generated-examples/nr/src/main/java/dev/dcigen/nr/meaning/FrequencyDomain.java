package dev.dcigen.nr.meaning;

import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The frequency domain resource assignment of one format and configuration, read in both directions
 * (TS 38.214, 5.1.2.2 and 6.1.2.2). A codepoint is the whole field, with its type bit and hopping
 * bits. It is immutable.
 */
public abstract sealed class FrequencyDomain permits BlockDomain, InterlaceDomain {
  FrequencyDomain() {}

  /** The width of a codepoint, before size alignment cuts that of 0_0. */
  public abstract int bits();

  /**
   * What a codepoint allocates, or nothing if that is no block or lies outside the bandwidth part.
   *
   * @throws DciException if it does not fit in {@link #bits}
   */
  public final Optional<FrequencyAllocation> meaning(int codepoint) {
    Bits.checkFits(codepoint, bits(), "the frequency domain resource assignment");
    return Optional.ofNullable(decode(codepoint));
  }

  /**
   * The codepoint of an allocation.
   *
   * @throws DciException if no codepoint gives exactly this allocation
   */
  public final int codepoint(FrequencyAllocation allocation) {
    int codepoint = encode(allocation);
    if (codepoint < 0 || codepoint > Bits.ones(bits()) || !allocation.equals(decode(codepoint))) {
      throw refusal(allocation.text());
    }
    return codepoint;
  }

  /**
   * The allocation of type 0 with these resource block groups.
   *
   * @throws DciException if the format has no such groups
   */
  public FrequencyAllocation.Groups groups(List<Integer> indices) {
    throw refusal(Plain.list("RBG", indices));
  }

  /**
   * The codepoint that allocates nothing, for a DCI that schedules no data: a release (TS 38.213,
   * Table 10.2-2), SCell dormancy or a HARQ-ACK request. Size alignment may cut its top bits.
   */
  public abstract int none();

  /** What the field can allocate, such as "type 1 over 106 RBs". */
  @Override
  public abstract String toString();

  abstract @Nullable FrequencyAllocation decode(int codepoint);

  /** The only codepoint that could stand for an allocation, or -1. */
  abstract int encode(FrequencyAllocation allocation);

  /** The bits of a codepoint that the type which it chooses does not use. */
  int spareBits(int codepoint) {
    return 0;
  }

  /** Whether all bits are 0 for type 0, 1 for type 1, or either with a switch (TS 38.213, 10.3). */
  boolean blank(int codepoint) {
    return codepoint == none();
  }

  final DciException refusal(String allocation) {
    return new DciException(
        Reason.OUT_OF_RANGE, "Cannot allocate " + allocation + ": the field has " + this + ".");
  }
}
