package dev.dcigen.inspect.soft;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Range;
import dev.dcigen.coding.PdcchCode;
import dev.dcigen.inspect.Inspector;
import dev.dcigen.inspect.Query;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

final class BlindDecoderTest {
  private static final Map<String, ?> PARTS = Map.of("initialBwpSize", 106, "activeBwpSize", 106);

  /** 0_0 and 1_0 have 39 bits in a common search space, and 41 in a UE-specific one. */
  private static final Search CELL =
      Search.in(
          Inspector.of(
              ImmutableCellConfig.schema()
                  .bind(
                      Map.of(
                          "coreset0Size",
                          48,
                          "downlink",
                          PARTS,
                          "uplink",
                          PARTS,
                          "monitored",
                          "formats0-0-And-1-0"))));

  /** 1_0 in a UE-specific search space, with MCS 5. */
  private static final BitString GRANT =
      BitString.parse(
          "1" + "0011000110110" + "0001" + "0" + "00101" + "1" + "00" + "0011" + "0001000101");

  private static final BitString SIB1 = BitString.parse("010110100000001000101" + "0".repeat(18));

  private final BlindDecoder decoder = BlindDecoder.create();

  private static SoftBits sent(BitString payload, int rnti, int level) {
    BitString coded = PdcchCode.atLevel(payload.length(), level).newEncoder().encode(payload, rnti);
    return SoftBits.parse(coded.toString().replace("1", "-2 ").replace("0", "2 "));
  }

  private static Search with(String rnti) {
    return CELL.withQuery(Query.any().withRnti(rnti));
  }

  private static SoftBits noise(Random random, int length) {
    return SoftBits.of(DoubleStream.generate(random::nextGaussian).limit(length).toArray());
  }

  private Optional<Hint.Kind> hint(SoftBits bits, Search search) {
    assertThat(decoder.decode(bits, search).crcOk()).isFalse();
    return decoder.diagnose(bits, search).map(Hint::kind);
  }

  @Test
  void whatIsKnownOfTheRntiDecidesTheTrust() {
    SoftBits bits = sent(GRANT, 0x4601, 1);
    Reception known = decoder.decode(bits, with("0x4601"));
    assertThat(known.sizes()).containsExactly(39, 41).inOrder();
    assertThat(known.best().inspection().orElseThrow().message().get("mcs")).isEqualTo(5);
    assertThat(known.falseAlarmProbability()).isWithin(1e-11).of(2.0 * 8 / (1 << 24));
    assertThat(known.warnings()).isEmpty();

    Reception typed = decoder.decode(bits, with("C"));
    assertThat(typed.best().rntiValue()).isEqualTo(0x4601);
    assertThat(typed.falseAlarmProbability()).isWithin(1e-4).of(0.0607); // 1 - (255/256)^16
    assertThat(typed.warnings().get(0)).contains("2 sizes and 8 paths, noise passes in up to 6%");

    Reception broadcast = decoder.decode(sent(SIB1, 0xffff, 1), with("SI"));
    assertThat(broadcast.checkBits()).isEqualTo(24);
    assertThat(broadcast.warnings()).isEmpty();
  }

  @Test
  void aTypeCountsBeforeAValueThatItCannotHave() {
    Search search = CELL.withQuery(Query.any().withRnti("SI").withRntiValue(0x4601));
    Reception found = decoder.decode(sent(SIB1, 0x4601, 1), search);
    assertThat(found.best().inspection().orElseThrow().format().rntiName()).hasValue("SI");
    assertThat(found.warnings().get(0)).contains("SI-RNTI cannot have the value 0x4601");
  }

  @Test
  void oppositeSignsChangeTheLastBitOfAnUnknownRnti() {
    Reception found = decoder.decode(sent(GRANT, 0x4601, 4).inverted(), CELL);
    assertThat(found.best().payload()).isEqualTo(GRANT);
    assertThat(found.best().rntiValue()).isEqualTo(0x4600);
    assertThat(found.warnings().get(1)).endsWith("the RNTI is 0x4601");
  }

  @Test
  void ofSeveralSizesTheOneThatMatchesBestIsTaken() {
    Random random = new Random(1);
    Reception found;
    BitString payload;
    do {
      payload = BitString.of(random.nextLong() >>> -41, 41);
      found = decoder.decode(sent(payload, 0x4601, 1), with("C"));
    } while (found.others().stream().allMatch(other -> other.correctedBits() == 0));
    assertThat(found.best().payload()).isEqualTo(payload);
    assertThat(found.warnings().toString()).containsMatch("also holds for 39 bits.* less likely");
  }

  @Test
  void oneCodeWordMayPassAtTwoSizes() {
    BitString payload = BitString.parse("110010011000011000000111100101001000101");
    Reception found = decoder.decode(sent(payload, 10776, 1), with("C"));
    assertThat(found.others()).hasSize(1);
    assertThat(found.warnings().toString()).contains("may be the one that was sent");
  }

  @Test
  void noisePassesNoMoreOftenThanIsSaidAndGetsNoHint() {
    Random random = new Random(2);
    int passed = 0;
    for (int i = 0; i < 150; i++) {
      Reception found = decoder.decode(noise(random, 108), CELL);
      if (found.crcOk()) {
        passed++;
        assertThat(found.warnings().get(0)).contains("Noise can match");
      }
    }
    assertThat(passed).isIn(Range.closed(1, 16));
    for (int i = 0; i < 8; i++) {
      assertThat(hint(noise(random, 108), with("0x4601"))).isEmpty();
    }
  }

  @Test
  void aBlockThatNoFormatReadsIsStillGiven() {
    BitString payload = BitString.zeros(50);
    Detection found = decoder.decode(sent(payload, 7, 1), with("7").withSize(50)).best();
    assertThat(found.payload()).isEqualTo(payload);
    assertThat(found.inspection()).isEmpty();
    assertThat(found.refusal().orElseThrow().reason()).isEqualTo(Reason.NO_FORMAT);
  }

  @Test
  void level16PassesForLevel8() {
    float[] start = Arrays.copyOf(sent(GRANT, 7, 16).toArray(), 864);
    assertThat(decoder.decode(SoftBits.of(start), with("7")).levelNote().orElseThrow())
        .contains("does not prove aggregation level 8");
  }

  @Test
  void oneThingThatIsWrongIsNamed() {
    SoftBits bits = sent(GRANT, 7, 2);
    assertThat(hint(bits.inverted(), with("7"))).hasValue(Hint.Kind.OPPOSITE_SIGN);
    assertThat(hint(bits, with("9"))).hasValue(Hint.Kind.OTHER_RNTI);
    assertThat(hint(bits, with("7").withScrambling(1))).hasValue(Hint.Kind.NOT_SCRAMBLED);
    assertThat(hint(bits, with("7").withSize(65))).hasValue(Hint.Kind.OTHER_SIZE);
    float[] longer = noise(new Random(3), 432).toArray();
    System.arraycopy(bits.toArray(), 0, longer, 0, 216);
    assertThat(hint(SoftBits.of(longer), with("7"))).hasValue(Hint.Kind.LOWER_LEVEL);
  }

  @Test
  void zerosAreNoDci() {
    Reception found = decoder.decode(SoftBits.of(new float[108]), CELL);
    assertThat(found.crcOk()).isFalse();
    assertThat(found.warnings().get(0)).contains("every soft bit is 0");
    assertThrows(DciException.class, found::best);
  }
}
