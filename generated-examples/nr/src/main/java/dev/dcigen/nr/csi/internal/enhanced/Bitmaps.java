package dev.dcigen.nr.csi.internal.enhanced;

import dev.dcigen.nr.csi.enhanced.CoefficientRows;
import dev.dcigen.nr.csi.internal.Findings;
import dev.dcigen.nr.csi.internal.enhanced.Places.Place;
import dev.dcigen.runtime.BitString;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the bitmaps i1,7,l say. Both lists are in priority order.
 *
 * @param nonZero the places whose bit is 1
 * @param omitted those whose bit was omitted with group 2
 */
record Bitmaps(List<Place> nonZero, List<Place> omitted) {
  /** Bitmaps that are not reported have only ones (TS 38.214, 5.2.2.2.7). */
  static Bitmaps of(CoefficientRows pmi, List<Place> order) {
    BitString bits = pmi.i17Group1().concat(pmi.i17Group2());
    if (bits.length() == 0) {
      return new Bitmaps(order, List.of());
    }
    return new Bitmaps(
        IntStream.range(0, bits.length()).filter(bits::get).mapToObj(order::get).toList(),
        order.subList(bits.length(), order.size()));
  }

  /**
   * Whether the ones can be as many as part 1 says. A layer with more than K0 gets a warning too.
   */
  boolean hasCount(int count, int rank, int k0, Findings found) {
    for (int l = 0; l < rank; l++) {
      int layer = l;
      long own = nonZero.stream().filter(place -> place.layer() == layer).count();
      if (own > k0) {
        found.warnOfBitmap(
            "marks " + own + " coefficients of layer " + l + ", but a layer has at most " + k0);
      }
    }
    boolean right = nonZero.size() <= count && nonZero.size() + omitted.size() >= count;
    if (!right) {
      found.warnOfBitmap("marks " + nonZero.size() + " coefficients, but part 1 says " + count);
    }
    return right;
  }

  boolean mayMark(Place place) {
    return nonZero.contains(place) || omitted.contains(place);
  }

  /**
   * Where the ones of the first basis vector reach a number, counted from 0: at one place, at any
   * of several whose bits were omitted, or nowhere.
   */
  List<Place> numbered(int number) {
    List<Place> known = ofFirstVector(nonZero);
    return number < known.size()
        ? List.of(known.get(number))
        : ofFirstVector(omitted).stream().skip(number - known.size()).toList();
  }

  private static List<Place> ofFirstVector(List<Place> places) {
    return places.stream().filter(place -> place.f() == 0).toList();
  }
}
