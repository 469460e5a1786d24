package dev.dcigen.benchmarks.simulation;

import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.PdcchDecoder;
import dev.dcigen.coding.PdcchEncoder;
import dev.dcigen.coding.PdcchResult;
import dev.dcigen.runtime.BitString;
import java.util.ArrayList;
import java.util.List;

/** The block error rates of one code and list size, with a known RNTI. */
record Curve(int listSize, List<Point> points) {
  /** The block error rate at which decoders are compared. */
  static final double TARGET = 0.05;

  /** A block error rate at an Es/N0. */
  record Point(double decibels, double rate) {}

  /** Every list size gets the same blocks and noise. */
  static Curve simulate(Scenario scenario, int listSize, int blocks) {
    PdcchCode code = scenario.code();
    PdcchEncoder encoder = code.newEncoder();
    PdcchDecoder decoder = code.newDecoder(listSize).rnti(Channel.RNTI);
    PdcchResult result = decoder.newResult();
    Channel channel = new Channel();
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= 2 * Scenario.SPAN; step++) {
      double decibels = scenario.lowest() + step / 2.0;
      int errors = 0;
      for (int i = 0; i < blocks; i++) {
        BitString payload = channel.payload(code.size());
        decoder.decode(channel.send(encoder.encode(payload, Channel.RNTI), decibels), 0, result);
        errors += (result.crcOk() && result.payload().equals(payload)) ? 0 : 1;
      }
      points.add(new Point(decibels, (double) errors / blocks));
    }
    return new Curve(listSize, points);
  }

  /** The Es/N0 at {@link #TARGET}, interpolated on the rate's logarithm. */
  double threshold() {
    for (int i = 1; i < points.size(); i++) {
      Point above = points.get(i - 1);
      Point below = points.get(i);
      if (above.rate >= TARGET && below.rate < TARGET) {
        double share = Math.log(above.rate / TARGET) / Math.log(above.rate / below.rate);
        return above.decibels + share * (below.decibels - above.decibels);
      }
    }
    throw new IllegalStateException("the curve does not cross " + TARGET + ": " + points);
  }
}
