package dev.dcigen.coding.decoding;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.coding.Decoder;
import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.UciCode;
import dev.dcigen.coding.Verdict;
import dev.dcigen.runtime.BitString;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OddLlrsTest {
  private static final double NO_NOISE = 200;

  private final SplittableRandom random = new SplittableRandom(3);

  static Stream<Link> links() {
    return Stream.of(
        Link.pdcch(39, 432),
        Link.pdcch(84, 108),
        Link.pdcch(12, 108),
        Link.blindPdcch(140, 1728),
        Link.uci(12, 21),
        Link.uci(19, 8192),
        Link.uci(500, 520),
        Link.uci(1013, 1100),
        Link.uci(1706, 16384));
  }

  @ParameterizedTest
  @MethodSource("links")
  void rightSignsDecodeWhateverTheirMagnitudes(Link link) {
    for (int listSize : new int[] {1, 8}) {
      Decoder<?> decoder = link.decoders().apply(listSize);
      for (int octaves : new int[] {1, 10, 160}) {
        Link.Block block = link.send(random, NO_NOISE);
        for (int i = 0; i < block.llrs().length; i++) {
          block.llrs()[i] *= Math.scalb(1f, random.nextInt(octaves) - 20);
        }
        assertThat(decoder.decode(block.llrs()).payload()).isEqualTo(block.payload());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {1e-40f, 1e-30f, 1e-3f, 77, 1e30f, 1e37f})
  void theScaleChangesNothing(float scale) {
    Link link = Link.pdcch(39, 432);
    Decoder<?> decoder = link.decoders().apply(8);
    for (int i = 0; i < 30; i++) {
      float[] llrs = link.send(random, -8.5).llrs();
      Optional<BitString> unscaled = Link.payload(decoder.decode(llrs));
      for (int n = 0; n < llrs.length; n++) {
        llrs[n] *= scale;
      }
      assertThat(Link.payload(decoder.decode(llrs))).isEqualTo(unscaled);
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {1e4f, 1e30f, Float.POSITIVE_INFINITY})
  void aFewCertainBitsDoNotDrownTheOthers(float certain) {
    Link link = Link.pdcch(39, 432);
    Decoder<?> decoder = link.decoders().apply(8);
    for (int i = 0; i < 30; i++) {
      // Hard decisions would lose about a third of these blocks.
      Link.Block block = link.send(random, -7);
      BitString coded = link.encoder().apply(block.payload());
      for (int n = i; n < coded.length(); n += 100) {
        block.llrs()[n] = coded.get(n) ? -certain : certain;
      }
      assertThat(Link.payload(decoder.decode(block.llrs()))).hasValue(block.payload());
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.MAX_VALUE, Float.POSITIVE_INFINITY})
  void aHugeLlrDoesNotEraseTinyOnes(float huge) {
    Link link = Link.pdcch(39, 432);
    Link.Block block = link.send(random, NO_NOISE);
    for (int i = 0; i < block.llrs().length; i++) {
      block.llrs()[i] *= i == 0 ? huge : 1e-30f;
    }
    assertThat(link.decoders().apply(8).decode(block.llrs()).payload()).isEqualTo(block.payload());
  }

  @ParameterizedTest
  @MethodSource("links")
  void zerosAreNoSignal(Link link) {
    int codedBits = link.send(random, 0).llrs().length;
    Decoder<?> decoder = link.decoders().apply(8);
    assertThat(decoder.decode(new float[codedBits]).verdict()).isEqualTo(Verdict.NO_SIGNAL);
    assertThat(decoder.decode(new byte[codedBits]).verdict()).isEqualTo(Verdict.NO_SIGNAL);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8, 32})
  void fewerLlrsThanPayloadBitsNeverPass(int listSize) {
    for (int size : new int[] {12, 19, 20}) {
      Decoder<?> decoder = UciCode.of(size, 64).newDecoder(listSize);
      for (int i = 0; i < 100; i++) {
        float[] llrs = new float[64];
        random.ints(1 + i % 11, 0, llrs.length).forEach(n -> llrs[n] = 1);
        assertThat(decoder.decode(llrs).crcOk()).isFalse();
      }
    }
  }

  @Test
  void aKnownRntiVouchesForErasedBits() {
    Link link = Link.pdcch(84, 108);
    Link.Block block = link.send(random, NO_NOISE);
    Arrays.fill(block.llrs(), 0, 3, 0);
    assertThat(link.decoders().apply(8).decode(block.llrs()).payload()).isEqualTo(block.payload());
  }

  @Test
  void theExtremeBytesDecode() {
    PdcchCode code = PdcchCode.of(89, 1728);
    BitString payload = Link.pdcch(89, 1728).send(random, 0).payload();
    BitString coded = code.newEncoder().encode(payload, Link.RNTI);
    byte[] llrs = new byte[coded.length()];
    for (int i = 0; i < llrs.length; i++) {
      llrs[i] = coded.get(i) ? Byte.MIN_VALUE : Byte.MAX_VALUE;
    }
    assertThat(code.newDecoder().decode(llrs).payload()).isEqualTo(payload);
  }
}
