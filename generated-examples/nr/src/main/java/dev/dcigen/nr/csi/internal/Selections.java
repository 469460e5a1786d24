package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.runtime.internal.Functions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns indices into the beams, ports and vectors that they choose (TS 38.214, 5.2.2.2.3). */
public final class Selections {
  /** The beams of a resource, or with port selection its ports. */
  public record Chosen(List<CsiInterpretation.Beam> beams, List<Integer> ports) {
    public static final Chosen NONE = new Chosen(List.of(), List.of());
  }

  private Selections() {}

  /** The {@code k} of the numbers below {@code n} that a combinatorial index chooses, rising. */
  public static List<Integer> combination(int index, int n, int k) {
    List<Integer> chosen = new ArrayList<>();
    int rest = index;
    int x = n;
    for (int left = k; left > 0; left--) {
      do {
        x--;
      } while (Functions.binomial(x, left) > rest);
      rest -= Functions.binomial(x, left);
      chosen.add(n - 1 - x);
    }
    return chosen;
  }

  /** Finds the beams or ports of i1,1 and i1,2. */
  public static void read(CsiConfig config, int i11, int i12, Findings found) {
    if (found.inRange("i11", i11, config.beamOffsets())
        && found.inRange("i12", i12, config.beamChoices())) {
      Chosen chosen = chosen(config, i11, i12, config.combinedBeams());
      found.beams.addAll(chosen.beams());
      found.ports.addAll(chosen.ports());
    }
  }

  /** The {@code count} beams or ports of indices that are in range. */
  public static Chosen chosen(CsiConfig config, int i11, int i12, int count) {
    int half = config.ports() / 2;
    if (config.furtherEnhanced()) {
      return new Chosen(List.of(), List.copyOf(combination(i12, half, count)));
    } else if (config.portSelection()) {
      int first = i11 * config.portSelectionSamplingSize();
      return new Chosen(
          List.of(), IntStream.range(0, count).mapToObj(i -> (first + i) % half).toList());
    }
    return new Chosen(
        combination(i12, half, count).stream().map(n -> beam(config, i11, n)).toList(), List.of());
  }

  private static CsiInterpretation.Beam beam(CsiConfig config, int i11, int n) {
    // i1,1 is [q1 q2], sent from left to right.
    int q1 = i11 / config.o2();
    int q2 = i11 % config.o2();
    int n1 = n % config.n1();
    int n2 = n / config.n1();
    return new CsiInterpretation.Beam(n1, n2, config.o1() * n1 + q1, config.o2() * n2 + q2);
  }

  /** The amplitude so many steps of 1.5 dB below 1: all amplitude tables lie on this grid. */
  public static double amplitude(int steps) {
    return Math.pow(2, -steps / 4.0);
  }
}
