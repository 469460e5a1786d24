package dev.dcigen.inspect.internal.choice;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A query with its names looked up.
 *
 * @param usualRnti whether nothing was said of the RNTI, so that the usual type stands in
 */
public record Request(
    Optional<String> format, RntiTypes rnti, boolean usualRnti, Optional<SearchSpace> searchSpace) {

  public static Request of(
      Optional<String> formatName,
      Optional<String> rntiName,
      Optional<SearchSpace> searchSpace,
      Names names) {
    Optional<RntiTypes> rnti = rntiName.map(names::rnti);
    Optional<String> format = formatName.map(names::name);
    return new Request(
        format,
        rnti.or(() -> format.map(names::usualRnti)).orElseGet(() -> RntiTypes.of(Rnti.C)),
        rnti.isEmpty(),
        searchSpace);
  }

  /** With what a log's line says. A log has DCIs of every RNTI type, so none is the usual one. */
  public Request andLogged(
      Optional<String> formatName, Optional<Rnti> type, OptionalInt value, Names names) {
    Optional<String> logged = formatName.map(names::name);
    if (format.isPresent() && logged.isPresent() && !format.equals(logged)) {
      throw contradiction("format " + logged.get(), "format " + format.get());
    }
    RntiTypes loggedRnti = rntiOf(type, value);
    RntiTypes both =
        usualRnti
            ? loggedRnti
            : rnti.and(loggedRnti).orElseThrow(() -> contradiction(loggedRnti, rnti));
    return new Request(format.or(() -> logged), both, false, searchSpace);
  }

  /** With every type in place of the usual one. */
  public Request withoutUsualRnti() {
    return usualRnti ? new Request(format, RntiTypes.ANY, false, searchSpace) : this;
  }

  /** With the RNTI's value beside its type. */
  public Request andValue(int value) {
    RntiTypes valued = RntiTypes.ofValue(BigInteger.valueOf(value));
    RntiTypes both = withoutUsualRnti().rnti.and(valued).orElse(null);
    if (both == null) {
      throw new DciException(Reason.MISMATCH, rnti.cannotBe(value));
    }
    return new Request(format, both, false, searchSpace);
  }

  private static RntiTypes rntiOf(Optional<Rnti> type, OptionalInt value) {
    RntiTypes named = type.map(RntiTypes::of).orElse(RntiTypes.ANY);
    if (value.isEmpty()) {
      return named;
    }
    RntiTypes valued = RntiTypes.ofValue(BigInteger.valueOf(value.getAsInt()));
    return valued.and(named).orElseThrow(() -> contradiction(valued, named));
  }

  private static DciException contradiction(Object logged, Object given) {
    return new DciException(
        Reason.MISMATCH, "the line has " + logged + ", but " + given + " is given");
  }

  boolean allows(SearchSpace space) {
    return searchSpace.isEmpty() || searchSpace.get() == space;
  }
}
