package dev.dcigen.conformance;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.PdcchDecoder;
import dev.dcigen.coding.PdcchEncoder;
import dev.dcigen.coding.PdcchResult;
import dev.dcigen.coding.RateMatching;
import dev.dcigen.coding.UciCode;
import dev.dcigen.coding.UciResult;
import dev.dcigen.runtime.BitString;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The vectors of channel coding, from the payload to the coded bits and back. */
class CodingVectorsTest {
  @TestFactory
  Stream<DynamicTest> pdcch() {
    return Vector.each(CodingVectorsTest::checkPdcch, "pdcch");
  }

  @TestFactory
  Stream<DynamicTest> uci() {
    return Vector.each(CodingVectorsTest::checkUci, "uci");
  }

  private static void checkPdcch(Vector vector) {
    PdcchCode code = PdcchCode.of(vector.number("size"), vector.number("codedBits"));
    checkConstruction(vector, code.motherBits(), code.rateMatching());
    PdcchEncoder encoder = code.newEncoder();
    PdcchDecoder decoder = code.newDecoder();
    if (vector.json().containsKey("scramblingInit")) {
      encoder.scrambling(vector.number("scramblingInit"));
      decoder.scrambling(vector.number("scramblingInit"));
    }
    int rnti = vector.number("rntiValue");
    BitString payload = vector.bits("payload");
    assertThat(encoder.encode(payload, rnti)).isEqualTo(vector.bits("coded"));

    PdcchResult blind = decoder.decode(llrs(vector));
    assertThat(blind.payload()).isEqualTo(payload);
    assertThat(blind.rnti()).isEqualTo(rnti);
    assertThat(decoder.rnti(rnti).decode(vector.bits("coded")).payload()).isEqualTo(payload);
  }

  private static void checkUci(Vector vector) {
    int size = vector.number("size");
    UciCode code = UciCode.of(size, vector.number("codedBits"), vector.number("modulationOrder"));
    if (size >= 12) {
      checkConstruction(vector, code.motherBits(), code.rateMatching());
      assertThat(code.codeBlocks()).isEqualTo(vector.number("codeBlocks"));
    }
    BitString payload = vector.bits("payload");
    assertThat(code.withPlaceholders(code.newEncoder().encode(payload)))
        .isEqualTo(vector.text("coded"));

    UciResult result = code.newDecoder().decode(llrs(vector));
    assertThat(result.payload()).isEqualTo(payload);
    assertThat(result.crcOk()).isEqualTo(size >= 12);
  }

  private static void checkConstruction(Vector vector, int motherBits, RateMatching rateMatching) {
    assertThat(motherBits).isEqualTo(vector.number("motherBits"));
    assertThat(rateMatching.name().toLowerCase(Locale.ROOT)).isEqualTo(vector.text("rateMatching"));
  }

  private static float[] llrs(Vector vector) {
    String coded = vector.text("coded");
    float[] llrs = new float[coded.length()];
    for (int i = 0; i < llrs.length; i++) {
      llrs[i] =
          switch (coded.charAt(i)) {
            case '0' -> 2.5f;
            case '1' -> -2.5f;
            default -> 0;
          };
    }
    return llrs;
  }
}
