package dev.dcigen.inspect;

import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One reading of a CSI report's two payloads. */
record CsiParts(Payload part1, Payload part2, CsiMessage message, CsiInterpretation meaning) {
  /** The priority levels of a report's part 2 (TS 38.214, Table 5.2.3-1). */
  private static final int LEVELS = 3;

  /** A part 2 that lacks more levels than the configuration says. */
  record Omission(int levels, int size) {}

  /** Decodes, or refuses a wrong length or value. */
  static CsiParts read(CsiReport report, Payload part1, Payload part2) {
    Message first = report.decodePart1(bits(part1, "CSI part 1", report.part1Size()));
    CsiMessage message = report.decode(first, part2Bits(report, first, part2));
    return new CsiParts(part1, part2, message, CsiInterpretation.of(message));
  }

  private static BitString part2Bits(CsiReport report, Message first, Payload part2) {
    int size = report.part2Size(first);
    OptionalInt length = part2.length();
    if (length.isPresent() && length.getAsInt() != size) {
      // The report refuses these, and names the omission that has their length.
      return BitString.zeros(length.getAsInt());
    }
    try {
      return bits(part2, "CSI part 2", size);
    } catch (DciException misfit) {
      throw omissions(report, first, part2).stream()
          .filter(omission -> part2.isSnug(omission.size()))
          .findFirst()
          .map(omission -> withHint(misfit, omission))
          .orElse(misfit);
    }
  }

  private static DciException withHint(DciException misfit, Omission omission) {
    return new DciException(
        misfit.reason(),
        misfit.getMessage()
            + "; if the UE sent only "
            + omission.size()
            + ", set omittedLevels="
            + omission.levels());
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

  /** The omissions that leave part 2 as it is written, since all that they remove is 0. */
  List<Omission> unseenOmissions() {
    boolean lengthShown =
        part2.length().isPresent() || part2.radix(message.part2Bits().length()) == Radix.BITS;
    return lengthShown ? List.of() : omissions(message.report(), message.part1(), part2);
  }

  private static List<Omission> omissions(CsiReport report, Message first, Payload part2) {
    List<Omission> omissions = new ArrayList<>();
    int longer = fieldBits(report, first);
    for (int levels = report.config().omittedLevels() + 1;
        levels <= LEVELS && longer > 0;
        levels++) {
      CsiReport shortened = report.omitting(levels);
      int fields = fieldBits(shortened, first);
      int size = shortened.part2Size(first);
      Optional<BitString> bits = part2.fit(size);
      if (fields < longer && bits.isPresent() && bits.get().slice(fields, size - fields).isZero()) {
        omissions.add(new Omission(levels, size));
      }
      longer = fields;
    }
    return omissions;
  }

  /** The size of part 2 without the padding of PUCCH. */
  private static int fieldBits(CsiReport report, Message first) {
    return report.part2Codec(first).map(Codec::size).orElse(0);
  }

  /** The digits of the parts that are not written as bits. */
  Radix radix() {
    Radix first = part1.radix(message.part1Bits().length());
    return first == Radix.BITS ? part2.radix(message.part2Bits().length()) : first;
  }

  boolean isPlausible() {
    return meaning.warnings().isEmpty();
  }
}
