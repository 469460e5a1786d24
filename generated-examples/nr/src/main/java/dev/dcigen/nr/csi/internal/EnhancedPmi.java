package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.EnhancedTypeIIPart2Message;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.BitString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Reads the PMI of enhanced Type II and its port selection (TS 38.214, 5.2.2.2.5 and 5.2.3). */
final class EnhancedPmi {
  /** The place of one bit of the bitmaps: layer l, index i and basis vector n3. */
  private record Place(int layer, int index, int vector) {}

  private final CsiConfig config;
  private final int rank;
  private final int beams;
  private final EnhancedTypeIIPart2Message pmi;
  private final Findings found;

  EnhancedPmi(CsiConfig config, int rank, EnhancedTypeIIPart2Message pmi, Findings found) {
    this.config = config;
    this.rank = rank;
    this.beams = config.combinedBeams();
    this.pmi = pmi;
    this.found = found;
  }

  void read(int count) {
    Selections.read(config, pmi.i11(), pmi.i12(), found);
    boolean sound = true;
    for (int l = 0; l < rank; l++) {
      sound &=
          found.inRange(
              "i18[" + l + "]", pmi.i18(l), rank == 1 ? Math.min(count, 2 * beams) : 2 * beams);
    }
    if (!config.keepsLevel(1)) {
      return;
    }
    for (int l = 0; l < rank; l++) {
      if (pmi.i23(l) == 0) {
        found.warn(Warning.Kind.RESERVED_CODEPOINT, "i23[" + l + "]", "is 0, which is reserved");
      }
    }
    if (!readBasisVectors() || !sound) {
      return;
    }
    BitString bitmap = pmi.i17Group1().concat(pmi.i17Group2());
    List<Place> order = priorityOrder();
    List<Place> sent = order.subList(0, bitmap.length());
    List<Place> nonZero =
        IntStream.range(0, sent.size()).filter(bitmap::get).mapToObj(sent::get).toList();
    List<Place> strongest = IntStream.range(0, rank).mapToObj(l -> strongest(l, nonZero)).toList();
    if (hasRightCounts(nonZero, count, order.size() - sent.size())
        && marksStrongest(strongest, sent, nonZero)) {
      readCoefficients(nonZero, strongest);
    }
  }

  private boolean readBasisVectors() {
    int vectors = config.basisVectors(rank);
    int candidates = config.basisCandidates(rank);
    boolean sound = found.inRange("i15", pmi.i15(), 2 * vectors);
    for (int l = 0; l < rank; l++) {
      sound &= found.inRange("i16[" + l + "]", pmi.i16(l), config.basisChoices(rank));
    }
    // Candidates from this one on lie before vector 0, in a window that starts at M_initial.
    int wrap = pmi.i15() == 0 ? candidates : pmi.i15();
    for (int l = 0; sound && l < rank; l++) {
      List<Integer> basis = new ArrayList<>(List.of(0));
      for (int chosen : Selections.combination(pmi.i16(l), candidates - 1, vectors - 1)) {
        int n = chosen + 1;
        basis.add(n < wrap ? n : n + config.n3() - candidates);
      }
      found.basisVectors.add(List.copyOf(basis));
    }
    return sound;
  }

  /** By Pri(l, i, f) of 5.2.3, whose π takes the vectors as 0, N3 - 1, 1, N3 - 2 and so on. */
  private List<Place> priorityOrder() {
    int n3 = config.n3();
    boolean[][] chosen = new boolean[rank][n3];
    for (int l = 0; l < rank; l++) {
      for (int vector : found.basisVectors.get(l)) {
        chosen[l][vector] = true;
      }
    }
    List<Place> places = new ArrayList<>();
    for (int pi = 0; pi < n3; pi++) {
      int vector = pi % 2 == 0 ? pi / 2 : n3 - (pi + 1) / 2;
      for (int i = 0; i < 2 * beams; i++) {
        for (int l = 0; l < rank; l++) {
          if (chosen[l][vector]) {
            places.add(new Place(l, i, vector));
          }
        }
      }
    }
    return places;
  }

  /**
   * At rank 1, i1,8,1 counts the non-zero coefficients of vector 0. If it counts past them, index
   * 2L stands for an unknown beam of the second polarization: no bit of the first is ever omitted.
   */
  private Place strongest(int layer, List<Place> nonZero) {
    if (rank > 1) {
      return new Place(layer, pmi.i18(layer), 0);
    }
    return nonZero.stream()
        .filter(place -> place.vector() == 0)
        .skip(pmi.i18(0))
        .findFirst()
        .orElse(new Place(0, 2 * beams, 0));
  }

  private boolean hasRightCounts(List<Place> nonZero, int count, int omittedBits) {
    for (int l = 0; l < rank; l++) {
      int layer = l;
      long own = nonZero.stream().filter(place -> place.layer() == layer).count();
      if (own > config.k0()) {
        found.warnOfBitmap(
            "marks "
                + own
                + " coefficients of layer "
                + l
                + ", but a layer has at most "
                + config.k0());
      }
    }
    boolean right = nonZero.size() <= count && nonZero.size() + omittedBits >= count;
    if (!right) {
      found.warnOfBitmap("marks " + nonZero.size() + " coefficients, but part 1 says " + count);
    }
    return right;
  }

  private boolean marksStrongest(List<Place> strongest, List<Place> sent, List<Place> nonZero) {
    // Vector 0 comes first, so the bitmap has all of it once it has this many bits.
    boolean whole = sent.size() >= 2 * beams * rank;
    boolean right = true;
    for (Place place : strongest) {
      if (!nonZero.contains(place) && (whole || sent.contains(place))) {
        found.warn(
            Warning.Kind.UNEXPECTED,
            "i18[" + place.layer() + "]",
            "is " + pmi.i18(place.layer()) + ", but the bitmap marks no such coefficient");
        right = false;
      }
    }
    return right;
  }

  private void readCoefficients(List<Place> nonZero, List<Place> strongest) {
    int high = pmi.i24Group1Count();
    int k = 0;
    for (Place place : nonZero) {
      if (strongest.contains(place)) {
        add(place, 0, OptionalDouble.of(1), 0);
        continue;
      }
      int reference =
          Math.min(1, strongest.get(place.layer()).index() / beams) == place.index() / beams
              ? 15
              : pmi.i23(place.layer());
      if (k < high) {
        add(place, 1, amplitude(reference, pmi.i24Group1(k)), pmi.i25Group1(k));
      } else if (k - high < pmi.i24Group2Count()) {
        add(place, 2, amplitude(reference, pmi.i24Group2(k - high)), pmi.i25Group2(k - high));
      }
      k++;
    }
    // A strongest coefficient is known from group 0, even where its bit was in group 2.
    strongest.stream()
        .filter(place -> place.index() < 2 * beams && !nonZero.contains(place))
        .sorted(Comparator.comparingInt(Place::index))
        .forEach(place -> add(place, 0, OptionalDouble.of(1), 0));
  }

  private void add(Place place, int group, OptionalDouble amplitude, int phase) {
    found.enhancedCoefficients.add(
        new CsiInterpretation.EnhancedCoefficient(
            place.layer(),
            place.index() / beams,
            place.index() % beams,
            place.vector(),
            group,
            amplitude,
            360.0 * phase / 16));
  }

  /** Tables 5.2.2.2.5-2 and -3. */
  private static OptionalDouble amplitude(int reference, int own) {
    return reference == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Selections.amplitude(15 - reference + 2 * (7 - own)));
  }
}
