package dev.dcigen.benchmarks;

import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.PdcchEncoder;
import dev.dcigen.coding.UciCode;
import dev.dcigen.coding.UciEncoder;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Channel coding, from a payload to packed coded bits. Each call has another payload and RNTI. */
@State(Scope.Thread)
public class EncodeBenchmark extends Settings {
  private static final int BLOCKS = 1024;
  private static final int STRIDE = 16;

  private final byte[] payloads = new byte[BLOCKS * STRIDE + 256];
  private final int[] rntis;
  private final byte[] coded = new byte[256];
  private int turn;

  private final PdcchEncoder pdcch39 = PdcchCode.of(39, 432).newEncoder();
  private final PdcchEncoder pdcch89 = PdcchCode.of(89, 864).newEncoder();
  private final UciEncoder uci11 = UciCode.of(11, 32).newEncoder();
  private final UciEncoder uci40 = UciCode.of(40, 216).newEncoder();
  private final UciEncoder uci1000 = UciCode.of(1000, 2048).newEncoder();

  public EncodeBenchmark() {
    Random random = new Random(1);
    random.nextBytes(payloads);
    rntis = random.ints(BLOCKS, 0, 65536).toArray();
  }

  @Benchmark
  public byte[] encodePdcch39() {
    return encode(pdcch39);
  }

  @Benchmark
  public byte[] encodePdcch89() {
    return encode(pdcch89);
  }

  /** Each call has another c_init too. */
  @Benchmark
  public byte[] encodeScrambledPdcch39() {
    return encode(pdcch39.scrambling(rntis[turn]));
  }

  @Benchmark
  public byte[] encodeUci11() {
    return encode(uci11);
  }

  @Benchmark
  public byte[] encodeUci40() {
    return encode(uci40);
  }

  @Benchmark
  public byte[] encodeUci1000() {
    return encode(uci1000);
  }

  @Benchmark
  public PdcchCode setUpPdcch39Code() {
    return PdcchCode.of(39, 432);
  }

  @Benchmark
  public PdcchEncoder setUpPdcch39Encoder() {
    return PdcchCode.of(39, 432).newEncoder();
  }

  private byte[] encode(PdcchEncoder encoder) {
    int block = next();
    encoder.encode(payloads, block * STRIDE, rntis[block], coded, 0);
    return coded;
  }

  private byte[] encode(UciEncoder encoder) {
    encoder.encode(payloads, next() * STRIDE, coded, 0);
    return coded;
  }

  private int next() {
    turn = (turn + 1) & (BLOCKS - 1);
    return turn;
  }
}
