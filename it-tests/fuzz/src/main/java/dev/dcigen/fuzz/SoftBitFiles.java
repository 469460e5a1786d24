package dev.dcigen.fuzz;

import dev.dcigen.inspect.soft.MatrixOrder;
import dev.dcigen.inspect.soft.RawType;
import dev.dcigen.inspect.soft.SoftBitReader;
import dev.dcigen.inspect.soft.SoftBits;
import dev.dcigen.runtime.DciException;
import java.io.ByteArrayInputStream;
import java.util.Arrays;

/** Reads bytes as soft bits in every form. What is read must come back from its own text. */
public final class SoftBitFiles {
  private SoftBitFiles() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    read(SoftBits.reader(), input);
    read(SoftBits.reader().matrix(MatrixOrder.COLUMNS), input);
    for (RawType type : RawType.values()) {
      read(SoftBits.reader().raw(type), input);
    }
  }

  private static void read(SoftBitReader reader, byte[] input) {
    float[] llrs;
    try {
      llrs = reader.read("file", new ByteArrayInputStream(input)).toArray();
    } catch (DciException refused) {
      return;
    }
    // A NaN, or no value at all, is refused here.
    float[] again = SoftBits.parse(Arrays.toString(llrs)).toArray();
    for (int i = 0; i < llrs.length; i++) {
      if (Math.signum(again[i]) != Math.signum(llrs[i])) {
        throw new AssertionError("value " + i + " is " + llrs[i] + ", and then " + again[i]);
      }
    }
  }
}
