package dev.dcigen.benchmarks;

import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.MonitoredFormats;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci1_1Codec;
import dev.dcigen.nr.dci.Dci1_1Message;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Crc;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The paths that may allocate: immutable messages and binding a cell. And the CRC, which may not.
 */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
public class LibraryBenchmark extends Settings {
  private static final int SIZE = 89;

  private final CellConfig config =
      ImmutableCellConfig.builder(Long1_1Codec.INSTANCE.config())
          .coreset0Size(48)
          .monitored(
              List.of(MonitoredFormats.FORMATS_0_0_AND_1_0, MonitoredFormats.FORMATS_0_1_AND_1_1))
          .set("uplink.initialBwpSize", 48)
          .set("uplink.activeBwpSize", 273)
          .build();
  private final Dci1_1Codec codec = NrCell.of(config).format1_1();
  private final byte[] input = Payloads.random(SIZE);
  private final Dci1_1Message[] messages =
      IntStream.range(0, Payloads.COUNT)
          .mapToObj(i -> codec.decode(BitString.fromBytes(input, i * Payloads.STRIDE, SIZE)))
          .toArray(Dci1_1Message[]::new);
  private int turn;

  private int next() {
    turn = (turn + 1) & (Payloads.COUNT - 1);
    return turn;
  }

  @Benchmark
  public void decode1_1Message(Blackhole sink) {
    Dci1_1Message dci = codec.decode(BitString.fromBytes(input, next() * Payloads.STRIDE, SIZE));
    sink.consume(dci.carrierIndicator());
    sink.consume(dci.bwpIndicator());
    sink.consume(dci.frequencyDomainAssignment());
    sink.consume(dci.timeDomainAssignment());
    sink.consume(dci.vrbToPrbMapping());
    sink.consume(dci.prbBundlingSize());
    sink.consume(dci.rateMatchingIndicator());
    sink.consume(dci.zpCsiRsTrigger());
    sink.consume(dci.tb1Mcs());
    sink.consume(dci.tb1Ndi());
    sink.consume(dci.tb1Rv());
    sink.consume(dci.tb2Mcs());
    sink.consume(dci.tb2Ndi());
    sink.consume(dci.tb2Rv());
    sink.consume(dci.harqProcess());
    sink.consume(dci.dai());
    sink.consume(dci.tpcCommand());
    sink.consume(dci.pucchResource());
    sink.consume(dci.harqFeedbackTiming());
    sink.consume(dci.antennaPorts());
    sink.consume(dci.tci());
    sink.consume(dci.srsRequest());
    sink.consume(dci.cbgti());
    sink.consume(dci.cbgfi());
    sink.consume(dci.dmrsSequenceInit());
    sink.consume(dci.priorityIndicator());
  }

  @Benchmark
  public byte[] encode1_1Message() {
    return codec.builder(messages[next()]).harqProcess(3).build().toBytes();
  }

  @Benchmark
  public void bindCell(Blackhole sink) {
    NrCell cell = NrCell.of(config);
    for (SearchSpace searchSpace : SearchSpace.values()) {
      sink.consume(cell.format0_0(searchSpace));
      sink.consume(cell.format1_0(searchSpace));
    }
    sink.consume(cell.format0_1());
    sink.consume(cell.format1_1());
  }

  @Benchmark
  public int crc1_1() {
    return Crc.parity(input, next() * Payloads.STRIDE, SIZE, 0x4601);
  }
}
