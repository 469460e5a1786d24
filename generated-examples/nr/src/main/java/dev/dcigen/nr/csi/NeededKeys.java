package dev.dcigen.nr.csi;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Makes a report only once it has every key, although part 2 is bound after each part 1. */
final class NeededKeys {
  private static final List<String> WITH_DEFAULTS =
      List.of("allowedRanks", "allowedRankCombinations", "beamCombinations", "resources");

  private NeededKeys() {}

  static CsiReport report(Function<Map<String, Object>, CsiConfig> binder) {
    return ImmutableCsiConfig.schema()
        .listingMissingKeys(more -> withPart2(CsiReport.of(bind(binder, more))));
  }

  /** A list that is not set reads as empty and resources as 1, and so they fail a requirement. */
  private static CsiConfig bind(
      Function<Map<String, Object>, CsiConfig> binder, Map<String, Object> more) {
    try {
      return binder.apply(more);
    } catch (ConfigException e) {
      String message = String.valueOf(e.getMessage());
      for (String key : WITH_DEFAULTS) {
        if (message.contains(key + " is missing")) {
          throw new ConfigException(Reason.MISSING_KEY, key, message);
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
