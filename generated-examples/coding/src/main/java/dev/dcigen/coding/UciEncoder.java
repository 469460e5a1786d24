package dev.dcigen.coding;

import dev.dcigen.coding.internal.Checks;
import dev.dcigen.coding.internal.Scrambler;
import dev.dcigen.coding.internal.Trace;
import dev.dcigen.coding.internal.bits.Packed;
import dev.dcigen.coding.internal.uci.UciScheme;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.internal.Words;
import java.util.List;

/**
 * Encodes UCI with one {@link UciCode}. It can be used again and again, by one thread.
 *
 * <p>A placeholder x comes out as 1, and y as the bit before it, as TS 38.211 sends them. {@link
 * UciCode#withPlaceholders} shows where they are.
 */
public final class UciEncoder {
  private final UciCode code;
  private final Scrambler scrambler;
  private final UciScheme.Encoding encoding;
  private final long[] words;

  UciEncoder(UciCode code) {
    this.code = code;
    scrambler = new Scrambler(code.codedBits());
    encoding = code.scheme().newEncoding(scrambler);
    words = Words.allocate(code.size());
  }

  /** The code that this encoder was made from. */
  public UciCode code() {
    return code;
  }

  /**
   * Scrambles the blocks that follow, each as all that a PUCCH carries (TS 38.211, 6.3.2.5.1 and
   * 6.3.2.6.1). UCI that shares its channel must be multiplexed first. Allocates nothing.
   *
   * @param init c_init, as {@link Scrambling#pucchInit} gives it
   */
  public UciEncoder scrambling(int init) {
    scrambler.start(init);
    return this;
  }

  /** Leaves the blocks that follow unscrambled. */
  public UciEncoder noScrambling() {
    scrambler.stop();
    return this;
  }

  /** The coded bits of a payload. */
  public BitString encode(BitString payload) {
    return Packed.toBitString(run(payload, Trace.NONE), code.codedBits());
  }

  /**
   * Encodes packed bits, and allocates nothing. The offsets count bytes. Bits after the payload are
   * ignored, and the last coded byte is filled up with zeros.
   */
  public void encode(byte[] payload, int payloadOffset, byte[] coded, int codedOffset) {
    Checks.bitsFit("payload bits", code.size(), payloadOffset, payload);
    Checks.bitsFit("coded bits", code.codedBits(), codedOffset, coded);
    Words.store(coded, codedOffset, code.codedBits(), run(payload, payloadOffset, Trace.NONE));
  }

  /** The bits after each step, from the payload to what {@link #encode(BitString)} gives. */
  public List<Stage> stages(BitString payload) {
    StageList stages = new StageList();
    run(payload, stages);
    return stages.toList();
  }

  private long[] run(BitString payload, Trace trace) {
    Checks.length("payload bits", payload.length(), code.size());
    return run(payload.toBytes(), 0, trace);
  }

  private long[] run(byte[] payload, int offset, Trace trace) {
    Words.load(payload, offset, code.size(), words);
    trace.add("payload", "TS 38.212, 6.3.1.1", words, code.size());
    long[] coded = encoding.encode(words, trace);
    if (scrambler.isOn()) {
      trace.add("scrambled", "TS 38.211, 6.3.2.5.1", coded, code.codedBits());
    }
    return coded;
  }
}
