package dev.dcigen.fuzz;

import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.Caveat;
import dev.dcigen.inspect.CsiInspection;
import dev.dcigen.inspect.CsiInspector;
import dev.dcigen.inspect.Payload;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads any bits as a CSI report of any kind, which must have a meaning and come back from its
 * fields. A shortened part 2 in hex that is read as a whole one must be refused or doubted.
 */
public final class CsiReports {
  private static final String PMI = "reportQuantity=cri-RI-PMI-CQI subbands=4 subbandPmi=true ";
  private static final String ARRAY = PMI + "channel=pusch ports=4 n1=2 n2=1 allowedRanks=1,2 ";
  private static final String TYPE_I = ARRAY + "codebookType=typeI-SinglePanel codebookMode=1 ";
  private static final String PAIRS =
      TYPE_I + "resources=5 group1Resources=2 resourcePairs=1 allowedRankCombinations=1-1,2-1,2-2 ";
  private static final String ENHANCED =
      ARRAY + "ports=8 n1=4 subbandPmi=false paramCombination=1 pmiSubbandsPerCqiSubband=1 ";
  private static final String CJT = ENHANCED + "resources=3 codebookMode=1 numberOfO3=4 ";

  private static final List<CsiReport> REPORTS =
      Stream.of(
              TYPE_I + "channel=pucch",
              TYPE_I + "codebookMode=2",
              ARRAY + "codebookType=typeII beams=2 phaseAlphabetSize=4",
              ENHANCED + "codebookType=typeII-r16",
              ENHANCED + "codebookType=typeII-PortSelection-r17 paramCombination=5 valueOfN=4",
              CJT + "codebookType=typeII-CJT-r18 beamCombinations=1,2",
              CJT + "codebookType=typeII-CJT-PortSelection-r18 beamCombinations=1",
              ENHANCED
                  + "codebookType=typeII-Doppler-r18 vectorLengthDd=4 timeDomainCqis=2 subbandCqi=true",
              ENHANCED + "codebookType=typeII-Doppler-PortSelection-r18 vectorLengthDd=1",
              PAIRS + "csiReportMode=1 singleTrpReports=0 channel=pucch subbandPmi=false",
              PAIRS + "csiReportMode=1 singleTrpReports=2",
              PAIRS + "csiReportMode=2 channel=pucch",
              TYPE_I + "subReports[0].ports=4 subReports[1].ports=2",
              "reportQuantity=cri-SINR-Index resources=5 reportedResources=3",
              "reportQuantity=cri-RSRP resources=1 secondSetResources=5 reportedGroups=3",
              "reportQuantity=ssb-Index-RSRP resources=70 reportedCells=3 reportedResources=2",
              "reportQuantity=tdcp delays=3 phaseReporting=true")
          .map(CsiReports::report)
          .toList();

  private static final List<BitOrder> ORDERS = List.of(BitOrder.values());

  private CsiReports() {}

  /** A later key overrides an earlier one. */
  private static CsiReport report(String words) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (String word : words.split(" ", -1)) {
      String[] pair = word.split("=", -1);
      keys.put(pair[0], pair[1]);
    }
    return CsiReport.of(ImmutableCsiConfig.schema().bind(keys));
  }

  /** Jazzer's entry point. Three bytes choose report, omission and order; the rest are the bits. */
  public static void fuzzerTestOneInput(byte[] input) {
    byte[] bytes = Arrays.copyOf(input, 256);
    CsiReport report = pick(REPORTS, bytes[0]);
    CsiReport shortened = pick(report.omissions(), bytes[1]);
    Message part1;
    try {
      part1 = shortened.decodePart1(BitString.fromBytes(bytes, 3, report.part1Size()));
    } catch (DciException refused) {
      return;
    }
    CsiMessage sent =
        shortened.decode(part1, BitString.fromBytes(bytes, 16, shortened.part2Size(part1)));
    if (CsiInterpretation.of(sent).toString().isEmpty()
        || !shortened.encode(sent.fields()).equals(sent)) {
      throw new AssertionError(sent + " of " + shortened + " has no meaning or does not come back");
    }
    if (sent.part2().isPresent()) {
      readAsWhole(report, sent, pick(ORDERS, bytes[2]));
    }
  }

  private static void readAsWhole(CsiReport report, CsiMessage sent, BitOrder order) {
    CsiInspection read;
    try {
      Payload part2 = Payload.parse(order.hex(sent.part2Bits()), order);
      read = CsiInspector.of(report).decode(Payload.of(sent.part1Bits()), part2);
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

  private static <T> T pick(List<T> choices, byte choice) {
    return choices.get(Math.floorMod(choice, choices.size()));
  }
}
