package dev.dcigen.coding.internal.decode;

import dev.dcigen.coding.internal.decode.Leaf.Shape;

/**
 * The paths of a list decoder, each with its metric (the cost of its decisions) and its syndrome.
 * At a leaf, the best of all their continuations become the new paths.
 */
final class Paths {
  /** No path. */
  static final int NONE = -1;

  private final Survivors survivors;
  private final int[] metrics;
  private final long[] choices;
  private final int[] magnitudes = new int[Leaf.MAX_SIZE];
  private long[] syndromes;
  private long[] nextSyndromes;
  private int count;
  private int bound;

  Paths(int listSize) {
    survivors = new Survivors(listSize);
    metrics = new int[listSize];
    choices = new long[listSize];
    syndromes = new long[listSize];
    nextSyndromes = new long[listSize];
  }

  /**
   * Leaves one path, which has decided nothing. A fork is taken only with a metric under the bound.
   */
  void start(long syndrome, int bound) {
    this.bound = bound;
    count = 1;
    metrics[0] = 0;
    syndromes[0] = syndrome;
  }

  int count() {
    return count;
  }

  int metric(int path) {
    return metrics[path];
  }

  void charge(int path, int cost) {
    metrics[path] += cost;
  }

  /** Whether these bits of some path's syndrome are all 0. */
  boolean anyPasses(long checks) {
    long passing = 0;
    for (int path = 0; path < count; path++) {
      passing |= (syndromes[path] & checks) - 1;
    }
    return passing < 0;
  }

  /** The best path that passes the checks, or {@link #NONE}. */
  int best(long checks) {
    int best = NONE;
    for (int path = 0; path < count; path++) {
      if ((syndromes[path] & checks) == 0 && (best == NONE || metrics[path] < metrics[best])) {
        best = path;
      }
    }
    return best;
  }

  /** How many paths pass the checks with this metric or a better one. */
  int countUpTo(int metric, long checks) {
    int found = 0;
    for (int path = 0; path < count; path++) {
      found += ((syndromes[path] & checks) == 0 && metrics[path] <= metric) ? 1 : 0;
    }
    return found;
  }

  /** Continues the paths through a leaf. */
  void fork(Leaf leaf, long[] llrs, Decisions decisions) {
    for (int path = 0; path < count; path++) {
      long choice = leaf.choose(llrs, path, count, syndromes[path]);
      choices[path] = choice;
      metrics[path] += Choice.cost(choice);
      survivors.keep(path, metrics[path], Choice.bits(choice));
    }
    survivors.open(count, bound);
    for (int rest = contenders(); rest != 0; rest &= rest - 1) {
      int path = Integer.numberOfTrailingZeros(rest);
      if (runnerUp(path) < survivors.limit()) {
        offerOthers(leaf, llrs, path);
      }
    }
    adoptSurvivors(leaf, decisions);
  }

  /** A bit for each path whose second best continuation may survive. Few have one. */
  private int contenders() {
    int contenders = 0;
    for (int path = 0; path < count; path++) {
      contenders |= (runnerUp(path) - survivors.limit()) >>> 31 << path;
    }
    return contenders;
  }

  private int runnerUp(int path) {
    return metrics[path] + Choice.margin(choices[path]);
  }

  private void offerOthers(Leaf leaf, long[] llrs, int path) {
    if (leaf.shape() == Shape.REPETITION) {
      survivors.add(path, runnerUp(path), Choice.bits(choices[path]) ^ 15);
    } else if (leaf.shape() == Shape.LISTED) {
      offerListed(leaf, llrs[path], path);
    } else {
      offerFlips(leaf, llrs, path);
    }
  }

  private void offerListed(Leaf leaf, long word, int path) {
    int before = metrics[path] - Choice.cost(choices[path]);
    for (int codeword : leaf.codewords()) {
      int metric = before + leaf.cost(codeword, word, syndromes[path]);
      if (metric < survivors.limit() && codeword != Choice.bits(choices[path])) {
        survivors.add(path, metric, codeword);
      }
    }
  }

  private void offerFlips(Leaf leaf, long[] llrs, int path) {
    int weakest = Integer.MAX_VALUE;
    for (int first = 0, at = path; first < leaf.size(); first += Lanes.COUNT, at += count) {
      long word = Lanes.magnitudes(llrs[at]);
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        magnitudes[first + lane] = Lanes.lane(word, lane);
        weakest = Math.min(weakest, Lanes.lane(word, lane) << 5 | (first + lane));
      }
    }
    int bits = Choice.bits(choices[path]);
    int all = -1 >>> -leaf.size();
    if (leaf.shape() == Shape.FREE) {
      flip(path, metrics[path], bits, all, 0, 0);
    } else {
      int partnerCost = (weakest >>> 5) - 2 * Choice.cost(choices[path]);
      flip(path, metrics[path], bits, all ^ 1 << weakest, 1 << weakest, partnerCost);
    }
  }

  /**
   * Offers each codeword that differs from {@code bits} at some of the places. To keep a parity,
   * each flip takes the weakest bit along as its partner. No flip then lowers a metric, so the
   * search can stop at the first one that is too high.
   */
  private void flip(int path, int metric, int bits, int places, int partner, int partnerCost) {
    while (places != 0) {
      int place = Integer.numberOfTrailingZeros(places);
      places &= places - 1;
      int raised = metric + magnitudes[place] + partnerCost;
      if (raised < survivors.limit()) {
        int flipped = bits ^ 1 << place ^ partner;
        survivors.add(path, raised, flipped);
        flip(path, raised, flipped, places, partner, -partnerCost);
      }
    }
  }

  private void adoptSurvivors(Leaf leaf, Decisions decisions) {
    count = survivors.count();
    long[] adopted = nextSyndromes;
    for (int path = 0; path < count; path++) {
      int origin = survivors.origin(path);
      int bits = survivors.bits(path);
      metrics[path] = survivors.metric(path);
      adopted[path] = syndromes[origin] ^ leaf.syndrome(bits);
      decisions.set(path, origin, bits);
    }
    nextSyndromes = syndromes;
    syndromes = adopted;
  }
}
