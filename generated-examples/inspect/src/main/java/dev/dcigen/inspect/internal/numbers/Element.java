package dev.dcigen.inspect.internal.numbers;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.nio.ByteBuffer;
import java.util.Locale;

/** A type of number in a binary file. */
public enum Element {
  FLOAT32("f4"),
  FLOAT64("f8"),
  INT8("i1"),
  INT16("i2"),
  INT32("i4"),
  INT64("i8"),
  UINT8("u1"),
  BOOL("b1");

  /** NumPy's letter for the kind, and the bytes. */
  final String code;

  Element(String code) {
    this.code = code;
  }

  public int bytes() {
    return code.charAt(1) - '0';
  }

  /** All that is left of the data, which may have NaNs. */
  public double[] read(String name, ByteBuffer data) {
    if (data.remaining() % bytes() != 0) {
      throw new DciException(
          Reason.WRONG_LENGTH,
          name
              + ": "
              + Words.count(data.remaining(), "byte")
              + " cannot be values of type "
              + this
              + ", which have "
              + bytes()
              + " each");
    }
    if (data.remaining() / bytes() > Grid.MAX_VALUES) {
      throw Faults.tooMany(name);
    }
    double[] values = new double[data.remaining() / bytes()];
    for (int i = 0; i < values.length; i++) {
      values[i] = next(data);
    }
    return values;
  }

  private double next(ByteBuffer data) {
    return switch (this) {
      case FLOAT32 -> data.getFloat();
      case FLOAT64 -> data.getDouble();
      case INT8 -> data.get();
      case INT16 -> data.getShort();
      case INT32 -> data.getInt();
      case INT64 -> (double) data.getLong();
      case UINT8, BOOL -> Byte.toUnsignedInt(data.get());
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
