package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.beam.BeamGroupReport;
import dev.dcigen.nr.csi.beam.BeamGroupReportCodec;
import dev.dcigen.runtime.Codec;

/** Group-based reports of L1-RSRP. */
final class BeamGroupFamily implements Family {
  @Override
  public Codec<?> part1(CsiConfig config) {
    return BeamGroupReportCodec.of(config);
  }

  @Override
  public void interpret(CsiMessage message, Findings found) {
    CsiConfig config = message.report().config();
    BeamGroupReport report = (BeamGroupReport) message.part1();
    Measurements measurements = Measurements.ofRsrp(report.rsrp(), report::differentialRsrp, found);
    for (int k = 0; k < 2 * config.reportedGroups(); k++) {
      int set = (report.resourceSetIndicator() + k) % 2;
      found.resourceSets.add(set);
      if (config.lacksCri(set)) {
        measurements.addUnnamed(k);
      } else {
        // A resource may be in several groups.
        measurements.add(k, report.resourceIndicators(k), config.resourcesOf(set));
      }
    }
  }
}
