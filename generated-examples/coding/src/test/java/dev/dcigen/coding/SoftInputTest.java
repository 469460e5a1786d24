package dev.dcigen.coding;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unusual LLRs, in each kind of code and rate matching. */
class SoftInputTest {
  private final Random random = new Random(4);

  @ParameterizedTest
  @CsvSource({
    "2, 60",
    "9, 100",
    "14, 25",
    "14, 300",
    "40, 200",
    "90, 200",
    "30, 8000",
    "500, 1501"
  })
  void anyScaleWillDo(int size, int codedBits) {
    UciCode code = UciCode.of(size, codedBits, 2);
    BitString payload = Samples.payload(size, random);
    BitString coded = code.newEncoder().scrambling(77).encode(payload);
    UciDecoder decoder = code.newDecoder().scrambling(77);
    for (float scale : new float[] {Float.MIN_VALUE, 0x1p60f, Float.MAX_VALUE, 1 / 0f}) {
      float[] llrs = Samples.llrs(coded, scale);
      assertWithMessage("at %s", scale).that(decoder.decode(llrs).payload()).isEqualTo(payload);
      assertThat(llrs).isEqualTo(Samples.llrs(coded, scale));
    }
    byte[] extremes = new byte[3 + codedBits];
    for (int i = 0; i < codedBits; i++) {
      extremes[3 + i] = coded.get(i) ? Byte.MIN_VALUE : Byte.MAX_VALUE;
    }
    assertThat(decoder.decode(extremes, 3, decoder.newResult()).payload()).isEqualTo(payload);

    UciResult silence = decoder.decode(new float[codedBits]);
    assertThat(silence.verdict()).isEqualTo(Verdict.NO_SIGNAL);
    assertThat(silence.crcOk()).isFalse();
    assertThat(assertThrows(DciException.class, silence::payload).reason())
        .isEqualTo(Reason.AMBIGUOUS);
  }

  @Test
  void repeatsThatAreCertainAndDisagreeCancel() {
    PdcchCode code = PdcchCode.of(39, 864);
    BitString payload = Samples.payload(39, random);
    float[] llrs = Samples.llrs(code.newEncoder().encode(payload, 1), Float.POSITIVE_INFINITY);
    llrs[512] = -llrs[0];
    assertThat(code.newDecoder().decode(llrs).payload()).isEqualTo(payload);
  }
}
