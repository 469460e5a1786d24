package dev.dcigen.coding;

import dev.dcigen.coding.internal.polar.PolarCode;

/** What a {@link PdcchDecoder} found. Any of them can fill it. */
public final class PdcchResult extends DecodeResult {
  private int rnti;

  PdcchResult() {
    super(PolarCode.MAX_INTERLEAVED_BITS);
  }

  void setRnti(int rnti) {
    this.rnti = rnti;
  }

  /**
   * The RNTI that masks the CRC.
   *
   * @throws DciException unless {@link #crcOk}
   */
  public int rnti() {
    requirePayload();
    return rnti;
  }
}
