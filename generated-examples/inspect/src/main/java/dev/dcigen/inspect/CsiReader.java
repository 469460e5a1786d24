package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.csi.Carrier;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Reads two payloads as CSI part 1 and part 2.
 *
 * @param omitsToSize whether a stated size of part 2 decides what is omitted
 */
record CsiReader<M>(Carrier<M> carrier, boolean omitsToSize, Wording wording) {
  /** Decodes, or refuses a wrong length or value and names the orders that read cleanly. */
  CsiParts<M> read(Payload part1, Payload part2) {
    Payload first = part1.preferringBits();
    Payload second = part2.preferringBits();
    try {
      return asWritten(first, second);
    } catch (DciException refusal) {
      String others = otherOrders(first, second, other -> true);
      throw others.isEmpty() ? refusal : with(refusal, "the report reads cleanly with " + others);
    }
  }

  private CsiParts<M> asWritten(Payload part1, Payload part2) {
    BitString first = bits(part1, "CSI part 1", carrier.part1Size());
    Carrier<M> sent = sent(first, part2);
    BitString second = part2Bits(sent, first, part2);
    M decoded = sent.decode(first, second);
    return new CsiParts<>(part1, part2, sent, first, second, decoded, sent.warnings(decoded));
  }

  private Carrier<M> sent(BitString first, Payload part2) {
    if (!omitsToSize || !part2.isSizeStated()) {
      return carrier;
    }
    return carrier.omittingTo(first, part2.length().orElseThrow());
  }

  private BitString part2Bits(Carrier<M> sent, BitString first, Payload part2) {
    int size = sent.part2Size(first);
    int length = part2.length().orElse(size);
    if (length != size) {
      throw wrongLength(sent, first, length);
    }
    try {
      return bits(part2, "CSI part 2", size);
    } catch (DciException misfit) {
      for (Carrier<M> shortened : CsiParts.fittingOmissions(sent, first, part2)) {
        int shorter = shortened.part2Size(first);
        if (part2.isSnug(shorter)) {
          throw with(misfit, hint(shorter, shortened));
        }
      }
      throw misfit;
    }
  }

  private DciException wrongLength(Carrier<M> sent, BitString first, int length) {
    DciException refusal =
        new DciException(
            Reason.WRONG_LENGTH,
            "CSI part 2 has "
                + length
                + " bits, but must have "
                + sent.part2Size(first)
                + (sent.hasTwoParts() ? " after this part 1" : ", as this report is of one part"));
    return sent.steps().get(0).omissionsOfSize(first, length).stream()
        .findFirst()
        .map(fitting -> with(refusal, hint("these", fitting)))
        .orElse(refusal);
  }

  private String hint(Object bits, Carrier<M> fitting) {
    return "if the UE sent only " + bits + ", set " + setting(fitting);
  }

  /** What the user would set for an omission. */
  String setting(Carrier<M> omission) {
    return wording.omission(omission.omittedLevels(), omission.omittedSubReports());
  }

  private static DciException with(DciException refusal, String hint) {
    return new DciException(
        refusal.reason(), refusal.subject().orElse(null), refusal.getMessage() + "; " + hint);
  }

  private static BitString bits(Payload payload, String name, int size) {
    if (payload.logged().isPresent()) {
      throw new DciException(Reason.MISMATCH, name + " is given as the log's line of a DCI");
    }
    if (size == 0 && payload.radix(size) != Radix.BITS) {
      throw new DciException(
          Reason.WRONG_LENGTH, name + " has no bits here, but one is given; remove it");
    }
    return payload.bits(name, size);
  }

  /** The orders that both parts read cleanly in, as the user would give them, if none is given. */
  String otherOrders(Payload part1, Payload part2, Predicate<CsiParts<M>> counts) {
    if (!part1.isOrderAssumed() && !part2.isOrderAssumed()) {
      return "";
    }
    List<String> choices = new ArrayList<>();
    for (BitOrder order : BitOrder.values()) {
      try {
        CsiParts<M> other = asWritten(part1.assuming(order), part2.assuming(order));
        if (other.isPlausible() && counts.test(other)) {
          choices.add(wording.order(order, other.radix()));
        }
      } catch (DciException misfit) {
        // The parts are not in this order.
      }
    }
    return String.join(" or ", choices);
  }
}
