package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Bwp;
import dev.dcigen.rrc.internal.map.Keys;
import dev.dcigen.runtime.ConfigException;
import java.util.OptionalInt;

/** The keys of a report's frequency granularity (TS 38.214, 5.2.1.4). */
final class SubbandMapper {
  private final Keys keys;
  private final Report report;
  private final Node frequency;

  SubbandMapper(Keys keys, Report report) {
    this.keys = keys;
    this.report = report;
    this.frequency = report.config().get("reportFreqConfiguration");
  }

  void map() {
    if (hasSubbandCqi() || hasSubbandPmi()) {
      subbands(hasSubbandPmi());
    }
  }

  /** An enhanced Type II report has no pmi-FormatIndicator, and always spans subbands. */
  void mapEnhanced(boolean twoPmiSubbands) {
    // The tables of Release 16 take the key, and pass over it.
    boolean takesKey = report.codebook().name().equals("codebookConfig-r16");
    if (hasSubbandPmi() && !takesKey) {
      keys.warn(
          frequency.get("pmi-FormatIndicator"),
          "pmi-FormatIndicator is passed over, as a UE does not expect it with this codebook (TS 38.214, 5.2.1.4).");
    }
    subbands(hasSubbandPmi() && takesKey);
    Node band = frequency.get("csi-ReportingBand");
    if (twoPmiSubbands && band.exists()) {
      OptionalInt id = OptionalInt.of(report.setting().require("bwp-Id").integer());
      narrowEdges(band, bits(band), report.measuredCell().downlink(id));
    }
  }

  private boolean hasSubbandCqi() {
    return frequency.get("cqi-FormatIndicator").is("subbandCQI")
        && report.quantity().endsWith("CQI");
  }

  private boolean hasSubbandPmi() {
    return frequency.get("pmi-FormatIndicator").is("subbandPMI")
        && report.quantity().contains("PMI");
  }

  private void subbands(boolean withPmi) {
    keys.flag("subbandPmi", frequency.get("pmi-FormatIndicator"), withPmi);
    keys.flag("subbandCqi", frequency.get("cqi-FormatIndicator"), hasSubbandCqi());
    keys.number("cqiBitsPerSubband", report.config().get("cqi-BitsPerSubband-r17"));
    Node band = frequency.get("csi-ReportingBand");
    if (band.exists()) {
      keys.put("subbands", bits(band).replace("0", "").length(), band);
    } else if (!report.query().overrides().containsKey("subbands")) {
      throw new ConfigException(
          frequency
              .or(report.config())
              .say(
                  "the report spans subbands, but has no csi-ReportingBand. Set the key subbands."),
          "subbands");
    }
  }

  private static String bits(Node band) {
    return band.item(0).bits(band.number());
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
    int subband =
        (size <= 72 ? 4 : size <= 144 ? 8 : 16) * report.config().require("subbandSize").number();
    boolean first = bits.endsWith("1") && start % subband >= subband / 2;
    boolean last = bits.startsWith("1") && 1 + (start + size - 1) % subband <= subband / 2;
    keys.put("narrowEdgeSubbands", (first ? 1 : 0) + (last ? 1 : 0), band);
  }
}
