package dev.dcigen.coding.internal.polar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** TS 38.212, 5.3.1 and 5.4.1, as the text has them, with one {@code int} for each bit. */
public final class ReferencePolar {
  private static final int[][] G = kronecker(1024);

  /** The bits after each step, under the names of the stages. */
  public final Map<String, int[]> stages = new LinkedHashMap<>();

  /** For each coded bit, the index of the bit of d that it is. */
  public final int[] sources;

  public final int length;
  public final boolean punctured;

  private final int k;
  private final int e;

  public ReferencePolar(int[] c, int e, boolean uplink) {
    this.k = c.length;
    this.e = e;
    length = length(uplink ? 10 : 9);
    punctured = e < length && (double) k / e <= 7.0 / 16;
    if (!uplink) {
      c = interleave(c);
      stages.put("interleaved", c);
    }
    int[] u = inputs(c, uplink && k >= 18 && k <= 25 ? 3 : 0);
    stages.put("polarInput", u);
    int[] d = new int[length];
    for (int i = 0; i < length; i++) {
      for (int j = 0; u[i] == 1 && j < length; j++) {
        d[j] ^= G[i][j];
      }
    }
    stages.put("polarOutput", d);
    int[] y = IntStream.range(0, length).map(this::j).toArray();
    stages.put("subBlockInterleaved", pick(d, y));
    int[] selected = new int[e];
    Arrays.setAll(selected, i -> punctured ? y[i + length - e] : y[i % length]);
    stages.put("selected", pick(d, selected));
    sources = uplink ? triangle(selected) : selected;
    if (uplink) {
      stages.put("channelInterleaved", pick(d, sources));
    }
  }

  public int[] coded() {
    return pick(stages.get("polarOutput"), sources);
  }

  private static int[] pick(int[] bits, int[] indexes) {
    return Arrays.stream(indexes).map(i -> bits[i]).toArray();
  }

  private int length(int maxOrder) {
    int n1 = ceilLog2(e);
    if (e <= 9.0 / 8 * Math.pow(2, n1 - 1) && (double) k / e < 9.0 / 16) {
      n1--;
    }
    return 1 << Math.max(Math.min(Math.min(n1, ceilLog2(k * 8)), maxOrder), 5);
  }

  private static int ceilLog2(int value) {
    int log = 0;
    while (1 << log < value) {
      log++;
    }
    return log;
  }

  private int[] interleave(int[] c) {
    int[] result = new int[k];
    for (int m = 0, i = 0; m < 164; m++) {
      if (PolarTables.INPUT_INTERLEAVER[m] >= 164 - k) {
        result[i++] = c[PolarTables.INPUT_INTERLEAVER[m] - (164 - k)];
      }
    }
    return result;
  }

  private int j(int n) {
    return PolarTables.SUB_BLOCK_INTERLEAVER[32 * n / length] * (length / 32) + n % (length / 32);
  }

  /** The set Q_I of 5.4.1.1, the least reliable first. */
  private List<Integer> unfrozen(int count) {
    Set<Integer> frozen = new HashSet<>();
    if (punctured) {
      IntStream.range(0, length - e).forEach(n -> frozen.add(j(n)));
      double bound = e >= 0.75 * length ? 0.75 * length - e / 2.0 : 9.0 * length / 16 - e / 4.0;
      IntStream.range(0, (int) Math.ceil(bound)).forEach(frozen::add);
    } else {
      IntStream.range(e, length).forEach(n -> frozen.add(j(n)));
    }
    List<Integer> left = new ArrayList<>();
    for (int q : PolarTables.SEQUENCE) {
      if (q < length && !frozen.contains(q)) {
        left.add(q);
      }
    }
    return left.subList(left.size() - count, left.size());
  }

  private int[] inputs(int[] c, int parityChecks) {
    List<Integer> unfrozen = unfrozen(k + parityChecks);
    int byWeight = parityChecks > 0 && e - k + 3 > 192 ? 1 : 0;
    Set<Integer> checks = new HashSet<>(unfrozen.subList(0, parityChecks - byWeight));
    if (byWeight == 1) {
      List<Integer> best = new ArrayList<>(unfrozen.subList(parityChecks, unfrozen.size()));
      Collections.reverse(best);
      best.sort(Comparator.comparingInt(row -> Arrays.stream(G[row]).sum()));
      checks.add(best.get(0));
    }
    Set<Integer> used = new HashSet<>(unfrozen);
    int[] u = new int[length];
    int[] y = new int[5];
    for (int n = 0, i = 0; n < length; n++) {
      y = new int[] {y[1], y[2], y[3], y[4], y[0]};
      if (checks.contains(n)) {
        u[n] = y[0];
      } else if (used.contains(n)) {
        u[n] = c[i++];
        y[0] ^= u[n];
      }
    }
    return u;
  }

  /** 5.4.1.3, for values that are not negative. */
  static int[] triangle(int[] e) {
    int t = 0;
    while (t * (t + 1) / 2 < e.length) {
      t++;
    }
    int[][] v = new int[t][t];
    for (int i = 0, k = 0; i < t; i++) {
      for (int j = 0; j <= t - 1 - i; j++, k++) {
        v[i][j] = k < e.length ? e[k] : -1;
      }
    }
    int[] f = new int[e.length];
    for (int j = 0, k = 0; j < t; j++) {
      for (int i = 0; i <= t - 1 - j; i++) {
        if (v[i][j] != -1) {
          f[k++] = v[i][j];
        }
      }
    }
    return f;
  }

  /** Each smaller power is the top left corner of this one. */
  private static int[][] kronecker(int size) {
    if (size == 1) {
      return new int[][] {{1}};
    }
    int[][] half = kronecker(size / 2);
    int[][] whole = new int[size][size];
    for (int i = 0; i < size / 2; i++) {
      System.arraycopy(half[i], 0, whole[i], 0, size / 2);
      System.arraycopy(half[i], 0, whole[size / 2 + i], 0, size / 2);
      System.arraycopy(half[i], 0, whole[size / 2 + i], size / 2, size / 2);
    }
    return whole;
  }
}
