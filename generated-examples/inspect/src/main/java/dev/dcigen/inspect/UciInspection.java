package dev.dcigen.inspect;

import dev.dcigen.nr.csi.CsiMultiplex;
import dev.dcigen.nr.csi.MultiplexedCsi;
import java.util.List;

/** What a channel carried, with how its two sequences were read and why that may not be right. */
public final class UciInspection {
  private final CsiMultiplex multiplex;
  private final CsiParts<MultiplexedCsi> parts;
  private final List<Caveat> warnings;

  UciInspection(CsiMultiplex multiplex, CsiParts<MultiplexedCsi> parts, List<Caveat> warnings) {
    this.multiplex = multiplex;
    this.parts = parts;
    this.warnings = List.copyOf(warnings);
  }

  /** HARQ-ACK, SR and each report. */
  public MultiplexedCsi message() {
    return parts.decoded();
  }

  /** The channel's codec, which says what part 2 lacks. */
  public CsiMultiplex multiplex() {
    return multiplex;
  }

  /** The first sequence as it was read. */
  public Payload part1() {
    return parts.part1();
  }

  /** The second sequence as it was read, which has no bits where none was given. */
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
