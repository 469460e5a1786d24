package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.csi.OneReport;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import java.util.List;

/** A decoded CSI report, with how its parts were read and why it may not be right. */
public final class CsiInspection {
  private final CsiParts<OneReport.Decoded> parts;
  private final List<Caveat> warnings;

  CsiInspection(CsiParts<OneReport.Decoded> parts, List<Caveat> warnings) {
    this.parts = parts;
    this.warnings = List.copyOf(warnings);
  }

  /** The fields and bits of both parts. */
  public CsiMessage message() {
    return parts.decoded().message();
  }

  /** What the fields mean. */
  public CsiInterpretation meaning() {
    return parts.decoded().meaning();
  }

  /** Part 1 as it was read. */
  public Payload part1() {
    return parts.part1();
  }

  /** Part 2 as it was read, which has no bits where none was given. */
  public Payload part2() {
    return parts.part2();
  }

  /** Empty where nothing is in doubt. */
  public List<Caveat> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return message().toString();
  }
}
