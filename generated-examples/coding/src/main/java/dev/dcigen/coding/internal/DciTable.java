package dev.dcigen.coding.internal;

import dev.dcigen.coding.internal.bits.AffineMap;
import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.coding.internal.polar.PolarCode;
import dev.dcigen.runtime.internal.Words;

/**
 * Encodes DCIs by looking them up. Every step of the {@link DciChain} is affine over GF(2), in the
 * payload and the RNTI together, so one table stands for all of them.
 */
public final class DciTable {
  private static final int RNTI_BYTES = 2;

  private final AffineMap map;
  private final int codedBits;
  private final byte[] input;
  private final long[] coded;

  /** Takes what {@link #tabulate} gave for the same sizes. */
  public DciTable(AffineMap map, int size, int codedBits) {
    this.map = map;
    this.codedBits = codedBits;
    input = new byte[Words.bytesFor(size) + RNTI_BYTES];
    coded = Words.allocate(Math.max(codedBits, 64 * AffineMap.WORDS));
  }

  /** The map from the bytes of a payload and an RNTI to the first 512 coded bits. */
  public static AffineMap tabulate(int size, PolarCode code) {
    DciChain chain = new DciChain(size, code);
    int at = Words.bytesFor(size);
    return new AffineMap(
        at + RNTI_BYTES,
        input -> chain.encode(input, (input[at] & 0xff) << 8 | (input[at + 1] & 0xff), Trace.NONE));
  }

  /** Returns the coded bits, in an array that the next call overwrites. */
  public long[] encode(byte[] payload, int offset, int rnti) {
    int at = input.length - RNTI_BYTES;
    System.arraycopy(payload, offset, input, 0, at);
    input[at] = (byte) (rnti >>> 8);
    input[at + 1] = (byte) rnti;
    map.apply(input, coded);
    // N divides 512, so any bits after those repeat them.
    for (int i = AffineMap.WORDS; i < coded.length; i++) {
      coded[i] = coded[i % AffineMap.WORDS];
    }
    Packed.trim(coded, codedBits);
    return coded;
  }
}
