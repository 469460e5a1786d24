package dev.dcigen.coding.internal.decode;

import dev.dcigen.coding.Verdict;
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
  private final long addressBits;
  private final RateRecovery recovery;
  private final Quantizer channel;
  private final long syndromeOfZeros;
  private final SinglePath single;
  private final ListDecoder list;
  private final BitMoves inputsToBlock;
  private final long[] codeword;
  private final long[] rival;
  private final long[] inputs;
  private final long[] block;
  private long checks;
  private long start;

  public BlockDecoder(PolarCode code, BlockCheck check, int listSize) {
    this.listSize = listSize;
    addressBits = check.addressBits();
    recovery = new RateRecovery(code);
    channel = new Quantizer(code);
    Inputs roles = new Inputs(code, check);
    syndromeOfZeros = roles.syndromeOfZeros();
    Step[] steps = Schedule.of(code, roles);
    single = new SinglePath(steps, code.length());
    list = new ListDecoder(steps, code.length(), listSize);
    inputsToBlock = BitMoves.of(code.blockBits(), 1, code::inputOf, k -> k);
    codeword = new long[single.codeword().length];
    rival = new long[codeword.length];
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
      Arrays.fill(block, 0);
      return Verdict.NO_SIGNAL;
    }
    this.checks = checks;
    start = syndromeOfZeros ^ expected;
    Verdict verdict = search();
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

  /** Records how well the last {@link #block} fits its LLRs. */
  public void measure(Fit fit) {
    fit.set(channel.received(), codeword);
  }

  private Verdict search() {
    boolean passes = (single.decode(channel.words(), start) & checks) == 0;
    System.arraycopy(single.codeword(), 0, codeword, 0, codeword.length);
    if (!passes) {
      return listSize == 1 ? Verdict.CRC_FAILED : searchList(Leaf.IMPOSSIBLE);
    }
    return isConclusive() ? Verdict.CRC_PASSED : confirm();
  }

  /** The single path has passed a weak check, which may be by chance and hide a better path. */
  private Verdict confirm() {
    int cost = Fit.cost(channel.received(), channel.received().length, codeword);
    if (single.leastMargin() > cost) {
      return Verdict.CRC_PASSED;
    }
    if (listSize == 1) {
      return cost == 0 ? Verdict.AMBIGUOUS : Verdict.CRC_PASSED;
    }
    // Only paths that fit as well matter, and there are few, unless they crowd this one out.
    Verdict verdict = searchList(cost + 1);
    return verdict == Verdict.CRC_FAILED ? searchList(Leaf.IMPOSSIBLE) : verdict;
  }

  /** Takes the list's best path that passes with a metric under the bound. */
  private Verdict searchList(int bound) {
    if (!list.decode(channel.words(), start, checks, bound)) {
      return Verdict.CRC_FAILED;
    }
    Paths paths = list.paths();
    int winner = paths.best(checks);
    if (winner == Paths.NONE || paths.metric(winner) >= bound) {
      list.copyCodeword(paths.best(0), codeword);
      return Verdict.CRC_FAILED;
    }
    list.copyCodeword(winner, codeword);
    if (isForAnother(paths.best(checks & ~addressBits), winner)) {
      return Verdict.CRC_FAILED;
    }
    int metric = paths.metric(winner);
    boolean tied = paths.countUpTo(metric, checks) > 1;
    // A whole list of perfect fits: erased bits were guessed, and other guesses found no room.
    boolean guessed = !isConclusive() && metric == 0 && paths.countUpTo(metric, 0) == listSize;
    return (tied || guessed) ? Verdict.AMBIGUOUS : Verdict.CRC_PASSED;
  }

  /**
   * The codewords for some RNTIs are so close that a clean block for one puts the other in the
   * list.
   */
  private boolean isForAnother(int bestOfAnyAddress, int winner) {
    if (bestOfAnyAddress == winner) {
      return false;
    }
    list.copyCodeword(bestOfAnyAddress, rival);
    return Odds.areDecisive(channel.received(), rival, codeword);
  }

  private boolean isConclusive() {
    return Long.bitCount(checks) >= CONCLUSIVE_CHECKS;
  }
}
