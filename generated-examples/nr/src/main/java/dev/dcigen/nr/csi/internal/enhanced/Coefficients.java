package dev.dcigen.nr.csi.internal.enhanced;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.enhanced.CoefficientRows;
import dev.dcigen.nr.csi.internal.Findings;
import dev.dcigen.nr.csi.internal.Selections;
import dev.dcigen.nr.csi.internal.enhanced.Places.Place;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.Message;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives each non-zero coefficient of any enhanced Type II codebook its place, amplitude and phase
 * (TS 38.214, 5.2.2.2.5 and 5.2.3).
 */
final class Coefficients {
  private static final int STRONGEST_REFERENCE = 15;

  /** The codepoints i2,4,l and i2,5,l of one coefficient. */
  private record Value(int group, int amplitude, int phase) {}

  private final CsiConfig config;
  private final int rank;
  private final int count;
  private final Message part2;
  private final CoefficientRows pmi;
  private final Findings found;

  Coefficients(CsiConfig config, int rank, int count, Message part2, Findings found) {
    this.config = config;
    this.rank = rank;
    this.count = count;
    this.part2 = part2;
    this.pmi = (CoefficientRows) part2;
    this.found = found;
  }

  /** Whether each i1,8,l is in range for so many beams. A reserved i2,3,l only gets a warning. */
  boolean checkIndicators(int beams) {
    int vectors = config.furtherEnhanced() ? config.basisVectors(rank) : config.dopplerVectors();
    int values = 2 * beams * vectors;
    boolean sound = true;
    for (int l = 0; l < rank; l++) {
      sound &=
          found.inRange(
              "i18[" + l + "]", pmi.i18(l), countsOnes() ? Math.min(count, values) : values);
    }
    for (int l = 0; config.keepsLevel(1) && l < rank; l++) {
      if (pmi.i23(l) == 0) {
        found.warn(Warning.Kind.RESERVED_CODEPOINT, "i23[" + l + "]", "is 0, which is reserved");
      }
    }
    return sound;
  }

  /** Whether i1,8,1 counts the non-zero coefficients of the first basis vector. */
  private boolean countsOnes() {
    return rank == 1 && !config.furtherEnhanced();
  }

  void read(Places places) {
    Bitmaps bitmaps = Bitmaps.of(pmi, places.inPriorityOrder());
    if (!bitmaps.hasCount(count, rank, config.k0Of(places.indices() / 2), found)) {
      return;
    }
    List<List<Place>> strongest =
        IntStream.range(0, rank).mapToObj(l -> strongest(l, places.indices(), bitmaps)).toList();
    if (strongest.stream().anyMatch(List::isEmpty)) {
      return;
    }
    Iterator<Value> values = values().iterator();
    for (Place place : bitmaps.nonZero()) {
      List<Place> own = strongest.get(place.layer());
      if (own.contains(place)) {
        addStrongest(places, place);
      } else if (values.hasNext()) {
        Value value = values.next();
        OptionalDouble amplitude = amplitude(reference(places, place, own), value.amplitude());
        found.enhancedCoefficients.add(
            places.coefficient(place, value.group(), amplitude, 360.0 * value.phase() / 16));
      }
    }
    // Group 0 names a strongest coefficient even where its bit was in group 2, unless it only
    // counts.
    for (Place place : bitmaps.omitted()) {
      if (!countsOnes() && strongest.get(place.layer()).contains(place)) {
        addStrongest(places, place);
      }
    }
  }

  private void addStrongest(Places places, Place place) {
    found.enhancedCoefficients.add(places.coefficient(place, 0, OptionalDouble.of(1), 0));
  }

  /** Where a layer's strongest coefficient can be. Only an omission leaves several places. */
  private List<Place> strongest(int layer, int indices, Bitmaps bitmaps) {
    int i18 = pmi.i18(layer);
    Place named =
        config.furtherEnhanced()
            ? new Place(layer, i18 % indices, i18 / indices, 0)
            : new Place(layer, i18 % indices, 0, i18 / indices);
    List<Place> possible =
        countsOnes() ? bitmaps.numbered(i18) : Stream.of(named).filter(bitmaps::mayMark).toList();
    if (possible.isEmpty()) {
      found.warn(
          Warning.Kind.UNEXPECTED,
          "i18[" + layer + "]",
          "is " + i18 + ", but the bitmap marks no such coefficient");
    }
    return possible;
  }

  /** The amplitudes and phases that were sent, in order. */
  private List<Value> values() {
    List<Value> values = new ArrayList<>();
    for (int k = 0, sent = elements("i24Group1"); k < sent; k++) {
      values.add(new Value(1, pmi.i24Group1(k), pmi.i25Group1(k)));
    }
    for (int k = 0, sent = elements("i24Group2"); k < sent; k++) {
      values.add(new Value(2, pmi.i24Group2(k), pmi.i25Group2(k)));
    }
    return values;
  }

  private int elements(String row) {
    return (int)
        part2.layout().slots().stream().filter(slot -> slot.row().name().equals(row)).count();
  }

  /** The codepoint of a place's reference amplitude, if it is known and not reserved. */
  private OptionalInt reference(Places places, Place place, List<Place> strongest) {
    int polarization = places.polarization(place);
    long same = strongest.stream().filter(one -> places.polarization(one) == polarization).count();
    int weaker = pmi.i23(place.layer());
    if (same == strongest.size() || weaker == STRONGEST_REFERENCE) {
      return OptionalInt.of(STRONGEST_REFERENCE);
    }
    return same == 0 && weaker > 0 ? OptionalInt.of(weaker) : OptionalInt.empty();
  }

  /** Tables 5.2.2.2.5-2 and -3. */
  private static OptionalDouble amplitude(OptionalInt reference, int own) {
    return reference.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            Selections.amplitude(STRONGEST_REFERENCE - reference.getAsInt() + 2 * (7 - own)));
  }
}
