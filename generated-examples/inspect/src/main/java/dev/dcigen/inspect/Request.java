package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.RntiTypes;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A query with its names looked up.
 *
 * @param usualRnti whether nothing was said of the RNTI, so that the usual type stands in
 */
record Request(
    Optional<String> format, RntiTypes rnti, boolean usualRnti, Optional<SearchSpace> searchSpace) {

  static Request of(Query query, Catalog catalog) {
    Optional<RntiTypes> rnti = query.rnti().map(catalog::rnti);
    Optional<String> format = query.format().map(catalog::name);
    return new Request(
        format,
        rnti.orElseGet(() -> RntiTypes.of(format.map(catalog::usualRnti).orElse(Rnti.C))),
        rnti.isEmpty(),
        query.searchSpace());
  }

  /** With what a log's line says. A log has DCIs of every RNTI type, so none is the usual one. */
  Request and(LoggedDci line, Catalog catalog) {
    Optional<String> logged = line.format().map(catalog::name);
    if (format.isPresent() && logged.isPresent() && !format.equals(logged)) {
      throw contradiction("format " + logged.get(), "format " + format.get());
    }
    RntiTypes loggedRnti = rntiOf(line);
    RntiTypes both =
        usualRnti
            ? loggedRnti
            : rnti.and(loggedRnti).orElseThrow(() -> contradiction(loggedRnti, rnti));
    return new Request(format.or(() -> logged), both, false, searchSpace);
  }

  private static RntiTypes rntiOf(LoggedDci line) {
    RntiTypes named = line.rnti().map(RntiTypes::of).orElse(RntiTypes.ANY);
    if (line.rntiValue().isEmpty()) {
      return named;
    }
    RntiTypes valued = RntiTypes.ofValue(BigInteger.valueOf(line.rntiValue().getAsInt()));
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
