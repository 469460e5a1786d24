package dev.dcigen.inspect.soft;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.inspect.internal.numbers.Element;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Locale;

/**
 * The type of the values in a file without a header, as {@code tofile} and {@code fwrite} write it.
 * All are little-endian.
 */
public enum RawType {
  /** MATLAB's {@code single}, and a float in GNU Radio. */
  FLOAT32(Element.FLOAT32),
  /** MATLAB's {@code double}, and NumPy's default. */
  FLOAT64(Element.FLOAT64),
  /** Signed bytes. */
  INT8(Element.INT8),
  /** Signed words of 16 bits. */
  INT16(Element.INT16);

  final Element element;

  RawType(Element element) {
    this.element = element;
  }

  /**
   * The type of a name such as {@code float32}, {@code f32} or {@code single}.
   *
   * @throws DciException for any other name
   */
  public static RawType named(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "float32", "f32", "single" -> FLOAT32;
      case "float64", "f64", "double" -> FLOAT64;
      case "int8", "i8" -> INT8;
      case "int16", "i16" -> INT16;
      default ->
          throw new DciException(
              Reason.UNKNOWN_NAME,
              "the raw type is "
                  + Words.quote(name)
                  + ", but must be float32, float64, int8 or int16");
    };
  }

  /** Such as {@code float32}. */
  @Override
  public String toString() {
    return element.toString();
  }
}
