package dev.dcigen.coding.internal.polar;

/** The shape of the interleaver of coded bits (TS 38.212, 5.4.1.3). */
final class Triangle {
  private Triangle() {}

  /** For each k, the index of the bit of e that becomes f_k. */
  static short[] sources(int codedBits) {
    int side = side(codedBits);
    short[] sources = new short[codedBits];
    int k = 0;
    for (int column = 0; column < side; column++) {
      for (int row = 0, at = column; row < side - column && at < codedBits; row++) {
        sources[k++] = (short) at;
        at += side - row;
      }
    }
    return sources;
  }

  /** T. */
  static int side(int codedBits) {
    int side = 0;
    while (side * (side + 1) / 2 < codedBits) {
      side++;
    }
    return side;
  }
}
