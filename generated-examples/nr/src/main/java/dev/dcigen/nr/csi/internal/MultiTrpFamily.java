package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.nr.csi.internal.OneResource.Place;
import dev.dcigen.nr.csi.multitrp.Mode1Part1;
import dev.dcigen.nr.csi.multitrp.Mode1Part1Codec;
import dev.dcigen.nr.csi.multitrp.Mode1Part2Codec;
import dev.dcigen.nr.csi.multitrp.Mode2Part1;
import dev.dcigen.nr.csi.multitrp.Mode2Part1Codec;
import dev.dcigen.nr.csi.multitrp.Mode2Part2Codec;
import dev.dcigen.nr.csi.multitrp.PairRankFields;
import dev.dcigen.nr.csi.multitrp.WidebandPairReportCodec;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.internal.Functions;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reports on resource pairs, in modes 1 and 2. */
final class MultiTrpFamily implements Family {
  @Override
  public Codec<?> part1(CsiConfig config) {
    if (config.csiReportMode() == 2) {
      return Mode2Part1Codec.of(config);
    }
    return config.widebandPairOnPucch()
        ? WidebandPairReportCodec.of(config)
        : Mode1Part1Codec.of(config);
  }

  @Override
  public @Nullable Function<Message, Codec<?>> part2(CsiConfig config) {
    if (config.widebandPairOnPucch()) {
      return null;
    }
    return config.csiReportMode() == 2
        ? Family.following(Mode2Part1.class, Mode2Part2Codec.of(config))
        : Family.following(Mode1Part1.class, Mode1Part2Codec.of(config));
  }

  @Override
  public void interpret(CsiMessage message, Findings found) {
    CsiConfig config = message.report().config();
    PairRankFields start = (PairRankFields) message.part1();
    Map<String, Object> fields = message.fields();
    warnOfOpenCases(config, found);
    if (start.cri() < config.firstPairCri()) {
      OneResource only = single(config, 1, "", fields, found);
      found.rank = OptionalInt.of(only.rank());
      found.subbandCqi.addAll(only.subbandCqi());
      found.beams.addAll(only.beams());
      return;
    }
    pair(config, start, fields, found);
    int singles = config.csiReportMode() == 1 ? config.singleTrpReports() : 0;
    for (int report = 1; report <= singles; report++) {
      single(config, report, "single" + report, fields, found);
    }
  }

  /** What the text neither forbids nor provides for. */
  private static void warnOfOpenCases(CsiConfig config, Findings found) {
    if (config.resourcePairs() == 2 && config.pairsShare(1) && config.pairsShare(2)) {
      found.warn(
          Warning.Kind.UNEXPECTED,
          "cri",
          "counts two resource pairs, but the configuration gives both the same resources");
    }
    boolean onlyPairs = config.csiReportMode() == 2 && config.singleResources() == 0;
    if (onlyPairs && riIsWider(config)) {
      found.warn(
          Warning.Kind.UNEXPECTED,
          "padding",
          "is taken to have no bits, as no CRI names a single resource, but a UE may still pad"
              + " rankCombination to the width of ri, which is "
              + config.riBits()
              + " (TS 38.212, Table 6.3.1.1.2-9B)");
    }
  }

  private static boolean riIsWider(CsiConfig config) {
    return config.riBits() > Functions.ceilLog2(config.rankCombinations());
  }

  private static void pair(
      CsiConfig config, PairRankFields start, Map<String, Object> fields, Findings found) {
    int pair = start.cri() - config.firstPairCri();
    CommonFields.checkPadding(fields, found);
    CommonFields.readSubbandCqi(config, fields, found);
    int layers = 0;
    for (int group = 1; group <= 2; group++) {
      int rank = config.rankInPair(group, start.rankCombination());
      Place place = new MultiTrpResources(config).ofPair(pair, group);
      new OneResource.Reader("trp" + group, fields).read(seenBy(group, config), rank, place, found);
      layers += rank;
    }
    found.pair = OptionalInt.of(pair);
    found.rank = OptionalInt.of(layers);
  }

  private static OneResource single(
      CsiConfig config, int report, String name, Map<String, Object> fields, Findings found) {
    OneResource.Reader reader = new OneResource.Reader(name, fields);
    int cri = reader.number("cri");
    int group = config.groupOfSingle(report, cri);
    // The only single-TRP report counts through both groups.
    int entry = report == 1 && group == 2 ? cri - config.singleResourcesIn(1) : cri;
    boolean named =
        name.isEmpty() || found.inSet(name + ".cri", cri, config.choicesOfSingle(report));
    Place place = named ? new MultiTrpResources(config).ofSingle(group, entry) : Place.UNKNOWN;
    return reader.read(seenBy(group, config), config.rankOf(reader.number("ri")), place, found);
  }

  /** The configuration with a resource group's array in n1 and n2. */
  private static CsiConfig seenBy(int group, CsiConfig config) {
    return group == 2 && config.arraysDiffer()
        ? ImmutableCsiConfig.schema()
            .with(config, Map.of("n1", config.n1In(2), "n2", config.n2In(2)))
        : config;
  }
}
