package dev.dcigen.coding.decoding;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.collect.Range;
import dev.dcigen.coding.Decoder;
import dev.dcigen.runtime.BitString;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The shortcuts and the 16-bit LLRs must cost no gain. */
class GainTest {
  static Stream<Arguments> noisyLinks() {
    return Stream.of(
        arguments(Link.pdcch(39, 432), 1, -7.5),
        arguments(Link.pdcch(39, 432), 8, -9),
        arguments(Link.pdcch(89, 864), 8, -9.2),
        arguments(Link.pdcch(84, 108), 3, 4.5),
        arguments(Link.blindPdcch(39, 108), 8, -2),
        arguments(Link.uci(12, 32), 32, -4),
        arguments(Link.uci(19, 216), 4, -9.5),
        arguments(Link.uci(15, 36), 1, -1),
        arguments(Link.uci(200, 300), 2, 1.0));
  }

  @ParameterizedTest
  @MethodSource("noisyLinks")
  void decodesAsAPlainListDecoderDoes(Link link, int listSize, double decibels) {
    SplittableRandom random = new SplittableRandom(1);
    Decoder<?> decoder = link.decoders().apply(listSize);
    int errors = 0;
    int differences = 0;
    for (int i = 0; i < 40; i++) {
      Link.Block block = link.send(random, decibels);
      Optional<BitString> payload = Link.payload(decoder.decode(block.llrs()));
      errors += payload.equals(Optional.of(block.payload())) ? 0 : 1;
      differences += payload.equals(link.decodePlainly(block.llrs(), listSize)) ? 0 : 1;
    }
    // Otherwise the noise tests nothing.
    assertThat(errors).isIn(Range.closed(4, 28));
    assertThat(differences).isAtMost(1);
  }

  static Stream<Arguments> fivePercentPoints() {
    return Stream.of(
        arguments(Link.pdcch(39, 432), -7.9),
        arguments(Link.pdcch(89, 864), -8.3),
        arguments(Link.pdcch(39, 108), -0.7));
  }

  @ParameterizedTest
  @MethodSource("fivePercentPoints")
  void losesOneBlockInTwentyWithAListOfEight(Link link, double decibels) {
    SplittableRandom random = new SplittableRandom(2);
    Decoder<?> decoder = link.decoders().apply(8);
    int errors = 0;
    for (int i = 0; i < 1000; i++) {
      Link.Block block = link.send(random, decibels);
      Optional<BitString> payload = Link.payload(decoder.decode(block.llrs()));
      errors += payload.equals(Optional.of(block.payload())) ? 0 : 1;
    }
    // Three standard deviations around 50.
    assertThat(errors).isIn(Range.closed(29, 71));
  }
}
