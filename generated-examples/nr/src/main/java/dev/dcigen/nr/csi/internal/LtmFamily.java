package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.beam.LtmReport;
import dev.dcigen.nr.csi.beam.LtmReportCodec;
import dev.dcigen.runtime.Codec;

/** Reports of L1-RSRP for L1/L2-triggered mobility. */
final class LtmFamily implements Family {
  @Override
  public Codec<?> part1(CsiConfig config) {
    return LtmReportCodec.of(config);
  }

  @Override
  public void interpret(CsiMessage message, Findings found) {
    CsiConfig config = message.report().config();
    LtmReport report = (LtmReport) message.part1();
    Measurements measurements = Measurements.ofRsrp(report.rsrp(), report::differentialRsrp, found);
    for (int k = 0; k < config.reportedCells() * config.reportedResources(); k++) {
      measurements.addDistinct(k, report.resourceIndicators(k), config.resources());
    }
  }
}
