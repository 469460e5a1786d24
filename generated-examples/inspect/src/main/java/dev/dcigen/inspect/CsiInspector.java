package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.csi.Carrier;
import dev.dcigen.inspect.internal.csi.OneReport;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;

/**
 * Decodes the parts of a CSI report as people write them, as {@code dci csi decode} does. It is
 * immutable and safe to share between threads.
 *
 * <pre>{@code
 * CsiInspector inspector = CsiInspector.of(CsiReport.of(config));
 * CsiInspection csi = inspector.decode(Payload.parse("11001"), Payload.parse("0xbc").withSize(8));
 * }</pre>
 *
 * <p>A short part of the wrong length could pass for hex, so text of only 0s and 1s is bits unless
 * its order is given.
 */
public final class CsiInspector {
  private final CsiReport report;
  private final Wording wording;

  private CsiInspector(CsiReport report, Wording wording) {
    this.report = report;
    this.wording = wording;
  }

  /** An inspector of this report. */
  public static CsiInspector of(CsiReport report) {
    return new CsiInspector(report, Wording.PLAIN);
  }

  /** The same, with warnings and refusals worded for the program's own options. */
  public CsiInspector withWording(Wording wording) {
    return new CsiInspector(report, wording);
  }

  /** Decodes part 1 alone, as if all of part 2 were omitted. */
  public CsiInspection decodePart1(Payload part1) {
    CsiReport without = report.hasTwoParts() ? report.omitting(Carrier.LEVELS) : report;
    return new CsiInspector(without, wording).decode(part1);
  }

  /** Decodes a report that has no part 2, as {@link #decode(Payload, Payload)} does. */
  public CsiInspection decode(Payload part1) {
    return decode(part1, Payload.of(BitString.EMPTY));
  }

  /**
   * Decodes both parts. Hex does not show whether the UE shortened part 2, so give that its
   * {@linkplain Payload#withSize size} where you know it.
   *
   * @throws DciException for a wrong length, or a rank or count that is not allowed
   */
  public CsiInspection decode(Payload part1, Payload part2) {
    CsiReader<OneReport.Decoded> reader = new CsiReader<>(new OneReport(report), false, wording);
    CsiParts<OneReport.Decoded> parts = reader.read(part1, part2);
    return new CsiInspection(parts, new CsiDoubts<>(reader, parts, wording).all());
  }
}
