package dev.dcigen.nr.ratematching;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;
import org.jspecify.annotations.Nullable;

/** A target code rate R of the MCS tables (TS 38.214, 5.1.3.1 and 6.1.4.1), held exactly. */
public final class CodeRate {
  private final int per2048;

  private CodeRate(int per2048) {
    this.per2048 = per2048;
  }

  /** The rate as the tables give it, R times 1024: a whole number, or a half such as 682.5. */
  public static CodeRate per1024(double rate) {
    if (!(rate > 0 && rate < 1024) || 2 * rate != Math.rint(2 * rate)) {
      throw new ConfigException(
          Reason.OUT_OF_RANGE,
          null,
          "a code rate times 1024 is a multiple of 0.5 in 0.5..1023.5, not " + rate);
    }
    return new CodeRate((int) (2 * rate));
  }

  /** R times 2048, which is a whole number for every row of those tables. */
  public int per2048() {
    return per2048;
  }

  boolean atMostPercent(int percent) {
    return 100 * per2048 <= 2048 * percent;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodeRate that && per2048 == that.per2048;
  }

  @Override
  public int hashCode() {
    return per2048;
  }

  @Override
  public String toString() {
    return per2048 / 2 + (per2048 % 2 == 0 ? "" : ".5") + "/1024";
  }
}
