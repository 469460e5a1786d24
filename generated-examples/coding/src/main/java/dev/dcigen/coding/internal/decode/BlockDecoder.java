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
  private long checks;
  private long start;
  private int pathsTested;

  public BlockDecoder(PolarCode code, BlockCheck check, int listSize) {
    this.listSize = Checks.range("list size", listSize, 1, MAX_LIST_SIZE);
    recovery = new RateRecovery(code);
    channel = new Quantizer(code);
    Inputs roles = new Inputs(code, check);
    syndromeOfZeros = roles.syndromeOfZeros();
    Step[] steps = Schedule.of(code, roles);
    single = new SinglePath(steps, code.length());
    list = new ListDecoder(steps, code.length(), listSize);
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

  /** How many candidates the last block's checks were tried on. */
  public int pathsTested() {
    return pathsTested;
  }

  /** Records how well the last {@link #block} fits its LLRs. */
  public void measure(Fit fit) {
    fit.set(channel.received(), codeword);
  }

  private Verdict search() {
    boolean passes = (single.decode(channel.words(), start) & checks) == 0;
    System.arraycopy(single.codeword(), 0, codeword, 0, codeword.length);
    pathsTested = 1;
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
    // The single path is a chance of its own only where its pass would have ended the search.
    int before = isConclusive() ? 1 : 0;
    pathsTested = before + listSize;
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
    int metric = paths.metric(winner);
    int asGood = paths.countUpTo(metric, 0);
    pathsTested = before + asGood;
    boolean tied = paths.countUpTo(metric, checks) > 1;
    // A whole list of perfect fits: erased bits were guessed, and other guesses found no room.
    boolean guessed = !isConclusive() && metric == 0 && asGood == listSize;
    return (tied || guessed) ? Verdict.AMBIGUOUS : Verdict.CRC_PASSED;
  }

  private boolean isConclusive() {
    return Long.bitCount(checks) >= CONCLUSIVE_CHECKS;
  }
}
