package dev.dcigen.inspect.soft;

import dev.dcigen.inspect.internal.numbers.Npy;
import dev.dcigen.inspect.internal.numbers.NumberText;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A file without a header. Any bytes read as any type, so it looks for signs of a wrong one. */
final class RawFile {
  /** Fewer numbers than this may be a text, or look like floats, by chance. */
  private static final int TELLING_COUNT = 8;

  private final String name;
  private final byte[] bytes;

  RawFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  SoftBits read(RawType type) {
    if (Npy.starts(bytes) || isText()) {
      String form = Npy.starts(bytes) ? "a .npy file" : "text";
      throw new DciException(
          Reason.MISMATCH, name + " is " + form + ", not raw " + type + "; name no type for it");
    }
    double[] values = values(type, ByteOrder.LITTLE_ENDIAN);
    Optional<String> doubt =
        likelierThan(type, values)
            .map(other -> name + " is read as " + type + ", but looks like " + other);
    if (doubt.isPresent() && Arrays.stream(values).anyMatch(Double::isNaN)) {
      throw new DciException(Reason.MISMATCH, doubt.get());
    }
    return SoftBits.of(name, values, "raw " + type, doubt.map(List::of).orElse(List.of()));
  }

  private double[] values(RawType type, ByteOrder order) {
    return type.element.read(name, ByteBuffer.wrap(bytes).order(order));
  }

  private boolean isText() {
    try {
      String text = new String(bytes, StandardCharsets.ISO_8859_1);
      return NumberText.read(name, text).byRows().length >= TELLING_COUNT;
    } catch (DciException noText) {
      return false;
    }
  }

  private Optional<String> likelierThan(RawType type, double[] values) {
    boolean floats = type == RawType.FLOAT32 || type == RawType.FLOAT64;
    if (floats ? areFloats(values) : hasOneMagnitude(values)) {
      return Optional.empty();
    }
    for (RawType other : List.of(RawType.FLOAT32, RawType.FLOAT64)) {
      if (other != type && looksLike(other, ByteOrder.LITTLE_ENDIAN)) {
        return Optional.of(other.toString());
      }
    }
    return floats && looksLike(type, ByteOrder.BIG_ENDIAN)
        ? Optional.of("big-endian " + type)
        : Optional.empty();
  }

  private boolean looksLike(RawType type, ByteOrder order) {
    int size = type.element.bytes();
    if (bytes.length % size != 0 || bytes.length / size < TELLING_COUNT) {
      return false;
    }
    return areFloats(values(type, order));
  }

  private static boolean areFloats(double[] values) {
    return areModerate(values) && !hasZeroGaps(values);
  }

  private static boolean areModerate(double[] values) {
    return Arrays.stream(values)
        .map(Math::abs)
        .allMatch(size -> size == 0 || Double.isInfinite(size) || (size > 1e-9 && size < 1e9));
  }

  /** The low half of a round float64 is zero. */
  private static boolean hasZeroGaps(double[] values) {
    for (int i = 0; i < values.length; i += 2) {
      if (values[i] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Clean integers, such as bytes of 64 and -64, can spell floats. */
  private static boolean hasOneMagnitude(double[] values) {
    return Arrays.stream(values).allMatch(value -> Math.abs(value) == Math.abs(values[0]));
  }
}
