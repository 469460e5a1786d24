package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiInterpretation.Beam;
import java.util.List;

/** Finds the beams of a Type I precoder (TS 38.214, 5.2.2.2.1 and 5.2.2.2.2). */
final class TypeIBeams {
  /** A distance in each dimension. */
  private record Step(int first, int second) {}

  private static final Step NONE = new Step(0, 0);
  private static final List<Step> LINE =
      List.of(NONE, new Step(1, 0), new Step(2, 0), new Step(3, 0), new Step(4, 0));
  private static final List<Step> SQUARE =
      List.of(NONE, new Step(1, 0), new Step(0, 1), new Step(1, 1), new Step(2, 0));

  private final CsiConfig config;
  private final int rank;
  private final int i11;
  private final int i12;
  private final int i13;

  /** The indices must be within their ranges. */
  TypeIBeams(CsiConfig config, int rank, int i11, int i12, int i13) {
    this.config = config;
    this.rank = rank;
    this.i11 = i11;
    this.i12 = i12;
    this.i13 = i13;
  }

  /** The beams where i1 alone decides them. */
  List<Beam> wideband() {
    // The beam of half an array turns twice as fast with its index (Tables 5.2.2.2.1-7 and -8).
    return from(splitsArray() ? 2 * i11 : i11, i12);
  }

  /** The beams where the top two bits of i2 choose among four (Tables 5.2.2.2.1-5 and -6). */
  List<Beam> chosenBy(int i2) {
    Step step = neighbours().get(i2 >> (config.i2Bits(rank) - 2));
    return from(2 * i11 + step.first(), 2 * i12 + step.second());
  }

  private boolean splitsArray() {
    return (rank == 3 || rank == 4) && config.ports() >= 16 && !config.multiPanel();
  }

  private List<Step> neighbours() {
    return config.n2() == 1 ? LINE : SQUARE;
  }

  private List<Beam> from(int l, int m) {
    return steps().stream().map(step -> beam(l, m, step)).toList();
  }

  private Beam beam(int l, int m, Step step) {
    int m1 = (l + step.first() * config.o1()) % (config.n1() * config.o1());
    int m2 = (m + step.second() * config.o2()) % (config.n2() * config.o2());
    return new Beam(m1 / config.o1(), m2 / config.o2(), m1, m2);
  }

  /** From the first beam to each, in units of O1 and O2. */
  private List<Step> steps() {
    if (rank == 1 || splitsArray()) {
      return List.of(NONE);
    }
    return switch (rank) {
      case 2 -> List.of(NONE, secondOfTwoLayers());
      // Tables 5.2.2.2.1-4 and 5.2.2.2.2-2.
      case 3, 4 -> List.of(NONE, neighbours().get(i13 + 1));
      // Tables 5.2.2.2.1-9 and -10.
      case 5, 6 ->
          List.of(NONE, new Step(1, 0), config.n2() == 1 ? new Step(2, 0) : new Step(1, 1));
      // Tables 5.2.2.2.1-11 and -12.
      default -> neighbours().subList(0, 4);
    };
  }

  /** Table 5.2.2.2.1-3. */
  private Step secondOfTwoLayers() {
    boolean oblong = config.n2() > 1 && config.n1() > config.n2();
    return oblong && i13 == 3 ? new Step(2, 0) : neighbours().get(i13);
  }
}
