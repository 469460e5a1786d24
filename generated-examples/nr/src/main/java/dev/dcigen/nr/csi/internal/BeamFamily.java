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
    Measurements.read(message.report().config(), (BeamReport) message.part1(), found);
  }
}
