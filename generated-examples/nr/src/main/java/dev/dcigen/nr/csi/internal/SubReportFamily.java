package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.RankFields;
import dev.dcigen.nr.csi.internal.OneResource.Place;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.JoinedCodec;
import dev.dcigen.runtime.JoinedMessage;
import dev.dcigen.runtime.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reports that consist of sub-reports, each of which has the tables of Type I. */
final class SubReportFamily implements Family {
  /** One after the other, each with its own padding (TS 38.212, Tables 6.3.1.1.2-12 and -13). */
  @Override
  public Codec<?> part1(CsiConfig config) {
    JoinedCodec.Joiner joiner =
        inTwoParts(config).isEmpty()
            ? JoinedCodec.joining("CSI report", "Tables 6.3.1.1.2-7 and -12", config)
            : JoinedCodec.joining("CSI part 1", "Tables 6.3.1.1.2-9/13 and 6.3.2.1.2-3/6", config);
    for (SubReport sub : SubReport.all(config)) {
      CsiConfig own = sub.config(0);
      joiner.add(sub.name(), sub.naming(() -> new TypeIFamily().part1(own)));
    }
    return joiner.join();
  }

  @Override
  public @Nullable Function<Message, Codec<?>> part2(CsiConfig config) {
    List<SubReport> inTwoParts = inTwoParts(config);
    return inTwoParts.isEmpty() ? null : new SubReportsPart2(config, inTwoParts);
  }

  /** One of a single port may be wideband beside others, and then has no bits for a part 2. */
  private static List<SubReport> inTwoParts(CsiConfig config) {
    return SubReport.all(config).stream().filter(SubReportFamily::hasTwoParts).toList();
  }

  private static boolean hasTwoParts(SubReport sub) {
    CsiConfig own = sub.config(0);
    return !sub.naming(own::widebandOnPucch);
  }

  @Override
  public void interpret(CsiMessage message, Findings found) {
    Map<String, Object> fields = message.fields();
    ((JoinedMessage) message.part1())
        .members()
        .forEach((name, part1) -> read(name, part1, fields, found));
    CommonFields.checkPadding(fields, found);
  }

  private static void read(String name, Message part1, Map<String, Object> fields, Findings found) {
    CsiConfig config = (CsiConfig) part1.codec().config();
    RankFields start = (RankFields) part1;
    // The text limits the ports of the whole set, and says nothing of a sub-configuration's.
    if (config.ports() > config.mostPorts(config.resources())) {
      found.warn(
          Warning.Kind.UNEXPECTED,
          name + ".cri",
          "chooses among "
              + config.resources()
              + " resources of "
              + config.ports()
              + " ports, but a set of so many has at most "
              + config.mostPorts(config.resources())
              + " ports (TS 38.214, 5.2.1.4.2)");
    }
    boolean named =
        !config.repetition() && found.inSet(name + ".cri", start.cri(), config.resources());
    Place place = named ? new Place(OptionalInt.of(start.cri()), Optional.empty()) : Place.UNKNOWN;
    new OneResource.Reader(name, fields).read(config, config.rankOf(start.ri()), place, found);
  }
}
