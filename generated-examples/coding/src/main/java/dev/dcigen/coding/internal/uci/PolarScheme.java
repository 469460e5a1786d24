package dev.dcigen.coding.internal.uci;

import dev.dcigen.coding.RateMatching;
import dev.dcigen.coding.Verdict;
import dev.dcigen.coding.internal.Scrambler;
import dev.dcigen.coding.internal.Trace;
import dev.dcigen.coding.internal.decode.BlockDecoder;
import dev.dcigen.coding.internal.polar.PolarCode;
import dev.dcigen.coding.internal.polar.PolarEncoder;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.internal.Words;
import java.util.Arrays;
import java.util.OptionalInt;

/** UCI of 12 bits or more: one or two polar code blocks (TS 38.212, 6.3.1.2.1 to 6.3.1.5). */
public final class PolarScheme implements UciScheme {
  private final int codedBits;
  private final Segmentation segments;
  private final PolarCode code;

  public PolarScheme(int size, int codedBits) {
    this.codedBits = codedBits;
    segments = new Segmentation(size, codedBits);
    int blockBits = segments.blockBits();
    int share = codedBits / segments.count();
    int needed = blockBits + PolarCode.uplinkParityChecks(blockBits);
    if (share < needed) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "UCI of "
              + size
              + " bits does not fit "
              + codedBits
              + " coded bits: with its check bits it needs "
              + needed * segments.count()
              + " (TS 38.212, 5.3.1)");
    }
    if (share > PolarCode.MAX_CODED_BITS) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "UCI of "
              + size
              + " bits has no code of "
              + codedBits
              + " coded bits: a code block would have "
              + share
              + ", and the most is "
              + PolarCode.MAX_CODED_BITS
              + " (TS 38.212, 5.4.1.3)");
    }
    code = PolarCode.uplink(blockBits, share);
  }

  @Override
  public int codeBlocks() {
    return segments.count();
  }

  @Override
  public int crcBits() {
    return segments.crcBits();
  }

  @Override
  public int motherBits() {
    return code.length();
  }

  @Override
  public RateMatching rateMatching() {
    return code.rateMatching();
  }

  @Override
  public Encoding newEncoding(Scrambler scrambler) {
    return new BlockEncoding(scrambler);
  }

  @Override
  public Decoding newDecoding(int listSize, Scrambler scrambler) {
    return new BlockDecoding(listSize);
  }

  private final class BlockEncoding implements Encoding {
    private final PolarEncoder polar = new PolarEncoder(code);
    private final long[] block = Words.allocate(code.blockBits());
    private final long[] coded = Words.allocate(codedBits);
    private final Scrambler scrambler;

    BlockEncoding(Scrambler scrambler) {
      this.scrambler = scrambler;
    }

    @Override
    public long[] encode(long[] payload, Trace trace) {
      Arrays.fill(coded, 0);
      for (int r = 0; r < segments.count(); r++) {
        if (segments.count() > 1 && trace != Trace.NONE) {
          trace.codeBlock(OptionalInt.of(r));
        }
        segments.cut(payload, r, block);
        trace.add("crcAttached", "TS 38.212, 6.3.1.2.1", block, code.blockBits());
        Words.copy(polar.encode(block, trace), 0, coded, r * code.codedBits(), code.codedBits());
      }
      trace.codeBlock(OptionalInt.empty());
      trace.add("concatenated", "TS 38.212, 6.3.1.5", coded, codedBits);
      scrambler.scramble(coded);
      return coded;
    }
  }

  private final class BlockDecoding implements Decoding {
    private final BlockDecoder polar;

    BlockDecoding(int listSize) {
      polar = new BlockDecoder(code, segments::syndrome, listSize);
    }

    @Override
    public Verdict decode(float[] llrs, long[] payload) {
      Arrays.fill(payload, 0);
      Verdict first = decodeBlock(llrs, 0, payload);
      if (segments.count() == 1) {
        return first;
      }
      Verdict second = decodeBlock(llrs, 1, payload);
      if (first == second) {
        return first;
      }
      boolean failed = first == Verdict.CRC_FAILED || second == Verdict.CRC_FAILED;
      return failed ? Verdict.CRC_FAILED : Verdict.AMBIGUOUS;
    }

    private Verdict decodeBlock(float[] llrs, int index, long[] payload) {
      Verdict verdict = polar.decode(llrs, index * code.codedBits(), segments.checks(index), 0);
      segments.join(polar.block(), index, payload);
      return verdict;
    }
  }
}
