package dev.dcigen.nr.csi;

import dev.dcigen.nr.csi.multitrp.RankCombination;
import dev.dcigen.nr.csi.multitrp.ResourceGroup;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws reports and their bits. What the specification forbids is drawn again. */
final class RandomReports {
  private static final int ATTEMPTS = 2000;
  // N1 and N2 of Table 5.2.2.2.1-2, and with Ng of Table 5.2.2.2.2-1 (TS 38.214).
  private static final int[][] ARRAYS = {
    {2, 1}, {2, 2}, {4, 1}, {3, 2}, {6, 1}, {4, 2}, {8, 1}, {4, 3}, {6, 2}, {12, 1}, {4, 4}, {8, 2},
    {16, 1}
  };
  private static final int[][] PANELS = {
    {2, 1, 2}, {4, 1, 2}, {2, 1, 4}, {2, 2, 2}, {8, 1, 2}, {4, 1, 4}, {4, 2, 2}, {2, 2, 4}
  };

  private final Random random;

  RandomReports(long seed) {
    random = new Random(seed);
  }

  /** A report of a codebook, or of one of the other kinds that {@link CsiRoundTripTest} lists. */
  CsiReport report(String kind) {
    return allowed(kind, () -> CsiReport.of(ImmutableCsiConfig.schema().bind(keys(kind))));
  }

  /** Random bits for both parts, with nothing omitted. */
  CsiMessage message(CsiReport report) {
    Message part1 = allowed(report, () -> report.decodePart1(bits(report.part1Size())));
    return report.decode(part1, bits(report.part2Size(part1)));
  }

