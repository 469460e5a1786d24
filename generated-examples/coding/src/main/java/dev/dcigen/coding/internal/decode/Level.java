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

  /** A level for each size up to this one, at the size's {@link #index}. */
  static Level[] upTo(int size, int listSize) {
    Level[] levels = new Level[index(size) + 1];
    Arrays.setAll(levels, i -> new Level(1 << i, listSize));
    return levels;
  }

  static int index(int size) {
    return Integer.numberOfTrailingZeros(size / Lanes.COUNT);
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

  /** Becomes the second child of a node that one path entered, given the first child's bits. */
  void setSecond(Level parent, long[] codeword, int first) {
    for (int row = 0; row < rows; row += ROWS_PER_LONG) {
      long xors = codeword[(first + Lanes.COUNT * row) >>> 6] >>> first;
      setRows(parent.words, row, 1, row, 1, xors);
    }
  }

  /** Becomes the second child of a node, for the paths that the first child left. */
  void setSecond(Level parent, int entered, Decisions first, int paths) {
    for (int row = 0; row < rows; row += ROWS_PER_LONG) {
      for (int path = 0; path < paths; path++) {
        int source = row * entered + first.origin(path);
        long xors = first.bits(path, Lanes.COUNT * row);
        setRows(parent.words, source, entered, row * paths + path, paths, xors);
      }
    }
  }

  /** Sets as many of a path's rows as 64 bits have. Two in each round halve the loop's own cost. */
  private void setRows(long[] from, int source, int entered, int target, int paths, long xors) {
    int half = rows * entered;
    if (rows == 1) {
      words[target] = Lanes.ofSecond(from[source], from[source + half], xors);
      return;
    }
    int end = source + Math.min(rows, ROWS_PER_LONG) * entered;
    do {
      words[target] = Lanes.ofSecond(from[source], from[source + half], xors);
      source += entered;
      target += paths;
      words[target] = Lanes.ofSecond(from[source], from[source + half], xors >>> Lanes.COUNT);
      source += entered;
      target += paths;
      xors >>>= 2 * Lanes.COUNT;
    } while (source < end);
  }

  /** Becomes the sum of a level's halves: its second child, if the first is all zeros. */
  void setSum(Level parent, int paths) {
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
