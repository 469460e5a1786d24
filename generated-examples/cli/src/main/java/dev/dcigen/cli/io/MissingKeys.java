package dev.dcigen.cli.io;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigKey;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Says how to give the keys that a refusal lacks, and which RRC message has them. */
final class MissingKeys {
  private static final String COMMON_BANDWIDTH = "downlink.initialBwpSize";
  private static final String OR_CORESET_0 = " --coreset0 N if the cell has a CORESET 0";

  /** Messages of TS 38.331, and the keys without a default that they give. */
  private record Source(String messages, String keys) {}

  private static final List<Source> SOURCES =
      List.of(
          new Source("the MIB and SIB1", "coreset0Size"),
          new Source("SIB1", "\\w*link\\.(\\w+BwpSize|subcarrierSpacing|rbSets)|format2_7\\..*"),
          new Source(
              "the RRCSetup or an RRCReconfiguration",
              "\\w*link\\..*(maxRank|codebookSubset)|format2_[0-6].*|format3_0.*|sidelink\\..*"),
          new Source(
              "the message with csi-MeasConfig",
              ImmutableCsiConfig.schema().keys().stream()
                  .map(ConfigKey::name)
                  .collect(Collectors.joining("|"))));

  private MissingKeys() {}

  static String advise(ConfigException refusal) {
    String message = String.valueOf(refusal.getMessage());
    List<String> keys = new ArrayList<>(refusal.missingKeys());
    keys.addAll(refusal.possiblyMissingKeys());
    if (keys.size() > 1) {
      return message
          + "\nGive each in the configuration, or as in --set "
          + keys.get(0)
          + "=VALUE"
          + (keys.contains(COMMON_BANDWIDTH)
              ? ". In place of " + COMMON_BANDWIDTH + ", give" + OR_CORESET_0
              : "")
          + "."
          + sources(keys, message);
    }
    if (keys.isEmpty() || message.contains(" --") || message.contains("; give ")) {
      return message;
    }
    String source = sources(keys, message);
    return Words.unfinished(message)
        + "; give it with "
        + Sentences.option(keys.get(0))
        + " or in the configuration"
        + (keys.contains(COMMON_BANDWIDTH) ? ", or give" + OR_CORESET_0 : "")
        + (source.isEmpty() ? "" : "." + source);
  }

  /** A line for each message that has some of the keys. */
  private static String sources(List<String> keys, String message) {
    List<String> open = new ArrayList<>(keys);
    // Where dumps fail to tell a key, the refusal already says why.
    open.removeIf(key -> key.equals(keys.get(0)) && !message.contains(key + " is "));
    StringBuilder lines = new StringBuilder();
    for (Source source : SOURCES) {
      List<String> given = open.stream().filter(key -> key.matches(source.keys())).toList();
      if (!given.isEmpty()) {
        lines
            .append("\nA dump of ")
            .append(source.messages())
            .append(" in --config gives ")
            .append(given.equals(keys) && keys.size() > 1 ? "them all" : String.join(", ", given))
            .append('.');
      }
    }
    return lines.toString();
  }
}
