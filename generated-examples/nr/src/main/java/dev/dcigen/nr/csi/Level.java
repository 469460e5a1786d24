package dev.dcigen.nr.csi;

/**
 * A reported quantity: dBm, dB or a CQI index. The ends of a scale say only on which side of a
 * value the quantity lies (TS 38.214, Table 5.2.2.1-1; TS 38.133, 10.1.6 and 10.1.16).
 *
 * @param value the value; for RSRP and SINR, the lower end of its step
 * @param bound how the quantity relates to the value
 */
public record Level(double value, Bound bound) {
  /** How a quantity relates to the value that reports it (TS 38.214, Table 5.2.2.1-1). */
  public enum Bound {
    /** It is the value, as far as the step size tells. */
    EQUAL(""),
    /** It is less than the value. */
    BELOW("< "),
    /** It is the value or less. */
    AT_MOST("<= "),
    /** It is the value or more. */
    AT_LEAST(">= ");

    private final String sign;

    Bound(String sign) {
      this.sign = sign;
    }
  }

  @Override
  public String toString() {
    return bound.sign
        + (value == (int) value ? Integer.toString((int) value) : Double.toString(value));
  }
}
