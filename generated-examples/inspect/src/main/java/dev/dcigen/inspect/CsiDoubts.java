package dev.dcigen.inspect;

import dev.dcigen.inspect.Caveat.Kind;
import dev.dcigen.inspect.internal.Words;
import dev.dcigen.inspect.internal.csi.Carrier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says why a reading of CSI may not be right. */
record CsiDoubts<M>(CsiReader<M> reader, CsiParts<M> parts, Wording wording) {
  List<Caveat> all() {
    List<Caveat> warnings = new ArrayList<>();
    addAboutSpelling(1, parts.part1(), parts.first().length(), warnings);
    addAboutSpelling(2, parts.part2(), parts.second().length(), warnings);
    parts.implausible().forEach(w -> warnings.add(new Caveat(Kind.IMPLAUSIBLE, w.message())));
    aboutSpareBits().ifPresent(warnings::add);
    aboutPadding().ifPresent(warnings::add);
    aboutOrder().ifPresent(warnings::add);
    return warnings;
  }

  private static void addAboutSpelling(int part, Payload payload, int size, List<Caveat> warnings) {
    payload.doubt(size).ifPresent(doubt -> warnings.add(new Caveat(Kind.INPUT, doubt)));
    if (!payload.isSnug(size)) {
      String unread =
          "part " + part + " has " + size + " bits, so the bytes after them were not read";
      warnings.add(new Caveat(Kind.INPUT, unread));
    }
  }

  private Optional<Caveat> aboutSpareBits() {
    List<Carrier<M>> omissions = parts.unseenOmissions();
    if (omissions.isEmpty()) {
      return Optional.empty();
    }
    int size = parts.second().length();
    return Optional.of(
        new Caveat(
            Kind.OMISSION,
            "part 2 was read as "
                + Words.count(size, "bit")
                + ", but some of its zeros may only be spare bits; if the UE shortened it, "
                + choices(omissions)
                + ", and otherwise give "
                + wording.part2Size(size)));
  }

  /** PUCCH pads a part 2 of 1 or 2 bits to 3, so a stated size may fit several omissions. */
  private Optional<Caveat> aboutPadding() {
    if (!reader.omitsToSize() || parts.part2().length().isEmpty()) {
      return Optional.empty();
    }
    List<Carrier<M>> omissions =
        CsiParts.fittingOmissions(parts.carrier(), parts.first(), parts.part2());
    if (omissions.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Caveat(
            Kind.OMISSION,
            "the last zeros of part 2 may only be padding; if the UE omitted more, "
                + choices(omissions)));
  }

  private String choices(List<Carrier<M>> omissions) {
    return omissions.stream()
        .map(
            each ->
                reader.setting(each) + " for " + Words.count(each.part2Size(parts.first()), "bit"))
        .collect(Collectors.joining(" or ", "set ", ""));
  }

  private Optional<Caveat> aboutOrder() {
    String others =
        reader.otherOrders(parts.part1(), parts.part2(), other -> !other.hasBitsOf(parts));
    if (others.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Caveat(
            Kind.OTHER_ORDER,
            "no order is given, and the report "
                + (parts.isPlausible() ? "also " : "")
                + "reads cleanly with "
                + others
                + ", with other fields"));
  }
}
