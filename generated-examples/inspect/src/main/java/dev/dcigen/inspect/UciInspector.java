package dev.dcigen.inspect;

import dev.dcigen.runtime.BitString;
import dev.dcigen.inspect.internal.csi.SharedChannel;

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
    return new UciInspector(multiplex, multiplex.omittedLevels() == 0, Wording.PLAIN);
  }

  /** The same with just so many priority levels omitted. A part 2 of another size is refused. */
  public UciInspector omitting(int levels) {
    return new UciInspector(multiplex.omitting(levels), false, wording);
  }

  /** The same, with warnings and refusals worded for the program's own options. */
  public UciInspector withWording(Wording wording) {
    return new UciInspector(multiplex, omitsToSize, wording);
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
    return new UciInspection(parts, new CsiDoubts<>(reader, parts, wording).all());
  }
}
