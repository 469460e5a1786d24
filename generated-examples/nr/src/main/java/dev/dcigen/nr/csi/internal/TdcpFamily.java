package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.beam.Correlation;
import dev.dcigen.nr.csi.beam.TdcpReport;
import dev.dcigen.nr.csi.beam.TdcpReportCodec;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.Codec;
import java.util.OptionalDouble;

/** Reports of time-domain channel properties (TS 38.214, 5.2.1.4.5). */
final class TdcpFamily implements Family {
  private static final int CODEPOINTS = 16;

  private record AtDelay(double amplitude, OptionalDouble degrees) implements Correlation {}

  @Override
  public Codec<?> part1(CsiConfig config) {
    return TdcpReportCodec.of(config);
  }

  @Override
  public void interpret(CsiMessage message, Findings found) {
    CsiConfig config = message.report().config();
    TdcpReport report = (TdcpReport) message.part1();
    if (config.phaseReporting() && !config.reportsPhases()) {
      found.warn(
          Warning.Kind.UNEXPECTED,
          "phases",
          "has no bits though phaseReporting is set, as there is only one delay (TS 38.214, 5.2.1.4.5)");
    }
    for (int delay = 0; delay < config.delays(); delay++) {
      // Table 5.2.1.4.5-1 rises from 1/256 by factors of the square root of 2.
      double loss = Math.pow(2, (report.amplitudes(delay) - CODEPOINTS) / 2.0);
      OptionalDouble degrees =
          config.reportsPhases()
              ? OptionalDouble.of(360.0 * report.phases(delay) / CODEPOINTS)
              : OptionalDouble.empty();
      found.correlations.add(new AtDelay(1 - loss, degrees));
    }
  }
}