  private static <T> T allowed(Object subject, Supplier<T> draw) {
    DciException last = null;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        return draw.get();
      } catch (DciException e) {
        if (e.reason() != Reason.NOT_ALLOWED) {
          throw e;
        }
        last = e;
      }
    }
    throw new AssertionError("Every draw for " + subject + " was refused", last);
  }

  private Map<String, Object> keys(String kind) {
    Map<String, Object> keys = new HashMap<>();
    keys.put("channel", pick("pucch", "pusch"));
    switch (kind) {
      case "beams" ->
          beams(keys, pick("cri", "ssb-Index") + pick("-RSRP", "-SINR") + pick("", "-Index"));
      case "groups" -> {
        beams(keys, pick("cri-RSRP", "ssb-Index-RSRP"));
        keys.put("reportedGroups", between(1, 4));
        keys.put("secondSetResources", between(1, 64));
        keys.put("secondSetRepetition", between(0, 3) == 0);
      }
      case "ltm" -> {
        beams(keys, "ssb-Index-RSRP");
        keys.putAll(Map.of("reportedCells", between(1, 4), "resources", between(1, 512)));
      }
      case "tdcp" ->
          keys.putAll(
              Map.of("reportQuantity", "tdcp", "delays", between(1, 4), "phaseReporting", flag()));
      case "pair", "mode1", "mode2" -> multiTrp(keys, kind);
      case "subReports" -> {
        band(keys, "typeI-SinglePanel");
        keys.put("subReports", Stream.generate(this::singlePanel).limit(between(1, 4)).toList());
      }
      case "typeI-SinglePanel" -> {
        band(keys, kind);
        keys.putAll(singlePanel());
      }
      case "typeI-MultiPanel" -> {
        band(keys, kind);
        keys.putAll(array(pick(PANELS), 4));
      }
      default -> typeII(keys, kind);
    }
    return keys;
  }

  private void beams(Map<String, Object> keys, String quantity) {
    keys.put("reportQuantity", quantity);
    keys.put("resources", between(1, 64));
    keys.put("reportedResources", between(1, 4));
    keys.put("repetition", between(0, 3) == 0);
  }

  private void band(Map<String, Object> keys, String codebook) {
    keys.put("codebookType", codebook);
    keys.put("reportQuantity", pick("cri-RI-PMI-CQI", "cri-RI-LI-PMI-CQI"));
    keys.put("subbands", between(2, 19));
    keys.put("subbandPmi", flag());
    keys.put("subbandCqi", flag());
    keys.put("cqiBitsPerSubband", pick(2, 4));
  }

  private Map<String, Object> singlePanel() {
    Map<String, Object> keys = array(pick(ARRAYS), 8);
    int ports = (int) keys.get("ports");
    // 5.2.1.4.2 allows a wide array fewer resources.
    keys.put("resources", between(1, ports <= 8 ? 8 : 32 / ports));
    return keys;
  }

  private Map<String, Object> array(int[] shape, int highestRank) {
    Map<String, Object> keys = new HashMap<>(Map.of("n1", shape[0], "n2", shape[1]));
    int ports = 2 * IntStream.of(shape).reduce(1, Math::multiplyExact);
    keys.put("ports", ports);
    if (shape.length > 2) {
      keys.put("panels", shape[2]);
    }
    keys.put("codebookMode", between(1, 2));
    keys.put("allowedRanks", some(upTo(Math.min(ports, highestRank))));
    return keys;
  }

  private void multiTrp(Map<String, Object> keys, String kind) {
    band(keys, "typeI-SinglePanel");
    keys.putAll(singlePanel());
    keys.put("csiReportMode", kind.equals("mode2") ? 2 : 1);
    if (!kind.equals("mode2")) {
      keys.put("singleTrpReports", kind.equals("pair") ? 0 : between(1, 2));
    }
    keys.put("group1Resources", between(1, Math.max(1, (int) keys.get("resources") - 1)));
    keys.put("resourcePairs", between(1, 2));
    if (keys.get("resourcePairs").equals(2) && flag()) {
      keys.put("sharedPairResource", pick(ResourceGroup.values()));
    }
    keys.put("sharedCmr", flag());
    keys.put("allowedRankCombinations", some(List.of(RankCombination.values())));
  }

  private void typeII(Map<String, Object> keys, String codebook) {
    band(keys, codebook);
    keys.putAll(array(pick(ARRAYS), pick(2, 4)));
    keys.put("portSelectionSamplingSize", between(1, 2));
    if (!codebook.contains("-r1")) {
      keys.putAll(
          Map.of(
              "beams", between(2, 4), "phaseAlphabetSize", pick(4, 8), "subbandAmplitude", flag()));
      return;
    }
    keys.putAll(Map.of("channel", "pusch", "reportQuantity", "cri-RI-PMI-CQI"));
    keys.put("paramCombination", between(1, codebook.equals("typeII-Doppler-r18") ? 9 : 8));
    keys.put("pmiSubbandsPerCqiSubband", between(1, 2));
    keys.put("narrowEdgeSubbands", between(0, 2));
    keys.put("valueOfN", pick(2, 4));
    if (codebook.contains("CJT")) {
      keys.put("resources", between(1, 4));
      keys.put("beamCombinations", Stream.generate(() -> between(1, 8)).limit(pick(1, 2)).toList());
      keys.put("restrictedCmrSelection", flag());
      keys.put("numberOfO3", pick(1, 4));
    } else if (codebook.contains("Doppler")) {
      boolean ports = codebook.contains("Port");
      keys.put("resources", pick(1, 4, 8, 12));
      keys.put("vectorLengthDd", ports ? 1 : 1 << between(0, 3));
      keys.put("timeDomainCqis", ports ? 1 : between(1, 2));
    }
  }

  private static List<Integer> upTo(int last) {
    return IntStream.rangeClosed(1, last).boxed().toList();
  }

  /** One or more of these, in order. */
  private <T> List<T> some(List<T> all) {
    int chosen = between(1, (1 << all.size()) - 1);
    return all.stream().filter(one -> (chosen >> all.indexOf(one) & 1) == 1).toList();
  }

  BitString bits(int length) {
    return BitString.parse(
        random.ints(length, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining()));
  }

  int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  private boolean flag() {
    return random.nextBoolean();
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
