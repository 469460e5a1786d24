package dev.dcigen.nr.csi;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Makes a report only once it has every key, although part 2 is bound after each part 1. */
final class NeededKeys {
  private static final List<String> LISTS =
      List.of("allowedRanks", "allowedRankCombinations", "beamCombinations");

  private NeededKeys() {}

  static CsiReport report(Function<Map<String, Object>, CsiConfig> binder) {
    return ImmutableCsiConfig.schema()
        .listingMissingKeys(more -> withPart2(CsiReport.of(bind(binder, more))));
  }

  /** A list that is not set reads as empty, and so fails a requirement. */
  private static CsiConfig bind(
      Function<Map<String, Object>, CsiConfig> binder, Map<String, Object> more) {
    try {
      return binder.apply(more);
    } catch (ConfigException e) {
      String message = String.valueOf(e.getMessage());
      for (String list : LISTS) {
        if (message.contains(list + " is missing")) {
          throw new ConfigException(Reason.MISSING_KEY, list, message);
        }
      }
      throw e;
    }
  }

  private static CsiReport withPart2(CsiReport report) {
    try {
      int unused = report.part2Size(report.family().samplePart1(report.part1Codec()));
    } catch (DciException e) {
      // Any other refusal is of this part 1.
      if (e.reason() == Reason.MISSING_KEY) {
        throw e;
      }
    }
    return report;
  }
}
