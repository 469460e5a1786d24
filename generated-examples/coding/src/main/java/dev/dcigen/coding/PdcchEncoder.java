package dev.dcigen.coding;

import dev.dcigen.coding.internal.Checks;
import dev.dcigen.coding.internal.DciChain;
import dev.dcigen.coding.internal.DciTable;
import dev.dcigen.coding.internal.Scrambler;
import dev.dcigen.coding.internal.bits.AffineMap;
import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.internal.Words;
import java.util.List;

/** Encodes DCIs with one {@link PdcchCode}. It can be used again and again, by one thread. */
public final class PdcchEncoder {
  private final PdcchCode code;
  private final DciTable table;
  private final Scrambler scrambler;

  PdcchEncoder(PdcchCode code, AffineMap map) {
    this.code = code;
    table = new DciTable(map, code.size(), code.codedBits());
    scrambler = new Scrambler(code.codedBits());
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
    return Packed.toBitString(run(bytes(payload), 0, rnti), code.codedBits());
  }

  /**
   * Encodes packed bits, and allocates nothing. The offsets count bytes. Bits after the payload are
   * ignored, and the last coded byte is filled up with zeros.
   */
  public void encode(byte[] payload, int payloadOffset, int rnti, byte[] coded, int codedOffset) {
    Checks.bitsFit("payload bits", code.size(), payloadOffset, payload);
    Checks.bitsFit("coded bits", code.codedBits(), codedOffset, coded);
    Words.store(coded, codedOffset, code.codedBits(), run(payload, payloadOffset, rnti));
  }

  /** The bits after each step, from the payload to what {@link #encode(BitString, int)} gives. */
  public List<Stage> stages(BitString payload, int rnti) {
    StageList stages = new StageList();
    DciChain chain = new DciChain(code.size(), code.polar());
    long[] coded = chain.encode(bytes(payload), Checks.rnti(rnti), stages);
    if (scrambler.isOn()) {
      scrambler.scramble(coded);
      stages.add("scrambled", "TS 38.211, 7.3.2.3", coded, code.codedBits());
    }
    return stages.toList();
  }

  private byte[] bytes(BitString payload) {
    Checks.length("payload bits", payload.length(), code.size());
    return payload.toBytes();
  }

  private long[] run(byte[] payload, int offset, int rnti) {
    long[] coded = table.encode(payload, offset, Checks.rnti(rnti));
    scrambler.scramble(coded);
    return coded;
  }
}
