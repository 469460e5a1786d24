package dev.dcigen.benchmarks;

import dev.dcigen.nr.dci.Dci1_1Codec;
import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Decodes and encodes a 89-bit 1_1. Each call takes the next payload and touches every field. */
@State(Scope.Thread)
public class Format1_1Benchmark extends Settings {
  final byte[] input = Payloads.random(89);
  final byte[] output = new byte[input.length];
  final Grant[] grants = new Grant[Payloads.COUNT];
  final Grant grant = new Grant();

  // Not final, so that no length check is folded away.
  int bits = 89;
  int turn;

  private final Dci1_1Codec bound = Dci1_1Codec.of(Long1_1Codec.INSTANCE.config());
  private final Dci1_1Codec.Reader boundReader = bound.reader();
  private final Dci1_1Codec.Writer boundWriter = bound.writer();
  private final Dci1_1Codec.Reader pinnedReader = Long1_1Codec.INSTANCE.reader();
  private final Dci1_1Codec.Writer pinnedWriter = Long1_1Codec.INSTANCE.writer();
  private final KaitaiStream stream = new ByteBufferKaitaiStream(input);

  public Format1_1Benchmark() {
    for (int i = 0; i < grants.length; i++) {
      grants[i] = new Grant();
      HandWritten.decode1_1(input, i * Payloads.STRIDE, bits, grants[i]);
    }
  }

  private int next() {
    turn = (turn + 1) & (Payloads.COUNT - 1);
    return turn;
  }

  @Benchmark
  public Grant decode1_1HandWritten() {
    HandWritten.decode1_1(input, next() * Payloads.STRIDE, bits, grant);
    return grant;
  }

  @Benchmark
  public Grant decode1_1Pinned() {
    return decode(pinnedReader);
  }

  @Benchmark
  public Grant decode1_1Bound() {
    return decode(boundReader);
  }

  @Benchmark
  public Grant decode1_1Kaitai() {
    Kaitai.decode1_1(stream, next() * Payloads.STRIDE, bits, grant);
    return grant;
  }

  @Benchmark
  public int encode1_1HandWritten() {
    int index = next();
    return HandWritten.encode1_1(grants[index], output, index * Payloads.STRIDE);
  }

  @Benchmark
  public int encode1_1Pinned() {
    return encode(pinnedWriter);
  }

  @Benchmark
  public int encode1_1Bound() {
    return encode(boundWriter);
  }

  private Grant decode(Dci1_1Codec.Reader reader) {
    Grant grant = this.grant;
    reader.read(input, next() * Payloads.STRIDE, bits);
    grant.carrierIndicator = reader.carrierIndicator();
    grant.bwpIndicator = reader.bwpIndicator();
    grant.frequencyDomainAssignment = reader.frequencyDomainAssignment();
    grant.timeDomainAssignment = reader.timeDomainAssignment();
    grant.vrbToPrbMapping = reader.vrbToPrbMapping();
    grant.prbBundlingSize = reader.prbBundlingSize();
    grant.rateMatchingIndicator = reader.rateMatchingIndicator();
    grant.zpCsiRsTrigger = reader.zpCsiRsTrigger();
    grant.tb1Mcs = reader.tb1Mcs();
    grant.tb1Ndi = reader.tb1Ndi();
    grant.tb1Rv = reader.tb1Rv();
    grant.tb2Mcs = reader.tb2Mcs();
    grant.tb2Ndi = reader.tb2Ndi();
    grant.tb2Rv = reader.tb2Rv();
    grant.harqProcess = reader.harqProcess();
    grant.dai = reader.dai();
    grant.tpcCommand = reader.tpcCommand();
    grant.pucchResource = reader.pucchResource();
    grant.harqFeedbackTiming = reader.harqFeedbackTiming();
    grant.antennaPorts = reader.antennaPorts();
    grant.tci = reader.tci();
    grant.srsRequest = reader.srsRequest();
    grant.cbgti = reader.cbgti();
    grant.cbgfi = reader.cbgfi();
    grant.dmrsSequenceInit = reader.dmrsSequenceInit();
    grant.priorityIndicator = reader.priorityIndicator();
    return grant;
  }

  private int encode(Dci1_1Codec.Writer writer) {
    int index = next();
    Grant grant = grants[index];
    return writer
        .carrierIndicator(grant.carrierIndicator)
        .bwpIndicator(grant.bwpIndicator)
        .frequencyDomainAssignment(grant.frequencyDomainAssignment)
        .timeDomainAssignment(grant.timeDomainAssignment)
        .vrbToPrbMapping(grant.vrbToPrbMapping)
        .prbBundlingSize(grant.prbBundlingSize)
        .rateMatchingIndicator(grant.rateMatchingIndicator)
        .zpCsiRsTrigger(grant.zpCsiRsTrigger)
        .tb1Mcs(grant.tb1Mcs)
        .tb1Ndi(grant.tb1Ndi)
        .tb1Rv(grant.tb1Rv)
        .tb2Mcs(grant.tb2Mcs)
        .tb2Ndi(grant.tb2Ndi)
        .tb2Rv(grant.tb2Rv)
        .harqProcess(grant.harqProcess)
        .dai(grant.dai)
        .tpcCommand(grant.tpcCommand)
        .pucchResource(grant.pucchResource)
        .harqFeedbackTiming(grant.harqFeedbackTiming)
        .antennaPorts(grant.antennaPorts)
        .tci(grant.tci)
        .srsRequest(grant.srsRequest)
        .cbgti(grant.cbgti)
        .cbgfi(grant.cbgfi)
        .dmrsSequenceInit(grant.dmrsSequenceInit)
        .priorityIndicator(grant.priorityIndicator)
        .writeTo(output, index * Payloads.STRIDE);
  }
}
