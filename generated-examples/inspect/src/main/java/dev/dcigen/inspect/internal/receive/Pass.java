package dev.dcigen.inspect.internal.receive;

import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.RateMatching;
import dev.dcigen.inspect.internal.choice.RntiTypes;
import dev.dcigen.runtime.BitString;
import java.util.OptionalInt;

/**
 * A payload whose CRC holds.
 *
 * @param rntiKnown whether the decoder was given the RNTI, so that 24 bits checked the payload
 */
public record Pass(PdcchCode code, BitString payload, int rnti, boolean rntiKnown, Fit fit) {
  /** Whether chance does not explain it, even where many things were tried. */
  public boolean isFirm() {
    return rntiKnown || fit.isBeyondChance();
  }

  /**
   * The RNTI for which the opposite signs give the same payload. All ones are a code word unless
   * the code is shortened, and adding it changes only the last bit of the CRC.
   */
  public OptionalInt rntiIfInverted() {
    boolean shortened = code.rateMatching() == RateMatching.SHORTENING;
    return shortened ? OptionalInt.empty() : OptionalInt.of(rnti ^ 1);
  }

  /** Such as {@code 39 bits and RNTI 0x4601}. */
  @Override
  public String toString() {
    return payload.length() + " bits and RNTI " + RntiTypes.hex(rnti);
  }
}
