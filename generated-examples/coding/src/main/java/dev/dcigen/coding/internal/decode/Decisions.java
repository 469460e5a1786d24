package dev.dcigen.coding.internal.decode;

/**
 * What a node's paths decided: their coded bits, and the path that each had been when the node
 * began. LLRs are looked up by that origin, so a path that forks copies nothing.
 */
final class Decisions {
  private final int listSize;
  private final int[] origins;
  // The first 64 bits of each path, then the next 64 of each. The first bit is in the lowest place.
  private final long[] bits;

  Decisions(int size, int listSize) {
    this.listSize = listSize;
    origins = new int[listSize];
    bits = new long[(size + 63) / 64 * listSize];
  }

  int origin(int path) {
    return origins[path];
  }

  /** A path's bits from {@code first} up to the next multiple of 64. */
  long bits(int path, int first) {
    return bits[(first >>> 6) * listSize + path] >>> first;
  }

  void set(int path, int origin, int leafBits) {
    origins[path] = origin;
    bits[path] = Integer.toUnsignedLong(leafBits);
  }

  /** Each path goes on as it was, with zeros. */
  void setZeros(int paths, int size) {
    for (int path = 0; path < paths; path++) {
      set(path, path, 0);
    }
    repeat(paths, Lanes.COUNT, size);
  }

  /** Repeats the first {@code period} bits of each path up to {@code size}. */
  void repeat(int paths, int period, int size) {
    long copies = 1;
    int done = period;
    for (; done < Math.min(size, Long.SIZE); done *= 2) {
      copies |= copies << done;
    }
    for (int path = 0; path < paths; path++) {
      bits[path] *= copies;
    }
    for (; done < size; done *= 2) {
      int count = (done >>> 6) * listSize;
      System.arraycopy(bits, 0, bits, count, count);
    }
  }

  /** Becomes the decisions of a node whose halves decided these. */
  void join(int paths, Decisions first, Decisions second, int half) {
    if (half < Long.SIZE) {
      for (int path = 0; path < paths; path++) {
        int parent = second.origins[path];
        origins[path] = first.origins[parent];
        bits[path] = (first.bits[parent] ^ second.bits[path]) | second.bits[path] << half;
      }
      return;
    }
    int count = (half >>> 6) * listSize;
    for (int path = 0; path < paths; path++) {
      int parent = second.origins[path];
      origins[path] = first.origins[parent];
      for (int row = 0; row < count; row += listSize) {
        bits[row + path] = first.bits[row + parent] ^ second.bits[row + path];
      }
    }
    System.arraycopy(second.bits, 0, bits, count, count);
  }
}
