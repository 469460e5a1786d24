package dev.dcigen.runtime.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An immutable set of a field's unsigned values, kept as runs in rising order. */
public final class Values {

  // The first and the last value of each run.
  private final long[] ends;

  private Values(long[] ends) {
    this.ends = ends;
  }

  /** The values from {@code first} to {@code last}, which is not below it. */
  public static Values between(long first, long last) {
    return new Values(new long[] {first, last});
  }

  /** Every value of 0 to 64 bits. */
  public static Values ofWidth(int width) {
    return between(0, width == 0 ? 0 : -1L >>> -width);
  }

  /** The values of sets that share none. */
  public static Values union(List<Values> sets) {
    Map<Long, Long> runs = new TreeMap<>(Long::compareUnsigned);
    for (Values set : sets) {
      for (int run = 0; run < set.runs(); run++) {
        runs.put(set.first(run), set.last(run));
      }
    }
    Collector all = new Collector();
    runs.forEach(all::add);
    return all.done();
  }

  /** The number of runs. */
  public int runs() {
    return ends.length / 2;
  }

  /** Where a run starts. */
  public long first(int run) {
    return ends[2 * run];
  }

  /** Where a run ends. */
  public long last(int run) {
    return ends[2 * run + 1];
  }

  /** Whether there is no value. */
  public boolean isEmpty() {
    return ends.length == 0;
  }

  /** Whether there is exactly one value. */
  public boolean isSingle() {
    return ends.length == 2 && ends[0] == ends[1];
  }

  /** The number of values, roughly where it passes 2^53. */
  public double count() {
    double count = 0;
    for (int run = 0; run < runs(); run++) {
      long span = last(run) - first(run);
      count += span < 0 ? 0x1p63 : span + 1.0;
    }
    return count;
  }

  /** The lowest values, at most so many. */
  public long[] lowest(int most) {
    long[] values = new long[(int) Math.min(most, count())];
    int run = 0;
    for (int k = 0; k < values.length; k++) {
      boolean inRun = k > 0 && values[k - 1] != last(run - 1);
      values[k] = inRun ? values[k - 1] + 1 : first(run++);
    }
    return values;
  }

  /** The values that are in both. */
  public Values and(Values other) {
    Collector both = new Collector();
    for (int a = 0, b = 0; a < runs() && b < other.runs(); ) {
      long first = isBelow(first(a), other.first(b)) ? other.first(b) : first(a);
      long last = isBelow(last(a), other.last(b)) ? last(a++) : other.last(b++);
      if (!isBelow(last, first)) {
        both.add(first, last);
      }
    }
    return both.done();
  }

  /** The values outside {@code first} to {@code last}. */
  Values without(long first, long last) {
    Collector outside = new Collector();
    if (first != 0) {
      outside.add(0, first - 1);
    }
    if (last != -1) {
      outside.add(last + 1, -1);
    }
    return and(outside.done());
  }

  private static boolean isBelow(long a, long b) {
    return Long.compareUnsigned(a, b) < 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Values that && Arrays.equals(ends, that.ends);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ends);
  }

  /** As in {@code 0,4-7}. */
  @Override
  public String toString() {
    List<String> runs = new ArrayList<>();
    for (int run = 0; run < runs(); run++) {
      String first = Long.toUnsignedString(first(run));
      runs.add(first(run) == last(run) ? first : first + "-" + Long.toUnsignedString(last(run)));
    }
    return String.join(",", runs);
  }

  /** Takes runs in rising order, and joins those that touch. */
  static final class Collector {
    private long[] ends = new long[2];
    private int length;

    void add(long first, long last) {
      if (length == 0 || ends[length - 1] + 1 != first) {
        if (length == ends.length) {
          ends = Arrays.copyOf(ends, 2 * length);
        }
        ends[length] = first;
        length += 2;
      }
      ends[length - 1] = last;
    }

    Values done() {
      return new Values(Arrays.copyOf(ends, length));
    }
  }
}
