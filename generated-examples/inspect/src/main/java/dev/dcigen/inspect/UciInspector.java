package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.csi.Carrier;
import dev.dcigen.inspect.internal.csi.SharedChannel;
import dev.dcigen.nr.csi.CsiMultiplex;
import dev.dcigen.nr.csi.MultiplexedCsi;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import java.util.List;

/**
 * Decodes the two UCI bit sequences of a channel with several CSI reports, HARQ-ACK and SR, as
 * {@link CsiInspector} does one report. It is immutable and safe to share between threads.
 *
 * <pre>{@code
 * UciInspector inspector = UciInspector.of(CsiMultiplex.onPucch(reports).withHarqAck(4));
 * UciInspection uci = inspector.decode(part1, part2.withSize(11));
 * }</pre>
 */
public final class UciInspector {
  private final CsiMultiplex multiplex;
  private final boolean omitsToSize;
  private final Wording wording;

  private UciInspector(CsiMultiplex multiplex, boolean omitsToSize, Wording wording) {
    this.multiplex = multiplex;
    this.omitsToSize = omitsToSize;
    this.wording = wording;
  }

  /**
   * An inspector of this channel. Unless the multiplex omits something, a {@linkplain
   * Payload#withSize stated size} of part 2 decides what the UE omitted.
   */
  public static UciInspector of(CsiMultiplex multiplex) {
    boolean whole = multiplex.omittedLevels() == 0 && multiplex.omittedSubReports() == 0;
    return new UciInspector(multiplex, whole, Wording.PLAIN);
  }

  /** The same where part 2 lacks just what the multiplex omits, so another size is refused. */
  public UciInspector withFixedOmission() {
    return new UciInspector(multiplex, false, wording);
  }

  /** The same, with warnings and refusals worded for the program's own options. */
  public UciInspector withWording(Wording wording) {
    return new UciInspector(multiplex, omitsToSize, wording);
  }

  /**
   * The channel with the least omission that gives part 2 this size, as {@link #decode(Payload,
   * Payload)} takes it. A sender encodes with it.
   *
   * @throws DciException if no omission gives that size after this part 1
   */
  public CsiMultiplex omittingTo(BitString part1, int part2Size) {
    Carrier<?> sent = new SharedChannel(multiplex.omitting(0)).omittingTo(part1, part2Size);
    return multiplex.omitting(sent.omittedLevels(), sent.omittedSubReports());
  }

  /** Decodes the first sequence alone, as if all of part 2 were omitted. */
  public UciInspection decodePart1(Payload part1) {
    List<CsiMultiplex> steps = multiplex.omissions();
    return new UciInspector(steps.get(steps.size() - 1), false, wording).decode(part1);
  }

  /** Decodes a channel that has no part 2, as {@link #decode(Payload, Payload)} does. */
  public UciInspection decode(Payload part1) {
    return decode(part1, Payload.of(BitString.EMPTY));
  }

  /**
   * Decodes both sequences.
   *
   * @throws DciException for a wrong length, or a rank or count that is not allowed
   */
  public UciInspection decode(Payload part1, Payload part2) {
    CsiReader<MultiplexedCsi> reader =
        new CsiReader<>(new SharedChannel(multiplex), omitsToSize, wording);
    CsiParts<MultiplexedCsi> parts = reader.read(part1, part2);
    Carrier<?> sent = parts.carrier();
    return new UciInspection(
        multiplex.omitting(sent.omittedLevels(), sent.omittedSubReports()),
        parts,
        new CsiDoubts<>(reader, parts, wording).all());
  }
}
