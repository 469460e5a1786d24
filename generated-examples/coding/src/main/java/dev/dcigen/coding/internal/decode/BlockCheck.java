package dev.dcigen.coding.internal.decode;

/** Tells whether a candidate for a code block has the right CRC. */
public interface BlockCheck {
  /** Takes c_0 to c_(K-1), packed. */
  boolean passes(long[] block);
}
