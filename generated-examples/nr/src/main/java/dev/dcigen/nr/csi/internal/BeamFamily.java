package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.BeamReport;
import dev.dcigen.nr.csi.BeamReportCodec;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.runtime.Codec;

/** Reports of L1-RSRP and L1-SINR. */
final class BeamFamily implements Family {
  @Override
  public Codec<?> part1(CsiConfig config) {
    return BeamReportCodec.of(config);
  }

  @Override
  public void interpret(CsiMessage message, Findings found) {
    CsiConfig config = message.report().config();
    BeamReport report = (BeamReport) message.part1();
    Measurements measurements =
        config.reportsRsrp()
            ? Measurements.ofRsrp(report.rsrp(), report::differentialRsrp, found)
            : Measurements.ofSinr(report.sinr(), report::differentialSinr, found);
    for (int k = 0; k < config.reportedResources(); k++) {
      if (config.repetition() && !config.reportsSsbri()) {
        measurements.addUnnamed(k);
      } else {
        measurements.addDistinct(k, report.resourceIndicators(k), config.resources());
      }
    }
  }
}
