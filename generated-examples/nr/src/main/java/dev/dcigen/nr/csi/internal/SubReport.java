package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CodebookType;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.nr.csi.multitrp.ImmutableSubReportConfig;
import dev.dcigen.nr.csi.multitrp.SubReportConfig;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One sub-report, which is a Type I report with the keys of its sub-configuration (TS 38.212,
 * 6.3.1.1.2).
 *
 * @param index its place in subReports
 */
record SubReport(CsiConfig whole, int index) {

  private static final int MOST_RESOURCES = 8;

  static List<SubReport> all(CsiConfig config) {
    return IntStream.range(0, config.subReports().size())
        .mapToObj(index -> new SubReport(config, index))
        .toList();
  }

  /** The group of its fields. */
  String name() {
    return "subReport" + (index + 1);
  }

  /** The levels that it lacks. The last sub-report loses each level first (TS 38.214, 5.2.3). */
  int omittedLevels() {
    int later = whole.subReports().size() - 1 - index;
    return whole.omittedLevels() + (later < whole.omittedSubReports() ? 1 : 0);
  }

  /** Its configuration as a report of its own. */
  CsiConfig config(int omittedLevels) {
    Map<String, @Nullable Object> keys =
        new HashMap<>(ImmutableSubReportConfig.schema().toMap(own()));
    keys.put("subReports", null);
    keys.put("omittedSubReports", null);
    keys.put("omittedLevels", omittedLevels);
    return naming(
        () -> {
          // First, as another codebook would ask for its own keys.
          key("codebookType", SubReportConfig::codebookType, CsiConfig::codebookType)
              .ifPresent(SubReport::requireTypeI);
          requireRanks();
          return checked(ImmutableCsiConfig.schema().with(whole, keys));
        });
  }

  private SubReportConfig own() {
    return whole.subReports().get(index);
  }

  /** Its own value of a key, or else the report's. */
  private <T> Optional<T> key(
      String name, Function<SubReportConfig, T> ofOwn, Function<CsiConfig, T> ofWhole) {
    if (ImmutableSubReportConfig.schema().has(own(), name)) {
      return Optional.of(ofOwn.apply(own()));
    }
    boolean given = ImmutableCsiConfig.schema().has(whole, name);
    return given ? Optional.of(ofWhole.apply(whole)) : Optional.empty();
  }

  /** A list that is not set reads as empty, and would not be counted among the missing keys. */
  private void requireRanks() {
    boolean severalPorts = key("ports", SubReportConfig::ports, CsiConfig::ports).orElse(1) > 1;
    if (severalPorts && own().allowedRanks().isEmpty() && whole.allowedRanks().isEmpty()) {
      throw new ConfigException(Reason.MISSING_KEY, "allowedRanks", "allowedRanks is not set");
    }
  }

  private static CsiConfig checked(CsiConfig config) {
    int resources = config.resources();
    if (resources > MOST_RESOURCES) {
      throw notAllowed("resources", "is " + resources + ", but must be at most " + MOST_RESOURCES);
    }
    return config;
  }

  private static void requireTypeI(CodebookType type) {
    if (type != CodebookType.TYPE_I_SINGLE_PANEL && type != CodebookType.TYPE_I_MULTI_PANEL) {
      throw notAllowed("codebookType", "must be typeI-SinglePanel or typeI-MultiPanel");
    }
  }

  private static ConfigException notAllowed(String key, String rest) {
    return new ConfigException(
        Reason.NOT_ALLOWED, key, key + " " + rest + " (TS 38.214, 5.2.1.4.2)");
  }

  /** Runs a step on its configuration, so that a refusal says which sub-report it is about. */
  <T> T naming(Supplier<T> step) {
    try {
      return step.get();
    } catch (ConfigException e) {
      String entry = "subReports[" + index + "]";
      String subject =
          e.subject().map(key -> isOwnKey(key) ? entry + "." + key : key).orElse(entry);
      throw new ConfigException(e.reason(), subject, entry + ": " + e.getMessage());
    }
  }

  private static boolean isOwnKey(String name) {
    return ImmutableSubReportConfig.schema().keys().stream()
        .anyMatch(key -> key.name().equals(name));
  }
}
