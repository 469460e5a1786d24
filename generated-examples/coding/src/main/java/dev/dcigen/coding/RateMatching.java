package dev.dcigen.coding;

/** How the N bits of a polar code become the E bits that are sent (TS 38.212, 5.4.1.2). */
public enum RateMatching {
  /** All bits are sent, and some again if E is more than N. */
  REPETITION,
  /** The first N - E bits are left out. A decoder knows nothing about them. */
  PUNCTURING,
  /** The last N - E bits are left out. They are always 0. */
  SHORTENING
}
