package dev.dcigen.nr.csi.internal.enhanced;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiInterpretation.EnhancedCoefficient;
import dev.dcigen.nr.csi.enhanced.PlacedCoefficient;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The coefficients that a PMI could have, one for each bit of its bitmaps i1,7,l. */
final class Places {
  /**
   * One of them.
   *
   * @param index i, counted through both polarizations of each resource in turn
   * @param f the place among the layer's basis vectors
   * @param tau the place among its Doppler-domain vectors
   */
  record Place(int layer, int index, int f, int tau) {}

  /** What an index i stands for. */
  private record Element(OptionalInt resource, int polarization, int beam) {}

  private record Placed(
      EnhancedCoefficient coefficient, OptionalInt resource, OptionalInt dopplerVector)
      implements PlacedCoefficient {}

  private final CsiConfig config;
  private final List<Element> elements = new ArrayList<>();
  private final List<List<Integer>> basisVectors;
  private final List<List<Integer>> dopplerVectors;

  /** The vectors are by layer. Without Doppler-domain vectors, τ is 0. */
  Places(
      CsiConfig config,
      List<Resource> resources,
      List<List<Integer>> basisVectors,
      List<List<Integer>> dopplerVectors) {
    this.config = config;
    this.basisVectors = basisVectors;
    this.dopplerVectors = dopplerVectors;
    for (Resource resource : resources) {
      for (int i = 0; i < 2 * resource.beams(); i++) {
        elements.add(new Element(resource.place(), i / resource.beams(), i % resource.beams()));
      }
    }
  }

  /** The number of indices i: 2L, or K1. */
  int indices() {
    return elements.size();
  }

  int polarization(Place place) {
    return elements.get(place.index()).polarization();
  }

  /** By Pri of TS 38.214, 5.2.3: block by block, then by index, and then by layer. */
  List<Place> inPriorityOrder() {
    Map<Integer, List<Place>> blocks = new TreeMap<>();
    for (int l = 0; l < basisVectors.size(); l++) {
      for (int tau = 0; tau < config.dopplerVectors(); tau++) {
        for (int f = 0; f < basisVectors.get(l).size(); f++) {
          Place first = new Place(l, 0, f, tau);
          blocks.computeIfAbsent(block(first), unused -> new ArrayList<>()).add(first);
        }
      }
    }
    List<Place> places = new ArrayList<>();
    for (List<Place> layers : blocks.values()) {
      for (int i = 0; i < indices(); i++) {
        for (Place first : layers) {
          places.add(new Place(first.layer(), i, first.f(), first.tau()));
        }
      }
    }
    return places;
  }

  /** The factor of 2Lυ in Pri. π takes the vectors as 0, N3 - 1, 1, N3 - 2 and so on. */
  private int block(Place place) {
    List<Integer> basis = basisVectors.get(place.layer());
    if (config.furtherEnhanced() || !dopplerVectors.isEmpty()) {
      return basis.size() * place.tau() + place.f();
    }
    int vector = basis.get(place.f());
    return Math.min(2 * vector, 2 * (config.n3() - vector) - 1);
  }

  PlacedCoefficient coefficient(Place place, int group, OptionalDouble amplitude, double degrees) {
    Element element = elements.get(place.index());
    int layer = place.layer();
    int vector = basisVectors.get(layer).get(place.f());
    return new Placed(
        new EnhancedCoefficient(
            layer, element.polarization(), element.beam(), vector, group, amplitude, degrees),
        element.resource(),
        dopplerVectors.isEmpty()
            ? OptionalInt.empty()
            : OptionalInt.of(dopplerVectors.get(layer).get(place.tau())));
  }
}
