package dev.dcigen.coding.internal.decode;

import dev.dcigen.coding.Verdict;
import dev.dcigen.coding.internal.Checks;
import dev.dcigen.coding.internal.bits.BitMoves;
import dev.dcigen.coding.internal.polar.PolarCode;
import dev.dcigen.coding.internal.polar.PolarTransform;
import dev.dcigen.coding.internal.polar.RateRecovery;
import dev.dcigen.runtime.internal.Words;
import java.util.Arrays;

/**
 * Decodes one polar code block: finds the best path of a list that passes the checks. A single path
 * is tried first, and is taken where the list would not do better.
 */
public final class BlockDecoder {
  /** The longest list. */
  public static final int MAX_LIST_SIZE = 32;

  /** With this many checks, a wrong path passes too rarely to matter beside the block errors. */
  private static final int CONCLUSIVE_CHECKS = 20;

  private final int listSize;
  private final RateRecovery recovery;
  private final Quantizer channel;
  private final long syndromeOfZeros;
  private final SinglePath single;
  private final ListDecoder list;
  private final BitMoves inputsToBlock;
  private final long[] codeword;
  private final long[] inputs;
  private final long[] block;
  private int pathsTested;

  public BlockDecoder(PolarCode code, BlockCheck check, int listSize) {
    this.listSize = Checks.range("list size", listSize, 1, MAX_LIST_SIZE);
    recovery = new RateRecovery(code);
    channel = new Quantizer(code);
    Inputs roles = new Inputs(code, check);
    syndromeOfZeros = roles.syndromeOfZeros();
    Node root = Schedule.of(code, roles);
    single = new SinglePath(root);
    list = new ListDecoder(root, listSize);
    inputsToBlock = BitMoves.of(code.blockBits(), 1, code::inputOf, k -> k);
    codeword = new long[single.codeword().length];
    inputs = Words.allocate(code.length());
    block = Words.allocate(code.blockBits());
  }

  /**
   * Decodes the E descrambled LLRs at an offset.
   *
   * @param checks the bits of the syndrome that count
   * @param expected what those must be
   */
  public Verdict decode(float[] llrs, int offset, long checks, long expected) {
    if (!channel.load(recovery.recover(llrs, offset))) {
      pathsTested = 0;
      Arrays.fill(block, 0);
      return Verdict.NO_SIGNAL;
    }
    Verdict verdict = search(checks, syndromeOfZeros ^ expected);
    for (int i = 0; i < codeword.length; i++) {
      inputs[i] = Long.reverse(codeword[i]);
    }
    PolarTransform.apply(inputs);
    inputsToBlock.apply(inputs, block);
    return verdict;
  }

  /** c_0 to c_(K-1) of the path that passed, or else of the best one that was finished. */
  public long[] block() {
    return block;
  }

  /** How many candidates the last block's checks were tried on. */
  public int pathsTested() {
    return pathsTested;
  }

  /** Records how well the last {@link #block} fits its LLRs. */
  public void measure(Fit fit) {
    fit.set(channel.received(), codeword);
  }

  private Verdict search(long checks, long start) {
    boolean passes = (single.decode(channel.words(), start) & checks) == 0;
    System.arraycopy(single.codeword(), 0, codeword, 0, codeword.length);
    pathsTested = 1;
    boolean conclusive = Long.bitCount(checks) >= CONCLUSIVE_CHECKS;
    if (passes && (conclusive || single.leastMargin() > cost())) {
      // A weak check needs the proof that no codeword fits better, or a false pass could hide one.
      return Verdict.CRC_PASSED;
    }
    if (listSize > 1) {
      pathsTested = conclusive ? 1 : 0;
      return searchList(checks, start, conclusive);
    }
    if (!passes) {
      return Verdict.CRC_FAILED;
    }
    return (single.leastMargin() == 0 && cost() == 0) ? Verdict.AMBIGUOUS : Verdict.CRC_PASSED;
  }

  private Verdict searchList(long checks, long start, boolean conclusive) {
    Paths paths = list.paths();
    if (!list.decode(channel.words(), start, checks)) {
      pathsTested += listSize;
      return Verdict.CRC_FAILED;
    }
    int winner = paths.best(checks);
    if (winner == Paths.NONE) {
      pathsTested += paths.count();
      list.copyCodeword(paths.best(0), codeword);
      return Verdict.CRC_FAILED;
    }
    list.copyCodeword(winner, codeword);
    int metric = paths.metric(winner);
    int asGood = paths.countUpTo(metric, 0);
    pathsTested += asGood;
    // A whole list of perfect fits means that erased bits were guessed, with more guesses left
    // over.
    boolean guessed = !conclusive && metric == 0 && asGood == listSize;
    return (guessed || paths.countUpTo(metric, checks) > 1)
        ? Verdict.AMBIGUOUS
        : Verdict.CRC_PASSED;
  }

  private int cost() {
    return Fit.cost(channel.received(), channel.received().length, codeword);
  }
}
