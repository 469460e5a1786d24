package dev.dcigen.fuzz;

import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.Caveat;
import dev.dcigen.inspect.CsiInspection;
import dev.dcigen.inspect.CsiInspector;
import dev.dcigen.inspect.Payload;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a shortened CSI part 2 as hex. Reading it as a whole one must be refused or doubted. */
public final class CsiReports {
  private static final List<CsiReport> REPORTS =
      List.of(
          report("pucch", "typeI-SinglePanel", Map.of("codebookMode", 1)),
          report("pusch", "typeI-SinglePanel", Map.of("codebookMode", 2)),
          report("pusch", "typeII", Map.of("beams", 2, "phaseAlphabetSize", 4)),
          report(
              "pusch", "typeII-r16", Map.of("paramCombination", 1, "pmiSubbandsPerCqiSubband", 1)));

  private static final List<BitOrder> ORDERS = List.of(BitOrder.values());

  private CsiReports() {}

  private static CsiReport report(String channel, String codebook, Map<String, Object> more) {
    Map<String, Object> keys = new HashMap<>(more);
    keys.putAll(Map.of("channel", channel, "codebookType", codebook, "ports", 4, "n1", 2, "n2", 1));
    keys.putAll(Map.of("reportQuantity", "cri-RI-PMI-CQI", "allowedRanks", List.of(1, 2)));
    keys.putAll(Map.of("subbands", 4, "subbandPmi", true));
    return CsiReport.of(ImmutableCsiConfig.schema().bind(keys));
  }

  /** Jazzer's entry point. Three bytes choose report, omission and order; the rest are the bits. */
  public static void fuzzerTestOneInput(byte[] input) {
    byte[] bytes = Arrays.copyOf(input, 128);
    CsiReport report = REPORTS.get(Math.floorMod(bytes[0], REPORTS.size()));
    CsiReport shortened = report.omitting(1 + Math.floorMod(bytes[1], 2));
    BitOrder order = ORDERS.get(Math.floorMod(bytes[2], ORDERS.size()));
    BitString part1 = BitString.fromBytes(bytes, 3, report.part1Size());
    CsiInspection read;
    CsiMessage sent;
    try {
      int size = shortened.part2Size(shortened.decodePart1(part1));
      sent = shortened.decode(part1, BitString.fromBytes(bytes, 8, size));
      Payload part2 = Payload.parse(order.hex(sent.part2Bits()), order);
      read = CsiInspector.of(report).decode(Payload.of(part1), part2);
    } catch (DciException refused) {
      return;
    }
    boolean doubted = read.warnings().stream().anyMatch(w -> w.kind() == Caveat.Kind.OMISSION);
    if (!doubted
        && !sent.fields().containsKey("part2Padding")
        && !read.message().fields().equals(sent.fields())) {
      throw new AssertionError(sent + " in order " + order + " is read as " + read);
    }
  }
}
