package dev.dcigen.coding.internal.decode;

import java.util.Arrays;

/**
 * The LLRs of the current node of one size, and the steps that lead to those of its children. They
 * are held in rows: the first word of each path, then the second of each, and so on.
 *
 * <p>The JIT vectorises a loop only if all of its arrays have the same index, so the steps that
 * treat all paths alike first copy the second half of the rows.
 */
final class Level {
  /** Fewer words than this are done before vectors would get going. */
  private static final int WORTH_VECTORS = 16;

  private static final int ROWS_PER_LONG = Long.SIZE / Lanes.COUNT;

  final long[] words;
  private final int rows;

  private Level(int rows, int listSize) {
    this.rows = rows;
    words = new long[rows * listSize];
  }

  /** Each level up to that of a node of this size. */
  static Level[] upTo(int size, int listSize) {
    Level[] levels = new Level[Step.levelOf(size) + 1];
    Arrays.setAll(levels, level -> new Level(1 << level, listSize));
    return levels;
  }

  /** Adds the halves of a level, and those of the sum, and so on down to the tail's level. */
  static void fold(Level[] levels, int level, int tail, int paths) {
    for (int below = level - 1; below >= tail; below--) {
      levels[below].setSum(levels[below + 1], paths);
    }
  }

  /** Takes the words of a single path. */
  void load(long[] channel) {
    System.arraycopy(channel, 0, words, 0, rows);
  }

  /** Becomes the first child of a node. */
  void setFirst(Level parent, int paths) {
    long[] from = parent.words;
    int count = rows * paths;
    if (count < WORTH_VECTORS) {
      for (int i = 0; i < count; i++) {
        words[i] = Lanes.ofXor(from[i], from[count + i]);
      }
      return;
    }
    System.arraycopy(from, count, words, 0, count);
    for (int i = 0; i < count; i++) {
      words[i] = Lanes.ofXor(from[i], words[i]);
    }
  }

  /**
   * Becomes the second child of a node on a single path, whose bits from {@code first} on are
   * known.
   */
  void setSecond(Level parent, long[] codeword, int first) {
    long[] from = parent.words;
    long[] to = words;
    for (int row = 0; row < rows; row++) {
      int at = first + Lanes.COUNT * row;
      to[row] = Lanes.ofSecond(from[row], from[rows + row], codeword[at >>> 6] >>> at);
    }
  }

  /** Becomes the second child of a node, for the paths that the first child left. */
  void setSecond(Level parent, int entered, Decisions first, int paths) {
    long[] from = parent.words;
    long[] to = words;
    int half = rows * entered;
    if (rows == 1) {
      for (int path = 0; path < paths; path++) {
        int source = first.origin(path);
        to[path] = Lanes.ofSecond(from[source], from[half + source], first.bits(path, 0));
      }
      return;
    }
    int span = Math.min(rows, ROWS_PER_LONG) * entered;
    for (int row = 0; row < rows; row += ROWS_PER_LONG) {
      for (int path = 0; path < paths; path++) {
        int source = row * entered + first.origin(path);
        int target = row * paths + path;
        long xors = first.bits(path, Lanes.COUNT * row);
        int end = source + span;
        do {
          to[target] = Lanes.ofSecond(from[source], from[source + half], xors);
          source += entered;
          target += paths;
          to[target] = Lanes.ofSecond(from[source], from[source + half], xors >>> Lanes.COUNT);
          source += entered;
          target += paths;
          xors >>>= 2 * Lanes.COUNT;
        } while (source < end);
      }
    }
  }

  /** Becomes the sum of a level's halves: its second child, if the first is all zeros. */
  private void setSum(Level parent, int paths) {
    long[] from = parent.words;
    int count = rows * paths;
    if (count < WORTH_VECTORS) {
      for (int i = 0; i < count; i++) {
        words[i] = from[i] + from[count + i];
      }
      return;
    }
    System.arraycopy(from, count, words, 0, count);
    for (int i = 0; i < count; i++) {
      words[i] += from[i];
    }
  }

  /** As {@link #setSum}, of the positive LLRs alone. */
  void setSumOfPositives(Level parent, int paths) {
    long[] from = parent.words;
    int count = rows * paths;
    System.arraycopy(from, count, words, 0, count);
    for (int i = 0; i < count; i++) {
      words[i] = Lanes.positives(from[i]) + Lanes.positives(words[i]);
    }
  }

  /** The cost to one of the paths if all its bits here are ones (sign 1) or zeros (sign -1). */
  int costOfEqualBits(int sign, int path, int paths) {
    long costs = Lanes.positives(sign * words[path]);
    for (int i = path + paths; i < rows * paths; i += paths) {
      costs += Lanes.positives(sign * words[i]);
    }
    return Lanes.sum(costs);
  }
}
