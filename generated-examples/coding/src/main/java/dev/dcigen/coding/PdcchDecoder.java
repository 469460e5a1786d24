package dev.dcigen.coding;

import dev.dcigen.coding.internal.Checks;
import dev.dcigen.coding.internal.DciBlock;
import dev.dcigen.coding.internal.decode.BlockDecoder;
import dev.dcigen.runtime.Crc;

/** Decodes DCIs with one {@link PdcchCode}. It can be used again and again, by one thread. */
public final class PdcchDecoder extends Decoder<PdcchResult> {
  private final PdcchCode code;
  private final DciBlock dci;
  private final BlockDecoder polar;
  private int rnti = Crc.NO_RNTI;

  PdcchDecoder(PdcchCode code, int listSize) {
    super(code.codedBits(), listSize);
    this.code = code;
    dci = new DciBlock(code.size());
    polar = new BlockDecoder(code.polar(), dci, listSize);
  }

  /** The code that this decoder was made from. */
  public PdcchCode code() {
    return code;
  }

  /**
   * Takes only this RNTI in the blocks that follow, so that 24 bits choose and check the path. The
   * CRC fails where the LLRs fit a DCI for another RNTI far better.
   */
  public PdcchDecoder rnti(int rnti) {
    this.rnti = Checks.rnti(rnti);
    return this;
  }

  /**
   * Takes any RNTI in the blocks that follow, as at first. Only 8 bits check the result, so noise
   * can pass.
   */
  public PdcchDecoder anyRnti() {
    rnti = Crc.NO_RNTI;
    return this;
  }

  /**
   * Descrambles the blocks that follow (TS 38.211, 7.3.2.3). Allocates nothing.
   *
   * @param init c_init, as {@link Scrambling#pdcchInit} gives it
   */
  public PdcchDecoder scrambling(int init) {
    scrambler.start(init);
    return this;
  }

  /** Takes the blocks that follow as unscrambled. */
  public PdcchDecoder noScrambling() {
    scrambler.stop();
    return this;
  }

  @Override
  public PdcchResult newResult() {
    return new PdcchResult();
  }

  @Override
  void fill(PdcchResult result, float[] llrs) {
    long checks = rnti == Crc.NO_RNTI ? DciBlock.UNMASKED_CHECKS : DciBlock.ALL_CHECKS;
    Verdict verdict = polar.decode(llrs, 0, checks, Math.max(rnti, 0));
    result.set(verdict, polar.block(), code.size(), Long.bitCount(checks), listSize);
    if (verdict == Verdict.CRC_PASSED) {
      int found = rnti == Crc.NO_RNTI ? (int) dci.syndrome(polar.block()) : rnti;
      result.setHit(found, code.polar().blockBits(), polar);
    }
  }
}
