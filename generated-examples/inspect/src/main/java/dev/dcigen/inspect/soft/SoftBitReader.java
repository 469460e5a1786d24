package dev.dcigen.inspect.soft;

import dev.dcigen.inspect.internal.numbers.Grid;
import dev.dcigen.inspect.internal.numbers.Npy;
import dev.dcigen.inspect.internal.numbers.NumberText;
import dev.dcigen.rrc.TextInput;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the soft bits of one block from a file: text as MATLAB, Octave and NumPy write or show it,
 * a JSON list, a string of hard bits, or {@code .npy}. It tells these apart by content. A raw file
 * is read only where its type is named. Readers are immutable.
 */
public final class SoftBitReader {
  /** The {@linkplain DciException#subject subject} of a refusal that {@link #raw} may mend. */
  public static final String RAW = "raw";

  /** The subject of a refusal that {@link #matrix} mends. */
  public static final String MATRIX = "matrix";

  static final SoftBitReader DEFAULT = new SoftBitReader(null, null);

  private static final int MAX_BYTES = 32 << 20;
  private static final Pattern ONLY_BITS = Pattern.compile("[01xy\\s]++");

  /** One word, or a word that no program writes for a number. */
  private static final Pattern BIT_STRING =
      Pattern.compile("^[01]{2,}+$|[01]\\s*+[xy]|\\b0[01]|[01]{8}");

  private final @Nullable RawType raw;
  private final @Nullable MatrixOrder order;

  private SoftBitReader(@Nullable RawType raw, @Nullable MatrixOrder order) {
    this.raw = raw;
    this.order = order;
  }

  /** A reader of files that have nothing but values of this type. */
  public SoftBitReader raw(RawType type) {
    return new SoftBitReader(type, order);
  }

  /** A reader that takes a matrix in this order. Without one, it takes only a row or a column. */
  public SoftBitReader matrix(MatrixOrder order) {
    return new SoftBitReader(raw, order);
  }

  /**
   * Reads a stream, which messages call {@code name}, to its end and closes it.
   *
   * @throws DciException with the line and the cause, for what cannot be read safely
   */
  public SoftBits read(String name, InputStream in) {
    byte[] file = bytes(name, in);
    if (raw != null) {
      return new RawFile(name, file).read(raw);
    }
    if (Npy.starts(file)) {
      return flatten(name, Npy.read(name, file), ".npy");
    }
    try {
      return parse(name, TextInput.read(name, new ByteArrayInputStream(file)));
    } catch (DciException e) {
      throw isBinary(file) ? binary(name, file) : e;
    }
  }

  private SoftBits parse(String name, String text) {
    if (ONLY_BITS.matcher(text).matches() && BIT_STRING.matcher(text.strip()).find()) {
      return SoftBits.ofBits(text);
    }
    return flatten(name, NumberText.read(name, text), "text");
  }

  private SoftBits flatten(String name, Grid grid, String form) {
    if (grid.isMatrix() && order == null) {
      throw new DciException(
          Reason.AMBIGUOUS,
          MATRIX,
          grid.place()
              + ": the values are a matrix of "
              + grid.rows()
              + " rows and "
              + grid.columns()
              + " columns, so their order is unclear; save one block as a vector, or name the order");
    }
    double[] values = order == MatrixOrder.COLUMNS ? grid.byColumns() : grid.byRows();
    return SoftBits.of(name, values, form, grid.warnings());
  }

  private static byte[] bytes(String name, InputStream in) {
    try (in) {
      byte[] file = in.readNBytes(MAX_BYTES + 1);
      if (file.length > MAX_BYTES) {
        throw new DciException(
            Reason.UNSUPPORTED, name + " is larger than the limit of 32 MiB; save one block");
      }
      return file;
    } catch (IOException e) {
      throw new DciException(Reason.MALFORMED, "cannot read " + name + ": " + e.getMessage());
    }
  }

  /** Whether a good part of the bytes is no ASCII, but for the zeros in between of UTF-16. */
  private static boolean isBinary(byte[] file) {
    int strange = 0;
    for (int i = 0; i < file.length; i++) {
      boolean padding = file[i] == 0 && (i ^ 1) < file.length && isAscii(file[i ^ 1]);
      strange += padding || isAscii(file[i]) ? 0 : 1;
    }
    int byteOrderMark = 3;
    return strange > byteOrderMark + file.length / 8;
  }

  private static boolean isAscii(byte b) {
    return b >= ' ' || b == '\t' || b == '\n' || b == '\r';
  }

  private static DciException binary(String name, byte[] file) {
    String start = new String(file, 0, Math.min(file.length, 8), StandardCharsets.ISO_8859_1);
    if (start.startsWith("MATLAB") || start.startsWith("Octave-1")) {
      return new DciException(
          Reason.UNSUPPORTED, name + " is a saved workspace; write the vector with csvwrite");
    }
    if (start.startsWith("PK\3\4") || start.startsWith("\37\213")) {
      return new DciException(
          Reason.UNSUPPORTED, name + " is compressed; unpack it, or write it with numpy.save");
    }
    return new DciException(
        Reason.AMBIGUOUS, RAW, name + " is neither text nor .npy, and raw values need their type");
  }
}
