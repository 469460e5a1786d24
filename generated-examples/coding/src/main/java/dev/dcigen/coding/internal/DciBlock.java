package dev.dcigen.coding.internal;

import dev.dcigen.coding.internal.decode.BlockCheck;
import dev.dcigen.runtime.Crc;
import dev.dcigen.runtime.internal.Words;

/** The K bits of a DCI that go into its polar code (TS 38.212, 7.3.2). */
public final class DciBlock implements BlockCheck {
  /** The bits of a {@link #syndrome}. */
  public static final long ALL_CHECKS = (1L << Crc.BITS) - 1;

  /** Those that no RNTI masks. */
  public static final long UNMASKED_CHECKS = ALL_CHECKS & -1L << 16;

  private final int payloadBits;
  private final byte[] bytes;

  public DciBlock(int payloadBits) {
    this.payloadBits = payloadBits;
    bytes = new byte[Words.bytesFor(payloadBits)];
  }

  /** Adds the CRC to a payload that only zeros follow. */
  public void attachCrc(long[] block, int rnti, Trace trace) {
    trace.add("payload", "TS 38.212, 7.3.1", block, payloadBits);
    if (trace != Trace.NONE) {
      long[] unmasked = block.clone();
      Words.put(unmasked, payloadBits, Crc.BITS, parity(block));
      trace.add("crcAttached", "TS 38.212, 7.3.2", unmasked, payloadBits + Crc.BITS);
    }
    Words.put(block, payloadBits, Crc.BITS, parity(block) ^ rnti);
    trace.add("rntiMasked", "TS 38.212, 7.3.2", block, payloadBits + Crc.BITS);
  }

  /** The RNTI, and above it 8 bits that are 0 if the CRC holds for it. */
  @Override
  public long syndrome(long[] block) {
    return parity(block) ^ Words.get(block, payloadBits, Crc.BITS);
  }

  @Override
  public long addressBits() {
    return ALL_CHECKS & ~UNMASKED_CHECKS;
  }

  private int parity(long[] block) {
    Words.store(bytes, 0, payloadBits, block);
    return Crc.parity(bytes, 0, payloadBits, 0);
  }
}
