package dev.dcigen.coding;

import dev.dcigen.coding.internal.decode.BlockDecoder;
import dev.dcigen.coding.internal.decode.Fit;
import dev.dcigen.coding.internal.polar.PolarCode;
import dev.dcigen.runtime.DciException;

/** What a {@link PdcchDecoder} found. Any of them can fill it. */
public final class PdcchResult extends DecodeResult {
  private final Fit fit = new Fit();
  private int rnti;
  private int blockBits;

  PdcchResult() {
    super(PolarCode.MAX_INTERLEAVED_BITS);
  }

  void setHit(int rnti, int blockBits, BlockDecoder decoder) {
    this.rnti = rnti;
    this.blockBits = blockBits;
    decoder.measure(fit);
  }

  /**
   * The RNTI that masks the CRC. Nothing checks one that the decoder was not given, so in a weak
   * block it can be wrong though the payload is right.
   *
   * @throws DciException unless {@link #crcOk}
   */
  public int rnti() {
    requirePayload();
    return rnti;
  }

  /**
   * How well the payload, encoded again, agrees with the LLRs: their sum with its signs, over the
   * sum of their magnitudes. It is 1 if no LLR contradicts it. Repeats of a bit are added up first.
   * Noise agrees the better the higher the code rate, so compare hits of different sizes by {@link
   * #noiseProbability}.
   *
   * @throws DciException unless {@link #crcOk}
   */
  public double agreement() {
    requirePayload();
    return fit.agreement();
  }

  /**
   * The chance, at most, that noise fits any DCI of this size and RNTI as well as the LLRs fit this
   * one; if the RNTI was not given, any DCI of this size. The lower it is, the better the hit.
   * Noise here means LLRs of the same magnitudes with independent random signs, which a DCI of
   * another size is not. Each call works it out, which takes longer than decoding does.
   *
   * @throws DciException unless {@link #crcOk}
   */
  public double noiseProbability() {
    requirePayload();
    return fit.chanceInNoise(blockBits - checkBits());
  }
}
