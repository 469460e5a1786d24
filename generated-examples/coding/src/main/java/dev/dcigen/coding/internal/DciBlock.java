package dev.dcigen.coding.internal;

import dev.dcigen.runtime.Crc;
import dev.dcigen.runtime.internal.Words;

/** The K bits of a DCI that go into its polar code (TS 38.212, 7.3.1 and 7.3.2). */
public final class DciBlock {
  /** A shorter DCI gets zeros up to this size. */
  public static final int MIN_PAYLOAD_BITS = 12;

  private static final int RNTI_BITS = 16;

  private final int payloadBits;
  private final int paddedBits;
  private final byte[] bytes;

  public DciBlock(int payloadBits) {
    this.payloadBits = payloadBits;
    paddedBits = length(payloadBits) - Crc.BITS;
    bytes = new byte[Words.bytesFor(paddedBits)];
  }

  /** K. */
  public static int length(int payloadBits) {
    return Math.max(payloadBits, MIN_PAYLOAD_BITS) + Crc.BITS;
  }

  /** Adds the CRC to a payload that only zeros follow. */
  public void attachCrc(long[] block, int rnti, Trace trace) {
    trace.add("payload", "TS 38.212, 7.3.1", block, paddedBits);
    if (trace != Trace.NONE) {
      long[] unmasked = block.clone();
      Words.put(unmasked, paddedBits, Crc.BITS, parity(block));
      trace.add("crcAttached", "TS 38.212, 7.3.2", unmasked, length(payloadBits));
    }
    Words.put(block, paddedBits, Crc.BITS, parity(block) ^ rnti);
    trace.add("rntiMasked", "TS 38.212, 7.3.2", block, length(payloadBits));
  }

  /** The RNTI, 8 bits that are 0 if the CRC holds for it, and above those the padding. */
  public long syndrome(long[] block) {
    long padding = Words.get(block, payloadBits, paddedBits - payloadBits);
    return padding << Crc.BITS | (parity(block) ^ Words.get(block, paddedBits, Crc.BITS));
  }

  /** The bits of a {@link #syndrome} that are known beforehand. */
  public long checks(boolean rntiKnown) {
    long all = (1L << (paddedBits - payloadBits + Crc.BITS)) - 1;
    return rntiKnown ? all : all & -1L << RNTI_BITS;
  }

  private int parity(long[] block) {
    Words.store(bytes, 0, paddedBits, block);
    return Crc.parity(bytes, 0, paddedBits, 0);
  }
}
