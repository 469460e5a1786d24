package dev.dcigen.coding.decoding;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Range;
import dev.dcigen.coding.DecodeResult;
import dev.dcigen.coding.Decoder;
import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.PdcchDecoder;
import dev.dcigen.coding.PdcchResult;
import dev.dcigen.coding.Verdict;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** What a result says where few bits check it. */
class TrustTest {
  private static final double NO_NOISE = 200;
  private static final double ONLY_NOISE = -200;

  private final SplittableRandom random = new SplittableRandom(4);

  @Test
  void aFalsePassOfOnePathDoesNotHideTheListsAnswer() {
    Link link = Link.uci(12, 64);
    Decoder<?> single = link.decoders().apply(1);
    Decoder<?> list = link.decoders().apply(8);
    int rescued = 0;
    for (int i = 0; i < 3000; i++) {
      Link.Block block = link.send(random, -5);
      Optional<BitString> sent = Optional.of(block.payload());
      Optional<BitString> first = Link.payload(single.decode(block.llrs()));
      if (first.isPresent() && !first.equals(sent)) {
        Optional<BitString> expected = link.decodePlainly(block.llrs(), 8);
        assertThat(Link.payload(list.decode(block.llrs()))).isEqualTo(expected);
        rescued += expected.equals(sent) ? 1 : 0;
      }
    }
    assertThat(rescued).isAtLeast(3);
  }

  @Test
  void aKnownRntiChoosesAmongThePaths() {
    PdcchCode code = PdcchCode.of(39, 432);
    BitString payload = BitString.of(0x12_3456_789aL, 39);
    BitString nearer = code.newEncoder().encode(payload, 0xC601);
    BitString farther = code.newEncoder().encode(payload, 0x4601);
    float[] llrs = new float[432];
    for (int i = 0; i < llrs.length; i++) {
      // The other RNTI leads, but not decisively.
      llrs[i] = (nearer.get(i) ? -20 : 20) + (farther.get(i) ? -19 : 19);
    }
    assertThat(code.newDecoder().decode(llrs).rnti()).isEqualTo(0xC601);
    PdcchResult result = code.newDecoder().rnti(0x4601).decode(llrs);
    assertThat(result.payload()).isEqualTo(payload);

    for (int i = 0; i < llrs.length; i++) {
      llrs[i] = nearer.get(i) == farther.get(i) ? llrs[i] : 0;
    }
    assertThat(code.newDecoder().decode(llrs).verdict()).isEqualTo(Verdict.AMBIGUOUS);
    assertThat(code.newDecoder(1).decode(llrs).verdict()).isEqualTo(Verdict.AMBIGUOUS);
  }

  @Test
  void aDciForANeighbouringRntiFails() {
    for (int codedBits : new int[] {108, 216, 432, 1728}) {
      PdcchCode code = PdcchCode.of(39, codedBits);
      PdcchDecoder decoder = code.newDecoder(32);
      BitString coded = code.newEncoder().encode(BitString.of(0x12_3456_789aL, 39), Link.RNTI);
      float[] llrs = Link.pdcch(39, codedBits).send(random, 3).llrs();
      for (int bit = 0; bit < 16; bit++) {
        decoder.rnti(Link.RNTI ^ 1 << bit);
        assertThat(decoder.decode(coded).verdict()).isEqualTo(Verdict.CRC_FAILED);
        assertThat(decoder.decode(llrs).verdict()).isEqualTo(Verdict.CRC_FAILED);
      }
    }
  }

  @Test
  void noisePassesAsOftenAsAResultSays() {
    Link link = Link.uci(12, 32);
    for (int listSize : new int[] {1, 8}) {
      Decoder<?> decoder = link.decoders().apply(listSize);
      int passed = 0;
      double said = 0;
      for (int i = 0; i < 2000; i++) {
        DecodeResult result = decoder.decode(link.send(random, ONLY_NOISE).llrs());
        passed += result.crcOk() ? 1 : 0;
        said = result.crcOk() ? result.falseAlarmProbability() : said;
      }
      assertThat(2000 * said).isWithin(3 * Math.sqrt(passed)).of(passed);
      assertThat(passed).isGreaterThan(0);
    }
  }

  @Test
  void agreementIsTheCorrelationWithTheCodedBits() {
    for (int codedBits : new int[] {108, 432}) {
      Link link = Link.pdcch(39, codedBits);
      Link.Block block = link.send(random, 1);
      BitString coded = link.encoder().apply(block.payload());
      double signed = 0;
      double total = 0;
      for (int i = 0; i < codedBits; i++) {
        signed += coded.get(i) ? -block.llrs()[i] : block.llrs()[i];
        total += Math.abs(block.llrs()[i]);
      }
      PdcchResult result = PdcchCode.of(39, codedBits).newDecoder().decode(block.llrs());
      assertThat(result.agreement()).isWithin(0.002).of(signed / total);
    }
  }

  @Test
  void noiseFitsACleanBlockOnlyByGuessingEachBit() {
    float[] llrs = Link.pdcch(39, 108).send(random, NO_NOISE).llrs();
    PdcchDecoder decoder = PdcchCode.of(39, 108).newDecoder();
    PdcchResult anyRnti = decoder.decode(llrs);
    PdcchResult known = decoder.rnti(Link.RNTI).decode(llrs);
    assertThat(anyRnti.noiseProbability() / Math.pow(2, 39 + 16 - 108)).isWithin(1e-6).of(1);
    assertThat(known.noiseProbability() / Math.pow(2, 39 - 108)).isWithin(1e-6).of(1);
  }

  @Test
  void noiseProbabilityTellsFalseAlarmsFromWeakBlocks() {
    Link link = Link.blindPdcch(39, 432);
    PdcchDecoder decoder = PdcchCode.of(39, 432).newDecoder();
    int alarms = 0;
    for (int i = 0; i < 1000; i++) {
      PdcchResult result = decoder.decode(link.send(random, ONLY_NOISE).llrs());
      if (result.crcOk()) {
        alarms++;
        assertThat(result.noiseProbability()).isGreaterThan(1e-3);
      } else {
        assertThrows(DciException.class, result::noiseProbability);
      }
    }
    // At most 8 in 256, give or take.
    assertThat(alarms).isIn(Range.closed(10, 48));
    for (int i = 0; i < 20; i++) {
      assertThat(decoder.decode(link.send(random, -6).llrs()).noiseProbability()).isLessThan(1e-6);
    }
  }
}
