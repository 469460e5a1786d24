package dev.dcigen.inspect.internal.numbers;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;

/** The refusals that several forms share. A place is a file's name, with a line if it has any. */
public final class Faults {
  private Faults() {}

  static DciException malformed(String place, String cause) {
    return new DciException(Reason.MALFORMED, place + ": " + cause);
  }

  static DciException unsupported(String place, String cause) {
    return new DciException(Reason.UNSUPPORTED, place + ": " + cause);
  }

  /** {@code position} counts from 1. */
  public static DciException notANumber(String place, int position) {
    return malformed(
        place, "value " + position + " is NaN; a soft bit of which nothing is known is 0");
  }

  public static DciException empty(String place) {
    return malformed(place, "there are no soft bits");
  }

  static DciException complex(String place) {
    return unsupported(
        place, "these are complex numbers; demodulate the symbols to one real LLR for each bit");
  }

  static DciException secondVariable(String place) {
    return unsupported(place, "a second variable starts here; keep only the soft bits");
  }

  static DciException tooManyDimensions(String place) {
    return unsupported(place, "the array has more than two dimensions; save one block as a vector");
  }

  static DciException tooMany(String place) {
    return unsupported(
        place, "there are more than the limit of " + Grid.MAX_VALUES + " values; save one block");
  }
}
