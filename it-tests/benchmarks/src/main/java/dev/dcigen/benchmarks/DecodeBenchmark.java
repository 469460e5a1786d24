package dev.dcigen.benchmarks;

import dev.dcigen.benchmarks.simulation.Channel;
import dev.dcigen.coding.DecodeResult;
import dev.dcigen.coding.Decoder;
import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.PdcchDecoder;
import dev.dcigen.coding.PdcchEncoder;
import dev.dcigen.coding.UciCode;
import dev.dcigen.coding.UciEncoder;
import java.util.Arrays;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Channel decoding, from LLRs to the checked payload. Each call takes the next of 256 noisy blocks.
 * Unless the name says otherwise, the RNTI is known and Es/N0 is -3 dB, where a single path is
 * almost always right. "AtLimit" is where a list of 8 loses 5% of the blocks.
 */
@State(Scope.Thread)
// The JIT needs about a second for the list decoder, and more on a busy machine.
@Warmup(iterations = 5, time = 1)
public class DecodeBenchmark extends Settings {
  private static final int BLOCKS = 256;
  private static final double CLEAN = -3;
  private static final PdcchCode SMALL = PdcchCode.of(39, 432);
  private static final PdcchCode LARGE = PdcchCode.of(89, 864);

  private final Job<?> smallList1 = new Job<>(known(SMALL, 1), dcis(SMALL, CLEAN));
  private final Job<?> largeList1 = new Job<>(known(LARGE, 1), dcis(LARGE, CLEAN));
  private final Job<?> small = new Job<>(known(SMALL, 8), dcis(SMALL, CLEAN));
  private final Job<?> large = new Job<>(known(LARGE, 8), dcis(LARGE, CLEAN));
  private final Job<?> smallAtLimit = new Job<>(known(SMALL, 8), dcis(SMALL, -7.9));
  private final Job<?> largeAtLimit = new Job<>(known(LARGE, 8), dcis(LARGE, -8.3));
  private final Job<?> smallNoise = new Job<>(known(SMALL, 8), channel -> channel.noise(432));
  private final Job<?> largeNoise = new Job<>(known(LARGE, 8), channel -> channel.noise(864));
  private final Job<?> blind = new Job<>(SMALL.newDecoder(8), dcis(SMALL, CLEAN));
  private final Job<?> blindNoise = new Job<>(SMALL.newDecoder(8), channel -> channel.noise(432));
  private final Job<?> uci = uci(UciCode.of(40, 216));

  @Benchmark
  public boolean decodePdcch39List1() {
    return smallList1.floats();
  }

  @Benchmark
  public boolean decodePdcch89List1() {
    return largeList1.floats();
  }

  @Benchmark
  public boolean decodePdcch39List8() {
    return small.floats();
  }

  @Benchmark
  public boolean decodePdcch89List8() {
    return large.floats();
  }

  @Benchmark
  public boolean decodePdcch39List8AtLimit() {
    return smallAtLimit.floats();
  }

  @Benchmark
  public boolean decodePdcch89List8AtLimit() {
    return largeAtLimit.floats();
  }

  @Benchmark
  public boolean decodePdcch39List8Noise() {
    return smallNoise.floats();
  }

  @Benchmark
  public boolean decodePdcch89List8Noise() {
    return largeNoise.floats();
  }

  @Benchmark
  public boolean decodePdcch39List8AnyRnti() {
    return blind.floats();
  }

  @Benchmark
  public boolean decodePdcch39List8AnyRntiNoise() {
    return blindNoise.floats();
  }

  @Benchmark
  public boolean decodePdcch39List8Bytes() {
    return small.bytes();
  }

  @Benchmark
  public boolean decodeUci40List8() {
    return uci.floats();
  }

  @Benchmark
  public PdcchDecoder setUpPdcch39Decoder() {
    return SMALL.newDecoder();
  }

  private static PdcchDecoder known(PdcchCode code, int listSize) {
    return code.newDecoder(listSize).rnti(Channel.RNTI);
  }

  private static Function<Channel, float[]> dcis(PdcchCode code, double decibels) {
    PdcchEncoder encoder = code.newEncoder();
    return channel ->
        channel.send(encoder.encode(channel.payload(code.size()), Channel.RNTI), decibels);
  }

  private static Job<?> uci(UciCode code) {
    UciEncoder encoder = code.newEncoder();
    return new Job<>(
        code.newDecoder(8),
        channel -> channel.send(encoder.encode(channel.payload(code.size())), CLEAN));
  }

  /** A decoder and its blocks. */
  private static final class Job<R extends DecodeResult> {
    private final Decoder<R> decoder;
    private final R result;
    private final float[][] floats = new float[BLOCKS][];
    private final byte[][] bytes = new byte[BLOCKS][];
    private final byte[] payload = new byte[16];
    private int turn;

    Job(Decoder<R> decoder, Function<Channel, float[]> blocks) {
      this.decoder = decoder;
      result = decoder.newResult();
      Channel channel = new Channel();
      Arrays.setAll(floats, i -> blocks.apply(channel));
      Arrays.setAll(bytes, i -> toBytes(floats[i]));
    }

    boolean floats() {
      return take(decoder.decode(floats[turn++ & (BLOCKS - 1)], 0, result));
    }

    boolean bytes() {
      return take(decoder.decode(bytes[turn++ & (BLOCKS - 1)], 0, result));
    }

    private boolean take(R decoded) {
      if (decoded.crcOk()) {
        decoded.copyPayload(payload, 0);
      }
      return decoded.crcOk();
    }

    private static byte[] toBytes(float[] llrs) {
      byte[] bytes = new byte[llrs.length];
      for (int i = 0; i < llrs.length; i++) {
        bytes[i] = (byte) Math.max(-128, Math.min(127, Math.round(5 * llrs[i])));
      }
      return bytes;
    }
  }
}
