package dev.dcigen.coding.decoding;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.coding.Decoder;
import dev.dcigen.runtime.BitString;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ListSizesTest {
  private final SplittableRandom random = new SplittableRandom(5);

  @Test
  void eachListSizeAgreesWithThePlainDecoderOnRandomCodes() {
    int differences = 0;
    int rescued = 0;
    for (int listSize = 1; listSize <= 32; listSize++) {
      int size = random.nextInt(12, 50);
      int codedBits = size + random.nextInt(14, 80);
      Link link = Link.uci(size, codedBits);
      // Near the Es/N0 at which the channel's capacity is the code's rate.
      double decibels = 10 * Math.log10(Math.pow(4, (size + 9.0) / codedBits) - 1) - 1.5;
      Decoder<?> single = link.decoders().apply(1);
      Decoder<?> list = link.decoders().apply(listSize);
      for (int i = 0; i < 3; i++) {
        float[] llrs = link.send(random, decibels).llrs();
        Optional<BitString> payload = Link.payload(list.decode(llrs));
        differences += payload.equals(link.decodePlainly(llrs, listSize)) ? 0 : 1;
        rescued += (payload.isPresent() && !single.decode(llrs).crcOk()) ? 1 : 0;
      }
    }
    assertThat(differences).isAtMost(1);
    assertThat(rescued).isAtLeast(10);
  }

  @Test
  void bothCodeBlocksGainFromTheList() {
    Link link = Link.uci(361, 1089);
    Decoder<?> single = link.decoders().apply(1);
    Decoder<?> list = link.decoders().apply(8);
    int lost = 0;
    for (int i = 0; i < 20; i++) {
      Link.Block block = link.send(random, -2.3);
      lost += single.decode(block.llrs()).crcOk() ? 0 : 1;
      assertThat(Link.payload(list.decode(block.llrs()))).hasValue(block.payload());
    }
    assertThat(lost).isAtLeast(2);
  }
}
