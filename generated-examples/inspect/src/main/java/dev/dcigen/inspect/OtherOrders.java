package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.Shortlist;
import dev.dcigen.inspect.internal.choice.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The other ways to read the same text in which nothing looks wrong.
 *
 * @param readings one for each such order
 */
record OtherOrders(List<Candidate> readings) {
  /** Those that give other fields than the reading that was taken, if its order is a guess. */
  static OtherOrders beside(Candidate taken, Shortlist shortlist) {
    Radix radix = radix(taken);
    if (radix == Radix.BITS || taken.payload().isOrderKnown()) {
      return new OtherOrders(List.of());
    }
    List<Use> uses = shortlist.possible();
    if (shortlist.spare().contains(taken.use())) {
      uses.add(taken.use());
    }
    return find(
        taken.payload(),
        shortlist,
        uses,
        other ->
            // Decimal is never meant without saying so, unless the hex makes no sense.
            (radix(other) == radix || !taken.isPlausible())
                && !other.hasBitsOf(taken)
                && !other.hasFieldsOf(taken));
  }

  /** Those of a payload that is refused. {@code fits} has what it fits as it was read. */
  static OtherOrders inPlaceOf(Payload payload, List<Candidate> fits, Shortlist shortlist) {
    if (payload.isOrderKnown() && fits.stream().anyMatch(Candidate::isPlausible)) {
      return new OtherOrders(List.of());
    }
    List<Use> uses = shortlist.possible();
    uses.addAll(shortlist.spare());
    return find(payload, shortlist, uses, other -> fits.stream().noneMatch(other::hasBitsOf));
  }

  private static OtherOrders find(
      Payload payload, Shortlist shortlist, List<Use> uses, Predicate<Candidate> counts) {
    List<Candidate> readings = new ArrayList<>();
    for (Payload other : payload.otherReadings()) {
      new Trials(shortlist, other, uses)
          .fits.stream()
              .filter(fit -> fit.isPlausible() && counts.test(fit))
              .findFirst()
              .ifPresent(readings::add);
    }
    return new OtherOrders(readings);
  }

  private static Radix radix(Candidate reading) {
    return reading.payload().radix(reading.format().size());
  }

  /** Such as {@code order right or order lsb-first}. */
  String choices(Wording wording) {
    List<String> choices = new ArrayList<>();
    for (Candidate reading : readings) {
      choices.add(wording.order(reading.payload().order(), radix(reading)));
    }
    return String.join(" or ", choices);
  }
}
