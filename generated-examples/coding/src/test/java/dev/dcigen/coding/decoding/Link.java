package dev.dcigen.coding.decoding;

import dev.dcigen.coding.DecodeResult;
import dev.dcigen.coding.Decoder;
import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.PdcchDecoder;
import dev.dcigen.coding.PdcchEncoder;
import dev.dcigen.coding.UciCode;
import dev.dcigen.coding.internal.polar.PolarCode;
import dev.dcigen.coding.internal.polar.RateRecovery;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Crc;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** One code from end to end, with the plain decoder beside the real one. */
record Link(
    String name,
    int size,
    UnaryOperator<BitString> encoder,
    IntFunction<Decoder<?>> decoders,
    PolarCode polar,
    Predicate<BitString> check) {
  static final int RNTI = 0x4601;

  /** A payload, and the LLRs that arrived for it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Block(BitString payload, float[] llrs) {}

  static Link pdcch(int size, int codedBits) {
    IntFunction<PdcchDecoder> decoders = PdcchCode.of(size, codedBits)::newDecoder;
    Link blind = blindPdcch(size, codedBits);
    return new Link(
        "DCI " + size + "/" + codedBits,
        size,
        blind.encoder,
        listSize -> decoders.apply(listSize).rnti(RNTI),
        blind.polar,
        block -> Crc.check(block, RNTI));
  }

  static Link blindPdcch(int size, int codedBits) {
    PdcchCode code = PdcchCode.of(size, codedBits);
    PdcchEncoder encoder = code.newEncoder();
    return new Link(
        "DCI " + size + "/" + codedBits + " of any RNTI",
        size,
        payload -> encoder.encode(payload, RNTI),
        code::newDecoder,
        PolarCode.downlink(size + Crc.BITS, codedBits),
        block -> Crc.recoverRnti(block) != Crc.NO_RNTI);
  }

  /** The plain decoder takes only UCI of one code block. */
  static Link uci(int size, int codedBits) {
    UciCode code = UciCode.of(size, codedBits);
    int polynomial = size < 20 ? 0b110_0001 : 0b1110_0010_0001;
    int blocks = code.codeBlocks();
    return new Link(
        "UCI " + size + "/" + codedBits,
        size,
        code.newEncoder()::encode,
        code::newDecoder,
        PolarCode.uplink((size + blocks - 1) / blocks + code.crcBits(), codedBits / blocks),
        block -> divides(polynomial, block));
  }

  /** A random payload as BPSK in white noise, at an Es/N0 in dB. */
  Block send(SplittableRandom random, double decibels) {
    byte[] bytes = new byte[(size + 7) / 8];
    random.nextBytes(bytes);
    BitString payload = BitString.fromBytes(bytes, 0, size);
    BitString coded = encoder.apply(payload);
    double deviation = Math.sqrt(0.5 / Math.pow(10, decibels / 10));
    float[] llrs = new float[coded.length()];
    for (int i = 0; i < llrs.length; i++) {
      llrs[i] = (float) ((coded.get(i) ? -1 : 1) + deviation * random.nextGaussian());
    }
    return new Block(payload, llrs);
  }

  /** The payload of the best path that passes in the plain decoder's list. */
  Optional<BitString> decodePlainly(float[] llrs, int listSize) {
    float[] mother = new RateRecovery(polar).recover(llrs, 0);
    return new PlainListDecoder(polar, listSize)
        .decode(mother).stream().filter(check).findFirst().map(block -> block.slice(0, size));
  }

  static Optional<BitString> payload(DecodeResult result) {
    return result.crcOk() ? Optional.of(result.payload()) : Optional.empty();
  }

  private static boolean divides(int polynomial, BitString block) {
    int remainder = 0;
    for (int i = 0; i < block.length(); i++) {
      remainder = 2 * remainder + (block.get(i) ? 1 : 0);
      remainder = Math.min(remainder, remainder ^ polynomial);
    }
    return remainder == 0;
  }

  @Override
  public String toString() {
    return name;
  }
}
