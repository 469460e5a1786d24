package dev.dcigen.benchmarks.simulation;

import dev.dcigen.coding.Decoder;
import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.PdcchDecoder;
import dev.dcigen.coding.PdcchEncoder;
import dev.dcigen.coding.PdcchResult;
import dev.dcigen.coding.UciCode;
import dev.dcigen.runtime.BitString;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Prints how often noise passes a CRC, and how well noiseProbability() tells it from a DCI. */
public final class FalseAlarms {
  private static final int BLOCKS = 200_000;
  private static final int SENT_BLOCKS = 20_000;
  private static final double LIMIT = 1e-3;

  private FalseAlarms() {}

  public static void main(String[] args) {
    System.out.printf(Locale.ROOT, "Of %,d blocks of noise, lists of 1, 8 and 32 take%n", BLOCKS);
    PdcchCode dci = PdcchCode.of(39, 432);
    printPasses("DCI, RNTI known", 432, list -> dci.newDecoder(list).rnti(Channel.RNTI));
    printPasses("DCI, any RNTI", 432, dci::newDecoder);
    printPasses("UCI, 12 bits in 64", 64, UciCode.of(12, 64)::newDecoder);
    printPasses("UCI, 64 bits in 256", 256, UciCode.of(64, 256)::newDecoder);

    System.out.printf("%nA list of 8 with any RNTI: hits, and those of them under %s%n", LIMIT);
    for (Scenario scenario : Scenario.ALL) {
      System.out.println(scenario.name());
      PdcchCode code = scenario.code();
      Channel channel = new Channel();
      printHits(
          "noise", code, BLOCKS, () -> new Sent(BitString.EMPTY, channel.noise(code.codedBits())));
      PdcchEncoder encoder = code.newEncoder();
      // A list of 8 loses about 5% at 1.5 dB under the peer's point.
      for (double decibels : new double[] {scenario.peer() - 1.5, scenario.peer() + 0.5}) {
        Supplier<Sent> sender =
            () -> {
              BitString payload = channel.payload(code.size());
              return new Sent(
                  payload, channel.send(encoder.encode(payload, Channel.RNTI), decibels));
            };
        printHits(String.format(Locale.ROOT, "%.1f dB", decibels), code, SENT_BLOCKS, sender);
      }
    }
  }

  private static void printPasses(String name, int codedBits, IntFunction<Decoder<?>> decoders) {
    System.out.printf("%-20s", name);
    for (int listSize : new int[] {1, 8, 32}) {
      Decoder<?> decoder = decoders.apply(listSize);
      Channel channel = new Channel();
      int passes = 0;
      for (int i = 0; i < BLOCKS; i++) {
        passes += decoder.decode(channel.noise(codedBits)).crcOk() ? 1 : 0;
      }
      System.out.printf(Locale.ROOT, " %6d (%6.3f%%)", passes, 100.0 * passes / BLOCKS);
    }
    System.out.println();
  }

  private static void printHits(String name, PdcchCode code, int blocks, Supplier<Sent> sender) {
    PdcchDecoder decoder = code.newDecoder();
    Hits right = new Hits();
    Hits wrongRnti = new Hits();
    Hits wrongPayload = new Hits();
    for (int i = 0; i < blocks; i++) {
      Sent sent = sender.get();
      PdcchResult result = decoder.decode(sent.llrs);
      if (!result.crcOk()) {
        continue;
      }
      if (result.payload().equals(sent.payload)) {
        (result.rnti() == Channel.RNTI ? right : wrongRnti).add(result);
      } else {
        wrongPayload.add(result);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%9s, %,7d blocks: right %s, wrong RNTI %s, wrong payload %s%n",
        name,
        blocks,
        right,
        wrongRnti,
        wrongPayload);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sent(BitString payload, float[] llrs) {}

  private static final class Hits {
    private int all;
    private int underLimit;

    void add(PdcchResult result) {
      all++;
      underLimit += result.noiseProbability() < LIMIT ? 1 : 0;
    }

    @Override
    public String toString() {
      return all + " (" + underLimit + ")";
    }
  }
}
