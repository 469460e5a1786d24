package dev.dcigen.coding;

import dev.dcigen.coding.internal.Checks;
import dev.dcigen.coding.internal.DciBlock;
import dev.dcigen.coding.internal.Scrambler;
import dev.dcigen.coding.internal.Trace;
import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.coding.internal.polar.PolarEncoder;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.internal.Words;
import java.util.Arrays;
import java.util.List;

/** Encodes DCIs with one {@link PdcchCode}. It can be used again and again, by one thread. */
public final class PdcchEncoder {
  private final PdcchCode code;
  private final DciBlock dci;
  private final PolarEncoder polar;
  private final Scrambler scrambler;
  private final long[] block;

  PdcchEncoder(PdcchCode code) {
    this.code = code;
    dci = new DciBlock(code.size());
    polar = new PolarEncoder(code.polar());
    scrambler = new Scrambler(code.codedBits());
    block = Words.allocate(code.polar().blockBits());
  }

  /** The code that this encoder was made from. */
  public PdcchCode code() {
    return code;
  }

  /**
   * Scrambles the blocks that follow (TS 38.211, 7.3.2.3). Allocates nothing.
   *
   * @param init c_init, as {@link Scrambling#pdcchInit} gives it
   */
  public PdcchEncoder scrambling(int init) {
    scrambler.start(init);
    return this;
  }

  /** Leaves the blocks that follow unscrambled. */
  public PdcchEncoder noScrambling() {
    scrambler.stop();
    return this;
  }

  /** The coded bits of a payload whose CRC is masked with this RNTI. */
  public BitString encode(BitString payload, int rnti) {
    return Packed.toBitString(run(payload, rnti, Trace.NONE), code.codedBits());
  }

  /**
   * Encodes packed bits, and allocates nothing. The offsets count bytes. Bits after the payload are
   * ignored, and the last coded byte is filled up with zeros.
   */
  public void encode(byte[] payload, int payloadOffset, int rnti, byte[] coded, int codedOffset) {
    Checks.bitsFit("payload bits", code.size(), payloadOffset, payload);
    Checks.bitsFit("coded bits", code.codedBits(), codedOffset, coded);
    Words.store(
        coded, codedOffset, code.codedBits(), run(payload, payloadOffset, rnti, Trace.NONE));
  }

  /** The bits after each step, from the payload to what {@link #encode(BitString, int)} gives. */
  public List<Stage> stages(BitString payload, int rnti) {
    StageList stages = new StageList();
    run(payload, rnti, stages);
    return stages.toList();
  }

  private long[] run(BitString payload, int rnti, Trace trace) {
    Checks.length("payload bits", payload.length(), code.size());
    return run(payload.toBytes(), 0, rnti, trace);
  }

  private long[] run(byte[] payload, int offset, int rnti, Trace trace) {
    Arrays.fill(block, 0);
    Words.load(payload, offset, code.size(), block);
    dci.attachCrc(block, Checks.rnti(rnti), trace);
    long[] coded = polar.encode(block, trace);
    if (scrambler.isOn()) {
      scrambler.scramble(coded);
      trace.add("scrambled", "TS 38.211, 7.3.2.3", coded, code.codedBits());
    }
    return coded;
  }
}
