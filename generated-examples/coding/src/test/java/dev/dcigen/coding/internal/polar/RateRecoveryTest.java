package dev.dcigen.coding.internal.polar;

import static com.google.common.truth.Truth.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateRecoveryTest {
  @ParameterizedTest
  @CsvSource({
    "63, 432, false", "63, 108, false", "113, 1728, false", "36, 864, false", "18, 21, true",
    "40, 200, true", "100, 200, true", "31, 256, true", "300, 2081, true", "40, 8192, true"
  })
  void repeatsAddUpAndUnsentBitsAreUnknownOrCertain(int blockBits, int codedBits, boolean uplink) {
    ReferencePolar reference = new ReferencePolar(new int[blockBits], codedBits, uplink);
    float[] llrs = new float[5 + codedBits];
    float[] expected = new float[reference.length];
    Arrays.fill(expected, reference.punctured ? 0 : RateRecovery.CERTAIN);
    Arrays.stream(reference.sources).forEach(n -> expected[n] = 0);
    for (int k = 0; k < codedBits; k++) {
      llrs[5 + k] = k + 1;
      expected[reference.sources[k]] += k + 1;
    }
    RateRecovery recovery =
        new RateRecovery(
            uplink
                ? PolarCode.uplink(blockBits, codedBits)
                : PolarCode.downlink(blockBits, codedBits));
    Arrays.fill(recovery.recover(llrs, 0), -1); // A decoder may work in that array.
    assertThat(recovery.recover(llrs, 5)).isEqualTo(expected);
  }
}
