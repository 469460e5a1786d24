package dev.dcigen.inspect.soft;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.DciException;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

final class SoftBitBinaryTest {
  private static final float[] LLRS = {1.5f, -2.1f, 3.3f, -4.7f, 0.2f, 6.1f, -7.9f, 8.3f};

  private static byte[] floats(ByteOrder order, float... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(order);
    bytes.asFloatBuffer().put(values);
    return bytes.array();
  }

  private static byte[] npy(String type, boolean fortran, String shape, byte[] data) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
            .formatted(type, fortran ? "True" : "False", shape);
    byte[] start =
        ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header)
            .getBytes(StandardCharsets.ISO_8859_1);
    return ByteBuffer.allocate(start.length + data.length).put(start).put(data).array();
  }

  private static SoftBits read(SoftBitReader reader, byte[] file) {
    return reader.read("llr", new ByteArrayInputStream(file));
  }

  private static SoftBits raw(RawType type, byte[] file) {
    return read(SoftBits.reader().raw(type), file);
  }

  private static String refusal(SoftBitReader reader, byte[] file) {
    return assertThrows(DciException.class, () -> read(reader, file)).getMessage();
  }

  @Test
  void npyHasItsTypeAndOrder() {
    SoftBitReader any = SoftBits.reader();
    byte[] little = floats(ByteOrder.LITTLE_ENDIAN, LLRS);
    assertThat(read(any, npy("<f4", false, "8,", little)).toArray()).isEqualTo(LLRS);
    assertThat(
            read(any, npy(">f4", false, "1, 8, 1", floats(ByteOrder.BIG_ENDIAN, LLRS))).toArray())
        .isEqualTo(LLRS);
    byte[] matrix = npy("|i1", true, "2, 3", new byte[] {1, 4, -128, 5, 3, 6});
    assertThat(read(any.matrix(MatrixOrder.ROWS), matrix).toArray())
        .isEqualTo(new float[] {1, -128, 3, 4, 5, 6});
    assertThat(refusal(any, matrix)).contains("2 rows and 3 columns");
    assertThat(refusal(any, npy("<c8", false, "4,", little))).contains("complex");
    assertThat(refusal(any, npy("<f4", false, "9,", little)))
        .contains("36 bytes of values, but 32");
    assertThat(refusal(any, npy("<f4", false, "2, 2, 2", little))).contains("two dimensions");
    assertThat(refusal(any, Arrays.copyOf(matrix, 20))).contains("cut off");
  }

  @Test
  void aRawTypeIsNeverGuessed() {
    byte[] file = floats(ByteOrder.LITTLE_ENDIAN, LLRS);
    assertThat(refusal(SoftBits.reader(), file)).contains("raw values need their type");
    assertThat(raw(RawType.FLOAT32, file).toArray()).isEqualTo(LLRS);
    assertThat(raw(RawType.FLOAT32, file).warnings()).isEmpty();
    assertThat(raw(RawType.INT8, new byte[] {127, -128}).toArray())
        .isEqualTo(new float[] {127, -128});
    assertThat(raw(RawType.INT16, new byte[] {1, 1, -2, -1}).toArray())
        .isEqualTo(new float[] {257, -2});
  }

  @Test
  void aWrongRawTypeIsNoticed() {
    SoftBitReader floats = SoftBits.reader().raw(RawType.FLOAT32);
    ByteBuffer doubles = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    doubles.asDoubleBuffer().put(new double[] {1, -1, 1, 1, -1, 1, -1, -1});
    assertThat(read(floats, doubles.array()).warnings())
        .containsExactly("llr is read as float32, but looks like float64");
    assertThat(read(floats, floats(ByteOrder.BIG_ENDIAN, LLRS)).warnings())
        .containsExactly("llr is read as float32, but looks like big-endian float32");
    assertThat(raw(RawType.INT8, floats(ByteOrder.LITTLE_ENDIAN, LLRS)).warnings())
        .containsExactly("llr is read as int8, but looks like float32");
    assertThat(refusal(floats, new byte[7])).contains("7 bytes cannot be");
    assertThat(refusal(floats, "1 2 3 4 5 6 7 8\n".getBytes(StandardCharsets.UTF_8)))
        .contains("is text");
    assertThat(refusal(floats, floats(ByteOrder.LITTLE_ENDIAN, 1, Float.NaN)))
        .contains("value 2 is NaN");
  }
}
