package dev.dcigen.coding;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdcchCodeTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 16})
  void everySizeHasTheStagesOfTheTextAndDecodes(int level) {
    for (int size = 12; size <= (level == 1 ? 84 : 140); size++) {
      PdcchCode code = PdcchCode.atLevel(size, level);
      BitString payload = Samples.payload(size, random);
      int rnti = random.nextInt(65536);
      Map<String, String> expected = Reference.dci(payload.toString(), rnti, 108 * level);
      PdcchEncoder encoder = code.newEncoder();
      assertWithMessage("%s", code)
          .that(Samples.byName(encoder.stages(payload, rnti)))
          .containsExactlyEntriesIn(expected)
          .inOrder();
      BitString coded = encoder.encode(payload, rnti);
      assertWithMessage("%s", code).that(coded.toString()).isEqualTo(expected.get("selected"));

      PdcchResult result = code.newDecoder(1).decode(coded);
      assertWithMessage("%s", code).that(result.payload()).isEqualTo(payload);
      assertThat(result.rnti()).isEqualTo(rnti);
    }
  }

  @Test
  void scramblingChangesFromBlockToBlock() {
    PdcchCode code = PdcchCode.of(41, 1728);
    PdcchEncoder encoder = code.newEncoder();
    PdcchDecoder decoder = code.newDecoder();
    BitString payload = Samples.payload(41, random);
    BitString plain = encoder.encode(payload, 7);
    for (int bit = 0; bit <= 31; bit++) {
      int init = (random.nextInt() >>> 1) >> bit;
      BitString coded = encoder.scrambling(init).encode(payload, 7);
      assertThat(coded.toString()).isEqualTo(Reference.scramble(plain.toString(), init));
      assertThat(Samples.byName(encoder.stages(payload, 7)))
          .containsEntry("scrambled", coded.toString());
      assertThat(decoder.scrambling(init).decode(coded).payload()).isEqualTo(payload);
    }
    assertThat(encoder.noScrambling().encode(payload, 7)).isEqualTo(plain);
    assertThat(decoder.noScrambling().decode(plain).payload()).isEqualTo(payload);
  }

  @Test
  void initFollowsTheClauses() {
    assertThat(Scrambling.pdcchInit(0, 500)).isEqualTo(500);
    assertThat(Scrambling.pdcchInit(0x4601, 0xffff)).isEqualTo(0x4601ffff);
    assertThat(Scrambling.pdcchInit(0xc601, 2)).isEqualTo(0x46010002);
    assertThat(Scrambling.pucchInit(0xffff, 1023)).isEqualTo(0x7fff83ff);
  }

  @Test
  void packedBitsKeepToTheirBytes() {
    PdcchCode code = PdcchCode.of(13, 108);
    byte[] coded = new byte[17];
    Arrays.fill(coded, (byte) -1);
    code.newEncoder().scrambling(9).encode(new byte[] {-1, 0x12, 0x37, -1}, 1, 5, coded, 2);
    String bits = Reference.scramble(Reference.dci("0001001000110", 5, 108).get("selected"), 9);
    assertThat(BitString.fromBytes(coded, 0, 136).toString())
        .isEqualTo("1".repeat(16) + bits + "0000" + "1".repeat(8));

    byte[] payload = {-1, -1, -1, -1};
    code.newDecoder().scrambling(9).decode(BitString.parse(bits)).copyPayload(payload, 1);
    assertThat(payload).isEqualTo(new byte[] {-1, 0x12, 0x30, -1});
  }

  @Test
  void aResultSaysHowFarItCanBeTrusted() {
    PdcchCode code = PdcchCode.of(39, 432);
    BitString coded = code.newEncoder().encode(Samples.payload(39, random), 0x4601);
    PdcchDecoder decoder = code.newDecoder(1);
    assertThat(decoder.rnti(0x4601).decode(coded).falseAlarmProbability()).isEqualTo(0x1p-24);
    assertThat(decoder.anyRnti().decode(coded).falseAlarmProbability()).isEqualTo(0x1p-8);

    PdcchResult other = decoder.rnti(0x4602).decode(coded);
    assertThat(other.verdict()).isEqualTo(Verdict.CRC_FAILED);
    assertThat(assertThrows(DciException.class, other::payload).reason())
        .isEqualTo(Reason.WRONG_CRC);
    assertThrows(DciException.class, other::rnti);
  }
}
