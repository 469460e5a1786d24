package dev.dcigen.inspect.soft;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The texts are laid out as NumPy 2 and Octave 10 write them, and as MATLAB's manual shows them.
 */
final class SoftBitTextTest {
  private static final float INF = Float.POSITIVE_INFINITY;

  private static void assertReads(float[] expected, String... texts) {
    for (String text : texts) {
      SoftBits bits = SoftBits.parse(text);
      assertWithMessage(text).that(bits.toArray()).isEqualTo(expected);
      assertWithMessage(text).that(bits.warnings()).isEmpty();
    }
  }

  private static void assertRefuses(String cause, String... texts) {
    for (String text : texts) {
      DciException refusal = assertThrows(DciException.class, () -> SoftBits.parse(text), text);
      assertWithMessage(text).that(refusal.getMessage()).contains(cause);
    }
  }

  private static float[] read(SoftBitReader reader, String text, Charset charset) {
    return reader.read("llr", new ByteArrayInputStream(text.getBytes(charset))).toArray();
  }

  @Test
  void whatMatlabAndOctaveWrite() {
    assertReads(
        new float[] {1500, -2, 30, -INF},
        "1500,-2,30,-Inf\r\n",
        "1500\n-2\n30\n-Inf\n",
        "1500;-2;30;-Inf",
        "```csv\n1500,-2,30,-Inf\n,,,\n```",
        "   1.5000000e+03\t  -2.0000000e+00\t   3.0000000e+01\t            -Inf\t\n",
        "[1500 -2 30 -Inf]",
        "single([1500;-2;30;-Inf])",
        "llr = [1500, -2, 30, -Inf]; % slot 3",
        "1500 -2 30\n-Inf",
        "# Created by Octave\n# name: a\n# type: matrix\n# rows: 1\n# columns: 4\n 1500 -2 30 -Inf",
        "# name: a\n# type: float matrix\n# ndims: 2\n 1 4\n 1500\n -2\n 30\n -Inf\n\n\n");
  }

  @Test
  void whatTheirConsolesShow() {
    assertReads(
        new float[] {1500, -2, 30, -INF},
        """
        >> llr

        llr =

          1\u00d74 single row vector

           1.0e+03 *

          Columns 1 through 3

            1.5000   -0.0020    0.0300

          Column 4

              -Inf

        >>
        """,
        "ans =\n Columns 1 and 2:\n   1500     -2\n Columns 3 and 4:\n     30   -Inf\n");
  }

  @Test
  void whatPythonWrites() {
    assertReads(
        new float[] {1500, -2, 30, -INF},
        "# llr\n1.500000000000000000e+03\n-2.000000000000000000e+00\n3.0e+01\n-inf\n",
        "[ 1.5e+03 -2.0e+00\n  3.0e+01     -inf]",
        "array([1500.,   -2.,\n         30.,  -inf],\n      dtype=float32)",
        "Out[3]: array([[1500.],\n [-2.],\n [30.],\n [-inf]], shape=(4, 1))",
        "[np.float32(1500.0), np.float32(-2.0), np.float32(30.0), np.float32(-inf)]",
        "(1500, \u22122, 30, -inf)",
        "[\n 1500,\n -2,\n 30,\n -Infinity\n]",
        "\"1500\",\"-2\",\"30\",\"-inf\"");
  }

