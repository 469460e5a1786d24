package dev.dcigen.coding;

import dev.dcigen.coding.internal.uci.Segmentation;

/** What a {@link UciDecoder} found. Any of them can fill it. */
public final class UciResult extends DecodeResult {
  UciResult() {
    super(Segmentation.MAX_SIZE);
  }

  /** Whether the payload has a CRC, as it does from 12 bits on. */
  public boolean hasCrc() {
    return checkBits() > 0;
  }
}
