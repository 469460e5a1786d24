package dev.dcigen.coding.internal;

import dev.dcigen.coding.internal.polar.PolarCode;
import dev.dcigen.coding.internal.polar.PolarEncoder;
import dev.dcigen.runtime.internal.Words;
import java.util.Arrays;

/** Encodes a DCI step by step, as TS 38.212, 7.3.2 to 7.3.4 do. */
public final class DciChain {
  private final int size;
  private final DciBlock dci;
  private final PolarEncoder polar;
  private final long[] block;

  public DciChain(int size, PolarCode code) {
    this.size = size;
    dci = new DciBlock(size);
    polar = new PolarEncoder(code);
    block = Words.allocate(code.blockBits());
  }

  /** Returns the coded bits, in an array that the next call overwrites. */
  public long[] encode(byte[] payload, int rnti, Trace trace) {
    Arrays.fill(block, 0);
    Words.load(payload, 0, size, block);
    dci.attachCrc(block, rnti, trace);
    return polar.encode(block, trace);
  }
}
