package dev.dcigen.coding.internal.polar;

import dev.dcigen.coding.internal.bits.Packed;
import java.util.Arrays;

/**
 * The interleaver of coded bits (TS 38.212, 5.4.1.3), which writes a triangle by rows and reads it
 * by columns. On packed bits that is the transposition of up to three square tiles.
 */
final class Triangle {
  private final int side;
  private final int tileSide;
  // Where each row starts in e and each column in f, and then E.
  private final int[] rowStarts;
  private final int[] columnStarts;
  private final long[] tile = new long[64];

  Triangle(int codedBits) {
    int side = 0;
    while (side * (side + 1) / 2 < codedBits) {
      side++;
    }
    this.side = side;
    tileSide = Math.min(64, Integer.highestOneBit(2 * side - 1));
    rowStarts = new int[side + 1];
    for (int row = 0; row < side; row++) {
      rowStarts[row + 1] = Math.min(codedBits, rowStarts[row] + side - row);
    }
    columnStarts = new int[side + 1];
    for (int column = 0, height = side; column < side; column++) {
      while (height > 0 && rowStarts[height - 1] + column >= rowStarts[height]) {
        height--;
      }
      columnStarts[column + 1] = columnStarts[column] + height;
    }
  }

  /** Overwrites f. Both arrays need a spare word at the end. */
  void interleave(long[] e, long[] f) {
    Arrays.fill(f, 0);
    for (int top = 0; top < side; top += 64) {
      for (int left = 0; top + left < side; left += 64) {
        int size = Math.min(64, side - top - left);
        readRows(e, top, left, size);
        transpose();
        writeColumns(f, top, left, size);
      }
    }
  }

  /** Puts the LLRs of f, from an offset on, back in the order of e. */
  void deinterleave(float[] f, int offset, float[] e) {
    for (int column = 0; column < side; column++) {
      int first = offset + columnStarts[column];
      int height = columnStarts[column + 1] - columnStarts[column];
      for (int row = 0; row < height; row++) {
        e[rowStarts[row] + column] = f[first + row];
      }
    }
  }

  /** What comes after the end of a row lands below the end of a column, and is not read. */
  private void readRows(long[] e, int top, int left, int size) {
    int last = rowStarts[side] - 1;
    for (int i = 0; i < size; i++) {
      tile[i] = Packed.window(e, Math.min(rowStarts[top + i] + left, last));
    }
  }

  private void writeColumns(long[] f, int top, int left, int size) {
    for (int i = 0; i < size; i++) {
      int start = columnStarts[left + i] + top;
      int count = Math.min(64, columnStarts[left + i + 1] - start);
      if (count > 0) {
        Packed.or(f, start, tile[i] & -1L << -count);
      }
    }
  }

  /** Swaps the two off-diagonal quarters of each square of side 2, 4 and so on. */
  private void transpose() {
    swapQuarters(1, 0x5555555555555555L);
    swapQuarters(2, 0x3333333333333333L);
    swapQuarters(4, 0x0f0f0f0f0f0f0f0fL);
    swapQuarters(8, 0x00ff00ff00ff00ffL);
    swapQuarters(16, 0x0000ffff0000ffffL);
    swapQuarters(32, 0x00000000ffffffffL);
  }

  private void swapQuarters(int half, long rightHalves) {
    for (int i = half; i < tileSide; i = (i + 1) | half) {
      long change = (tile[i - half] ^ tile[i] >>> half) & rightHalves;
      tile[i - half] ^= change;
      tile[i] ^= change << half;
    }
  }
}
