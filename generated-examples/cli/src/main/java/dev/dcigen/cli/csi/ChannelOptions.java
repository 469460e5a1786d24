package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.nr.csi.CsiChannel;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what else a channel carries, and what part 2 omits. */
public final class ChannelOptions {
  @Option(
      names = "--harq-ack",
      paramLabel = "N",
      description = "The number of HARQ-ACK bits ahead of the reports on PUCCH.")
  @Nullable String harqAck;

  @Option(names = "--sr", paramLabel = "N", description = "The number of SR bits after them.")
  @Nullable String sr;

  @Option(
      names = "--channel",
      paramLabel = "CHANNEL",
      description =
          "What carries the reports: pucch or pusch. The default is pusch if any is configured for it.")
  @Nullable String channel;

  @Option(
      names = "--omitted-levels",
      paramLabel = "N",
      description = "The priority levels that part 2 lacks: up to 2 for each report, and 1 more.")
  @Nullable Integer omittedLevels;

  @Option(
      names = "--omitted-sub-reports",
      paramLabel = "N",
      description = "How many sub-reports, the last first, also lack the next level.")
  @Nullable Integer omittedSubReports;

  private Map<String, Object> bitsInArguments = Map.of();

  /** Takes {@code harqAck=BITS} and {@code sr=BITS} from the arguments, and gives the others. */
  public Map<String, Object> takeBits(Map<String, Object> arguments) {
    Map<String, Object> fields = new LinkedHashMap<>(arguments);
    fields.keySet().removeAll(List.of(LeadingBits.HARQ_ACK, LeadingBits.SR));
    bitsInArguments = arguments;
    return fields;
  }

  /** Whether even a single report is one item of a channel. */
  boolean isShared(Line line) {
    boolean inLine =
        line.has(LeadingBits.sizeKey(LeadingBits.HARQ_ACK))
            || line.has(LeadingBits.sizeKey(LeadingBits.SR));
    return inLine || channel != null || harqAck(Line.NONE).isStated() || sr(Line.NONE).isStated();
  }

  LeadingBits harqAck(Line line) {
    return leading(LeadingBits.HARQ_ACK, "--harq-ack", harqAck, line);
  }

  LeadingBits sr(Line line) {
    return leading(LeadingBits.SR, "--sr", sr, line);
  }

  private LeadingBits leading(String key, String option, @Nullable String count, Line line) {
    LeadingBits inLine = LeadingBits.ofLine(key, line);
    return inLine.isStated()
        ? inLine
        : LeadingBits.ofOption(key, option, count, bitsInArguments.get(key));
  }

  Optional<CsiChannel> channel(Line line) {
    String name = line.text("channel", channel);
    if (name == null) {
      return Optional.empty();
    }
    for (CsiChannel known : CsiChannel.values()) {
      if (known.name().equalsIgnoreCase(name)) {
        return Optional.of(known);
      }
    }
    String refusal = "channel is " + Sentences.quote(name) + ", but must be pucch or pusch";
    if (line.has("channel")) {
      throw new DciException(Reason.OUT_OF_RANGE, "channel", refusal);
    }
    throw new UsageException("--" + refusal);
  }

  Optional<Omitted> omission(Line line) {
    Integer levels = line.count("omittedLevels", omittedLevels);
    Integer subReports = line.count("omittedSubReports", omittedSubReports);
    if (levels == null && subReports == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Omitted(
            Objects.requireNonNullElse(levels, 0), Objects.requireNonNullElse(subReports, 0)));
  }
}
