package dev.dcigen.inspect.internal.csi;

import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.BitString;
import java.util.List;

/** A report that is alone on its channel. */
public record OneReport(CsiReport report) implements Carrier<OneReport.Decoded> {
  /** A message with its meanings, which are worked out once. */
  public record Decoded(CsiMessage message, CsiInterpretation meaning) {}

  @Override
  public boolean hasTwoParts() {
    return report.hasTwoParts();
  }

  @Override
  public int part1Size() {
    return report.part1Size();
  }

  @Override
  public int part2Size(BitString part1) {
    return report.part2Size(report.decodePart1(part1));
  }

  @Override
  public int fieldBits(BitString part1) {
    return Extremes.fieldBits(report, report.decodePart1(part1));
  }

  @Override
  public int omittedLevels() {
    return report.config().omittedLevels();
  }

  @Override
  public int omittedSubReports() {
    return report.config().omittedSubReports();
  }

  @Override
  public List<Carrier<Decoded>> steps() {
    return report.omissions().stream().<Carrier<Decoded>>map(OneReport::new).toList();
  }

  @Override
  public Decoded decode(BitString part1, BitString part2) {
    CsiMessage message = report.decode(part1, part2);
    return new Decoded(message, CsiInterpretation.of(message));
  }

  @Override
  public List<Warning> warnings(Decoded decoded) {
    return decoded.meaning().warnings();
  }
}
