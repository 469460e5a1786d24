package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.TypeIIPart1;
import dev.dcigen.nr.csi.TypeIIPart2;
import dev.dcigen.nr.csi.TypeIIPhases;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.BitString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the PMI of Type II and its port selection (TS 38.214, 5.2.2.2.3 and 5.2.2.2.4). */
final class TypeIIPmi {
  private static final int FULL_AMPLITUDE = 7;
  private static final int WEAK_PHASE_BITS = 2;

  /**
   * What the wideband fields say about a layer.
   *
   * @param amplitudes the 2L indices of Table 5.2.2.2.3-2, with that of the strongest
   * @param fine the other coefficients that have full resolution
   */
  private record Layer(int number, int strongest, List<Integer> amplitudes, Set<Integer> fine) {}

  private final CsiConfig config;
  private final int rank;
  private final TypeIIPart2 pmi;
  private final Findings found;

  TypeIIPmi(CsiConfig config, int rank, TypeIIPart2 pmi, Findings found) {
    this.config = config;
    this.rank = rank;
    this.pmi = pmi;
    this.found = found;
  }

  void read(TypeIIPart1 counts) {
    Selections.read(config, pmi.i11(), pmi.i12(), found);
    int size = 2 * config.beams();
    if (!found.inRange("i131", pmi.i131(), size) || !found.inRange("i132", pmi.i132(), size)) {
      return;
    }
    List<Layer> layers = new ArrayList<>();
    for (int l = 0; l < rank; l++) {
      layer(l, l == 0 ? counts.nonZeroAmplitudes1() : counts.nonZeroAmplitudes2())
          .ifPresent(layers::add);
    }
    if (config.widebandX2()) {
      layers.forEach(layer -> coefficients(OptionalInt.empty(), layer, pmi.wideband()));
    }
    for (int subband = 0; subband < config.pmiSubbands(); subband++) {
      for (Layer layer : config.keepsSubband(subband) ? layers : List.<Layer>of()) {
        coefficients(OptionalInt.of(subband), layer, pmi.subband(subband));
      }
    }
  }

  private Optional<Layer> layer(int l, int announced) {
    int strongest = l == 0 ? pmi.i131() : pmi.i132();
    List<Integer> amplitudes = new ArrayList<>();
    for (int k = 0; k < 2 * config.beams() - 1; k++) {
      amplitudes.add(l == 0 ? pmi.i141(k) : pmi.i142(k));
    }
    amplitudes.add(strongest, FULL_AMPLITUDE);
    found.widebandAmplitudes.add(amplitudes.stream().map(TypeIIPmi::widebandAmplitude).toList());
    // The sort is stable, so the lower index wins a tie.
    List<Integer> others =
        IntStream.range(0, amplitudes.size())
            .filter(i -> i != strongest && amplitudes.get(i) > 0)
            .boxed()
            .sorted(Comparator.comparing(i -> -amplitudes.get(i)))
            .toList();
    if (others.size() != announced) {
      found.warn(
          Warning.Kind.UNEXPECTED,
          "nonZeroAmplitudes" + (l + 1),
          "is "
              + announced
              + ", but i14"
              + (l + 1)
              + " has "
              + others.size()
              + " amplitudes above 0");
      return Optional.empty();
    }
    Set<Integer> fine = Set.copyOf(others.subList(0, config.fullResolution(announced + 1) - 1));
    return Optional.of(new Layer(l, strongest, amplitudes, fine));
  }

  /** The elements of X2 come in the order of their indices (5.2.3), whatever their widths. */
  private void coefficients(OptionalInt subband, Layer layer, TypeIIPhases x2) {
    BitString phases = layer.number() == 0 ? x2.i211() : x2.i212();
    BitString amplitudes = layer.number() == 0 ? x2.i221() : x2.i222();
    int phaseBit = 0;
    int amplitudeBit = 0;
    for (int i = 0; i < layer.amplitudes().size(); i++) {
      if (layer.amplitudes().get(i) == 0) {
        continue;
      }
      double amplitude = widebandAmplitude(layer.amplitudes().get(i));
      double degrees = 0;
      if (i != layer.strongest()) {
        boolean fine = layer.fine().contains(i);
        int width =
            fine ? Integer.numberOfTrailingZeros(config.phaseAlphabetSize()) : WEAK_PHASE_BITS;
        degrees = 360.0 * (int) phases.getLong(phaseBit, width) / (1 << width);
        phaseBit += width;
        if (fine && config.subbandAmplitude()) {
          amplitude *= amplitudes.get(amplitudeBit++) ? 1 : Math.sqrt(0.5);
        }
      }
      found.coefficients.add(
          new CsiInterpretation.Coefficient(
              subband, layer.number(), i / config.beams(), i % config.beams(), amplitude, degrees));
    }
  }

  /** Table 5.2.2.2.3-2. */
  private static double widebandAmplitude(int k) {
    return k == 0 ? 0 : Selections.amplitude(2 * (FULL_AMPLITUDE - k));
  }
}