  @Test
  void asWindowsSavesIt() {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      assertThat(read(SoftBits.reader(), "\ufeff1.5\r\n-2\r\n", charset))
          .isEqualTo(new float[] {1.5f, -2});
      assertThat(
              assertThrows(
                  DciException.class,
                  () -> read(SoftBits.reader(), "\ufeff1.5\r\n-2\r\nNaN\r\n", charset)))
          .hasMessageThat()
          .startsWith("llr:3: value 3 is NaN");
    }
  }

  @Test
  void whatIsNotSafeIsRefusedWithItsLine() {
    assertRefuses(":2: '...' stands for", "[ 1.5 -2.\n ...  3. ]");
    assertRefuses(
        ":1: these are complex", "[1.+2.j]", "1.0000 + 2.0000i", "# type: complex matrix");
    assertRefuses(":1: '1,5' seems to have a decimal comma", "1,5\n-2\n3,25", "1,5;-2,2", "1,5 -2");
    assertRefuses("decimal comma", "1,50,-2,05", "\"1,5\",\"2,5\"", "[1,5, -2,5]");
    assertRefuses(":2: value 3 is NaN", "1 2\nNaN 4", "[1, 2,\n null]");
    assertRefuses(":1: value 2 is missing", "1,,3");
    assertRefuses(":2: '\"\"' is not a number", "1.5\n\"\"\n3");
    assertRefuses(":2: '#DIV/0!' is not a number", "1.5\n#DIV/0!\n3");
    assertRefuses(":2: a number stands in parentheses", "1.5\n(2.5)\n3");
    assertRefuses(":1: 'zeros' is not a number", "zeros(1,108)");
    assertRefuses(":1: a bracket is never closed", "[1 2\n3");
    assertRefuses(":1: ']' closes no bracket", "2 3]");
    assertRefuses(":3: a second variable", "a =\n 1 2\nb =\n 3", "# name: a\n1\n# name: b\n2");
    assertRefuses(":1: column 3 is out of turn", "Columns 3 through 4\n 1 2");
    assertRefuses(":3: these columns need 2", "Column 1\n 5\nColumns 2 through 3\n 1");
    assertRefuses("announces 3 values, but there are 2", "# rows: 1\n# columns: 3\n 1 2");
    assertRefuses(":2: the variable is of type", "# name: a\n# type: double_range\n1 108 1");
    assertRefuses(":2: this row has another length", "[[1, 2],\n [3]]");
    assertRefuses("there are no soft bits", "", "[]", "# nothing\n");
  }

  @Test
  void aMatrixNeedsItsOrder() {
    for (String text :
        List.of(
            "1.0,-2.0,3.0\n4.0,5.0,6.0",
            "1;-2;3\n4;5;6",
            "[1 -2 3;4 5 6]",
            "[[ 1 -2\n   3]\n [ 4  5\n   6]]",
            "Columns 1 and 2:\n1 -2\n4 5\nColumn 3:\n3\n6",
            "# name: a\n# type: int8 matrix\n# ndims: 2\n 2 3\n1\n4\n-2\n5\n3\n6")) {
      DciException refusal = assertThrows(DciException.class, () -> SoftBits.parse(text));
      assertThat(refusal.reason()).isEqualTo(Reason.AMBIGUOUS);
      assertThat(refusal).hasMessageThat().contains("2 rows and 3 columns");
      assertThat(read(SoftBits.reader().matrix(MatrixOrder.ROWS), text, StandardCharsets.UTF_8))
          .isEqualTo(new float[] {1, -2, 3, 4, 5, 6});
      assertThat(read(SoftBits.reader().matrix(MatrixOrder.COLUMNS), text, StandardCharsets.UTF_8))
          .isEqualTo(new float[] {1, 4, -2, 5, 3, 6});
    }
  }

  @Test
  void whatMayBeMisreadGetsAWarning() {
    assertThat(SoftBits.parse("llr\n1.5\n2").warnings().get(0)).contains(":1: 'llr' is taken");
    assertThat(SoftBits.parse("1 2\n3\n4 5").warnings().get(0)).contains(":2: the lines differ");
    assertThat(SoftBits.parse("0 1 1 0").warnings().get(0)).contains("like hard bits");
    assertThat(SoftBits.parse("1.0e+09 *\n1.0000 -0.0000").warnings().get(0))
        .contains("lost their digits");
  }

  @Test
  void aStringOfBitsIsNoNumber() {
    assertReads(new float[] {-1, -1, 1, -1}, "1101\n", "11\n01\n");
    assertReads(new float[] {-1, 0, 0, 0}, "1yxx");
    assertReads(new float[] {100, 100, 10}, "100 100 10");
    assertThat(SoftBits.parse("1,1,0").asHardBits().toArray()).isEqualTo(new float[] {-1, -1, 1});
    assertThrows(DciException.class, () -> SoftBits.parse("1,-1").asHardBits());
  }

  @Test
  void valuesBeyondAFloatKeepSignAndProportion() {
    for (String text : List.of("1e300 -4e300", "1e-300 -4e-300")) {
      float[] llrs = SoftBits.parse(text).toArray();
      assertThat(llrs[0]).isGreaterThan(0f);
      assertThat(llrs[1]).isEqualTo(-4 * llrs[0]);
    }
    assertThat(SoftBits.parse("1e300 2 -1e-300").toArray())
        .isEqualTo(new float[] {Float.MAX_VALUE, 2, -Float.MIN_VALUE});
  }
}
