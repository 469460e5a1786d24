package dev.dcigen.coding.internal.decode;

/** A leaf's best codeword for one path, packed into a {@code long} so that nothing is allocated. */
final class Choice {
  private Choice() {}

  static long of(int bits, int cost, int margin) {
    return (long) bits << 32 | (long) cost << 16 | margin;
  }

  /** The coded bits, the first in the lowest place. */
  static int bits(long choice) {
    return (int) (choice >>> 32);
  }

  static int cost(long choice) {
    return (int) choice >>> 16;
  }

  /** How much more the second best codeword costs. */
  static int margin(long choice) {
    return (int) choice & 0xFFFF;
  }
}
