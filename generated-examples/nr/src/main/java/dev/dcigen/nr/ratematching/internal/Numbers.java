package dev.dcigen.nr.ratematching.internal;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Range checks and exact division. */
public final class Numbers {
  /** The most resource blocks of a bandwidth part. */
  public static final int MAX_RESOURCE_BLOCKS = 275;

  private Numbers() {}

  /** Returns the value, or refuses it by name. */
  public static int inRange(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw new ConfigException(
          Reason.OUT_OF_RANGE, name, name + " is " + value + ", not in " + min + ".." + max);
    }
    return value;
  }

  /** Returns the value, or refuses it by name. */
  public static int oneOf(String name, int value, Integer... allowed) {
    if (!List.of(allowed).contains(value)) {
      throw new ConfigException(
          Reason.OUT_OF_RANGE, name, name + " is " + value + ", not one of " + List.of(allowed));
    }
    return value;
  }

  /** Returns the value, or refuses it by name if it was never set. */
  public static <T> T required(String name, @Nullable T value) {
    if (value == null) {
      throw new ConfigException(name + " is needed and not set", name);
    }
    return value;
  }

  /** The quotient, rounded up. */
  public static long ceilDiv(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
