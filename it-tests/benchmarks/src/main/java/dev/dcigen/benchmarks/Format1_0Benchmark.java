package dev.dcigen.benchmarks;

import dev.dcigen.nr.dci.Dci1_0Codec;
import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Decodes and encodes a 39-bit 1_0. Each call takes the next payload and touches every field. */
@State(Scope.Thread)
public class Format1_0Benchmark extends Settings {
  final byte[] input = Payloads.random(39);
  final byte[] output = new byte[input.length];
  final Grant[] grants = new Grant[Payloads.COUNT];
  final Grant grant = new Grant();

  // Not final, so that no length check is folded away.
  int bits = 39;
  int turn;

  private final Dci1_0Codec bound = Dci1_0Codec.of(Common1_0Codec.INSTANCE.config());
  private final Dci1_0Codec.Reader boundReader = bound.reader();
  private final Dci1_0Codec.Writer boundWriter = bound.writer();
  private final Dci1_0Codec.Reader pinnedReader = Common1_0Codec.INSTANCE.reader();
  private final Dci1_0Codec.Writer pinnedWriter = Common1_0Codec.INSTANCE.writer();
  private final KaitaiStream stream = new ByteBufferKaitaiStream(input);

  public Format1_0Benchmark() {
    for (int i = 0; i < grants.length; i++) {
      grants[i] = new Grant();
      HandWritten.decode1_0(input, i * Payloads.STRIDE, bits, grants[i]);
    }
  }

  private int next() {
    turn = (turn + 1) & (Payloads.COUNT - 1);
    return turn;
  }

  @Benchmark
  public Grant decode1_0HandWritten() {
    HandWritten.decode1_0(input, next() * Payloads.STRIDE, bits, grant);
    return grant;
  }

  @Benchmark
  public Grant decode1_0Pinned() {
    return decode(pinnedReader);
  }

  @Benchmark
  public Grant decode1_0Bound() {
    return decode(boundReader);
  }

  @Benchmark
  public Grant decode1_0Kaitai() {
    Kaitai.decode1_0(stream, next() * Payloads.STRIDE, bits, grant);
    return grant;
  }

  @Benchmark
  public int encode1_0HandWritten() {
    int index = next();
    return HandWritten.encode1_0(grants[index], output, index * Payloads.STRIDE);
  }

  @Benchmark
  public int encode1_0Pinned() {
    return encode(pinnedWriter);
  }

  @Benchmark
  public int encode1_0Bound() {
    return encode(boundWriter);
  }

  private Grant decode(Dci1_0Codec.Reader reader) {
    Grant grant = this.grant;
    reader.read(input, next() * Payloads.STRIDE, bits);
    grant.frequencyDomainAssignment = reader.frequencyDomainAssignment();
    if (reader.isPdcchOrder()) {
      grant.preambleIndex = reader.preambleIndex();
      grant.ulSulIndicator = reader.ulSulIndicator();
      grant.ssbIndex = reader.ssbIndex();
      grant.prachMaskIndex = reader.prachMaskIndex();
      grant.reserved = reader.reserved();
      return grant;
    }
    grant.timeDomainAssignment = reader.timeDomainAssignment();
    grant.vrbToPrbMapping = reader.vrbToPrbMapping();
    grant.mcs = reader.mcs();
    grant.ndi = reader.ndi();
    grant.rv = reader.rv();
    grant.harqProcess = reader.harqProcess();
    grant.dai = reader.dai();
    grant.tpcCommand = reader.tpcCommand();
    grant.pucchResource = reader.pucchResource();
    grant.harqFeedbackTiming = reader.harqFeedbackTiming();
    return grant;
  }

  private int encode(Dci1_0Codec.Writer writer) {
    int index = next();
    Grant grant = grants[index];
    return writer
        .frequencyDomainAssignment(grant.frequencyDomainAssignment)
        .timeDomainAssignment(grant.timeDomainAssignment)
        .vrbToPrbMapping(grant.vrbToPrbMapping)
        .mcs(grant.mcs)
        .ndi(grant.ndi)
        .rv(grant.rv)
        .harqProcess(grant.harqProcess)
        .dai(grant.dai)
        .tpcCommand(grant.tpcCommand)
        .pucchResource(grant.pucchResource)
        .harqFeedbackTiming(grant.harqFeedbackTiming)
        .writeTo(output, index * Payloads.STRIDE);
  }
}
