package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.runtime.ConfigException;
import java.util.function.Supplier;

/** The keys of a report's frequency granularity (TS 38.214, 5.2.1.4). */
final class SubbandMapper {
  private final Keys keys;
  private final Node report;

  SubbandMapper(Keys keys, Node report) {
    this.keys = keys;
    this.report = report;
  }

  /** Maps them; {@code countGiven} says whether the user has set the number of subbands. */
  void map(String quantity, boolean countGiven, Supplier<Bwp> measuredPart) {
    Node frequency = report.get("reportFreqConfiguration");
    Node cqi = frequency.get("cqi-FormatIndicator");
    Node pmi = frequency.get("pmi-FormatIndicator");
    // An enhanced Type II report has no pmi-FormatIndicator, and always spans subbands.
    Node enhanced = report.get("codebookConfig-r16");
    boolean subbandCqi = cqi.is("subbandCQI") && quantity.endsWith("CQI");
    boolean subbandPmi = pmi.is("subbandPMI") && quantity.contains("PMI");
    if (!subbandCqi && !subbandPmi && !enhanced.exists()) {
      return;
    }
    keys.flag("subbandPmi", pmi, subbandPmi);
    keys.flag("subbandCqi", cqi, subbandCqi);
    keys.number("cqiBitsPerSubband", report.get("cqi-BitsPerSubband-r17"));
    Node band = frequency.get("csi-ReportingBand");
    if (band.exists()) {
      String bits = band.item(0).bits(band.number());
      keys.put("subbands", bits.replace("0", "").length(), band);
      if (enhanced.find("numberOfPMI-SubbandsPerCQI-Subband-r16").is("2")) {
        narrowEdges(band, bits, measuredPart.get());
      }
    } else if (!countGiven) {
      throw new ConfigException(
          frequency
              .or(report)
              .say(
                  "the report spans subbands, but has no csi-ReportingBand. Set the key subbands."),
          "subbands");
    }
  }

  /**
   * The reported edges with one precoding matrix (5.2.2.2.5). The last bit is the lowest subband.
   */
  private void narrowEdges(Node band, String bits, Bwp part) {
    if (!part.common().exists() || !part.carrier().exists()) {
      return;
    }
    Node location = Bwp.location(part.common());
    int size = Bwp.size(location);
    int start = part.carrier().require("offsetToCarrier").integer(0, 2199) + Bwp.start(location);
    // Table 5.2.1.4-2
    int subband = (size <= 72 ? 4 : size <= 144 ? 8 : 16) * report.require("subbandSize").number();
    boolean first = bits.endsWith("1") && start % subband >= subband / 2;
    boolean last = bits.startsWith("1") && 1 + (start + size - 1) % subband <= subband / 2;
    keys.put("narrowEdgeSubbands", (first ? 1 : 0) + (last ? 1 : 0), band);
  }
}
