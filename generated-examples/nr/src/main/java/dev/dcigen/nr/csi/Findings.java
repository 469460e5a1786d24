package dev.dcigen.nr.csi;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Collects the parts of a {@link CsiMeaning} while the fields are read. */
final class Findings {
  OptionalInt rank = OptionalInt.empty();
  final List<CsiMeaning.Measurement> measurements = new ArrayList<>();
  final List<CsiMeaning.SubbandCqi> subbandCqi = new ArrayList<>();
  final List<CsiMeaning.Beam> beams = new ArrayList<>();
  final List<Integer> ports = new ArrayList<>();
  final List<List<Double>> widebandAmplitudes = new ArrayList<>();
  final List<CsiMeaning.Coefficient> coefficients = new ArrayList<>();
  final List<List<Integer>> basisVectors = new ArrayList<>();
  final List<CsiMeaning.EnhancedCoefficient> enhancedCoefficients = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  /** Whether a field has one of its first so many values. Any other gets a warning. */
  boolean inRange(String field, int value, int values) {
    if (value >= values) {
      warnings.add(field + " is " + value + ", but only 0 to " + (values - 1) + " have a meaning");
    }
    return value < values;
  }
}
