package dev.dcigen.inspect;

import java.util.Locale;

/** The digits that a payload is written in. */
public enum Radix {
  /** A digit for each bit, in the order of sending. */
  BITS,
  /** Hex digits, in a {@link BitOrder}. */
  HEX,
  /** One decimal number or decimal bytes, in a {@link BitOrder}. */
  DECIMAL;

  /** The name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
