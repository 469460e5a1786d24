package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.csi.Carrier;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.BitString;
import java.util.List;

/**
 * One reading of two payloads as CSI part 1 and part 2.
 *
 * @param carrier what they were read with, and so which levels are omitted
 * @param first the bits of part 1
 * @param second the bits of part 2
 * @param implausible what no UE should have sent
 */
record CsiParts<M>(
    Payload part1,
    Payload part2,
    Carrier<M> carrier,
    BitString first,
    BitString second,
    M decoded,
    List<Warning> implausible) {

  /** The omissions that leave part 2 as it is written, since all that they remove is 0. */
  List<Carrier<M>> unseenOmissions() {
    boolean lengthShown = part2.length().isPresent() || part2.radix(second.length()) == Radix.BITS;
    return lengthShown ? List.of() : fittingOmissions(carrier, first, part2);
  }

  /** The further omissions that a payload can be the part 2 of. */
  static <M> List<Carrier<M>> fittingOmissions(Carrier<M> carrier, BitString first, Payload part2) {
    return carrier.omissions(first).stream()
        .skip(1)
        .filter(shortened -> fits(shortened, first, part2))
        .toList();
  }

  private static boolean fits(Carrier<?> carrier, BitString first, Payload part2) {
    int fields = carrier.fieldBits(first);
    int size = carrier.part2Size(first);
    return part2.fit(size).filter(bits -> bits.slice(fields, size - fields).isZero()).isPresent();
  }

  /** The digits of the parts that are not written as bits. */
  Radix radix() {
    Radix radix = part1.radix(first.length());
    return radix == Radix.BITS ? part2.radix(second.length()) : radix;
  }

  boolean isPlausible() {
    return implausible.isEmpty();
  }

  boolean hasBitsOf(CsiParts<M> other) {
    return first.equals(other.first) && second.equals(other.second);
  }
}
