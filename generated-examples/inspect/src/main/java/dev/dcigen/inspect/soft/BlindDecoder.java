package dev.dcigen.inspect.soft;

import dev.dcigen.inspect.soft.Attempts.Block;
import dev.dcigen.runtime.DciException;
import java.util.Optional;

/**
 * Finds the DCI in the soft bits of one PDCCH candidate, by trying each size that it may have.
 *
 * <pre>{@code
 * BlindDecoder decoder = BlindDecoder.create();
 * Reception found = decoder.decode(SoftBits.of(llrs), Search.in(inspector));
 * }</pre>
 *
 * <p>It keeps the codes that it used last, for any number of cells. So use it again and again, from
 * one thread.
 */
public final class BlindDecoder {
  private static final int KEPT_CODES = 128;

  /** Room for every size at two levels. A diagnosis follows one path, so its decoders are small. */
  private static final int KEPT_FOR_DIAGNOSIS = 320;

  private final Attempts attempts = new Attempts(KEPT_CODES);
  private final Attempts diagnostic = new Attempts(KEPT_FOR_DIAGNOSIS);

  private BlindDecoder() {}

  /** A decoder that has no codes yet. */
  public static BlindDecoder create() {
    return new BlindDecoder();
  }

  /**
   * Decodes 108 soft bits for each control channel element. A monitored size that does not fit them
   * is left out.
   *
   * @throws DciException if no aggregation level has their length, or there is no size to try
   */
  public Reception decode(SoftBits bits, Search search) {
    Plan plan = new Plan(search, bits.length());
    bits.checkPlaceholders(index -> false, "a PDCCH");
    Block block = new Block(bits, search.scrambling, search.listSize);
    return new Reception(plan, bits, attempts.attempt(block, plan));
  }

  /**
   * Looks for the reason why the CRC failed: the signs, the RNTI, the scrambling, the level or the
   * size. It decodes over a hundred times, with a list of 1.
   */
  public Optional<Hint> diagnose(SoftBits bits, Search search) {
    Block block = new Block(bits, search.scrambling, 1);
    return new Diagnosis(diagnostic, new Plan(search, bits.length()), block).hint();
  }
}
