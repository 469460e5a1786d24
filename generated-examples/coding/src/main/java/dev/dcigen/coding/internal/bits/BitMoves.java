package dev.dcigen.coding.internal.bits;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A fixed rearrangement of bits. All bits that go from one word to another by the same distance are
 * moved at once.
 */
public final class BitMoves {
  // For each move: the source word in bits 16 and up, the target word in 8 to 15, and the rotation.
  private final int[] routes;
  private final long[] masks;

  private BitMoves(int[] routes, long[] masks) {
    this.routes = routes;
    this.masks = masks;
  }

  /**
   * The moves that take bit {@code source(i)} to bit {@code target(i)}, for each i below {@code
   * count}. The bits go in groups of {@code width}, and no group lies across two words.
   */
  public static BitMoves of(
      int count, int width, IntUnaryOperator source, IntUnaryOperator target) {
    int[] routes = new int[count / width];
    long[] masks = new long[count / width];
    int moves = 0;
    for (int i = 0; i < count; i += width) {
      int from = source.applyAsInt(i);
      int to = target.applyAsInt(i);
      int route = (from >>> 6) << 16 | (to >>> 6) << 8 | ((from - to) & 63);
      if (moves == 0 || routes[moves - 1] != route) {
        routes[moves++] = route;
      }
      masks[moves - 1] |= -1L << -width >>> to;
    }
    return new BitMoves(Arrays.copyOf(routes, moves), Arrays.copyOf(masks, moves));
  }

  /** Writes the moved bits, and zeros in the rest of the target. */
  public void apply(long[] source, long[] target) {
    Arrays.fill(target, 0);
    for (int i = 0; i < routes.length; i++) {
      int route = routes[i];
      target[route >>> 8 & 0xff] |= Long.rotateLeft(source[route >>> 16], route) & masks[i];
    }
  }
}
