package dev.dcigen.nr.csi;

import dev.dcigen.nr.csi.beam.Correlation;
import dev.dcigen.nr.csi.enhanced.PlacedCoefficient;
import dev.dcigen.nr.csi.enhanced.SelectedResource;
import dev.dcigen.nr.csi.internal.Findings;
import dev.dcigen.nr.csi.multitrp.ResourceMeaning;
import dev.dcigen.nr.meaning.Warning;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;

/**
 * What the fields of a CSI report stand for (TS 38.214, 5.2.1.4 and 5.2.2). Everything counts from
 * 0, layers too. A list is empty where the report has no such fields, where they were omitted, or
 * where a {@linkplain #warnings warning} says that they mean nothing. It is immutable.
 */
public final class CsiInterpretation {
  /**
   * One resource of a beam report (5.2.1.4.3 and 5.2.1.4.4).
   *
   * @param resource its place in the resource set; empty where repetition is on
   * @param level L1-RSRP in dBm or L1-SINR in dB; empty where the codepoints give none
   */
  public record Measurement(OptionalInt resource, Optional<Level> level) {}

  /**
   * A subband's CQI index (5.2.2.1).
   *
   * @param transportBlock 0 for the first, 1 for the second
   * @param subband its number among the reported subbands
   * @param cqi the index
   */
  public record SubbandCqi(int transportBlock, int subband, Level cqi) {}

  /**
   * A beam that a Type II codebook combines (5.2.2.2.3).
   *
   * @param n1 its place among the orthogonal beams in the first dimension
   * @param n2 the same in the second dimension
   * @param m1 its oversampled index in the first dimension, O1 n1 + q1
   * @param m2 its oversampled index in the second dimension, O2 n2 + q2
   */
  public record Beam(int n1, int n2, int m1, int m2) {}

  /**
   * A non-zero coefficient of Type II (5.2.2.2.3).
   *
   * @param subband the subband; empty for a wideband PMI
   * @param layer the layer
   * @param polarization 0 or 1
   * @param beam the place in {@link CsiInterpretation#beams} or {@link CsiInterpretation#ports}
   * @param amplitude the wideband amplitude times the subband amplitude
   * @param degrees the phase
   */
  public record Coefficient(
      OptionalInt subband,
      int layer,
      int polarization,
      int beam,
      double amplitude,
      double degrees) {}

  /**
   * A non-zero coefficient of enhanced Type II (5.2.2.2.5).
   *
   * @param layer the layer
   * @param polarization 0 or 1
   * @param beam the place in {@link CsiInterpretation#beams} or {@link CsiInterpretation#ports}
   * @param basisVector the frequency-domain basis vector n3, one of the layer's {@link
   *     CsiInterpretation#basisVectors}
   * @param group the group of part 2 that gives it: 0 for a layer's strongest, else 1 or 2
   * @param amplitude the reference amplitude times its own; empty where the former is reserved, or
   *     where omission hides which polarization is the stronger
   * @param degrees the phase
   */
  public record EnhancedCoefficient(
      int layer,
      int polarization,
      int beam,
      int basisVector,
      int group,
      OptionalDouble amplitude,
      double degrees) {}

  private final CsiConfig config;
  private final Findings found = new Findings();

  private CsiInterpretation(CsiMessage message) {
    config = message.report().config();
    message.report().family().interpret(message, found);
  }

  /** Interprets a message with its report's configuration. No message is refused. */
  public static CsiInterpretation of(CsiMessage message) {
    return new CsiInterpretation(message);
  }

  /**
   * The rank that RI stands for (TS 38.212, 6.3.1.1.2), or the layers of a resource pair together.
   * Empty for a beam report, TDCP and sub-reports.
   */
  public OptionalInt rank() {
    return found.rank;
  }

  /** The resource pair that the CRI of a multi-TRP report names, if it names one (5.2.1.4.2). */
  public OptionalInt pair() {
    return found.pair;
  }

  /** What a multi-TRP report says of each resource, or each sub-report of its own, in order. */
  public List<ResourceMeaning> resources() {
    return List.copyOf(found.resources);
  }

  /** The resources of a beam report, the strongest first (5.2.1.4.3 and 5.2.1.4.4). */
  public List<Measurement> measurements() {
    return List.copyOf(found.measurements);
  }

  /**
   * In a group-based report, the set of each of the {@link #measurements}: 0 or 1. Measurements 2g
   * and 2g + 1 are group g (5.2.1.4.3).
   */
  public List<Integer> resourceSets() {
    return List.copyOf(found.resourceSets);
  }

  /** The values of a TDCP report, in the order of the configured delays (5.2.1.4.5). */
  public List<Correlation> correlations() {
    return List.copyOf(found.correlations);
  }

  /** The CQI of each subband, those of the first transport block first (5.2.2.1). */
  public List<SubbandCqi> subbandCqi() {
    return List.copyOf(found.subbandCqi);
  }

  /** The L beams that i1,1 and i1,2 choose (5.2.2.2.3). */
  public List<Beam> beams() {
    return List.copyOf(found.beams);
  }

  /** The L ports of each polarization that port selection chooses, as 0 to P/2 - 1 (5.2.2.2.4). */
  public List<Integer> ports() {
    return List.copyOf(found.ports);
  }

  /** For each layer of Type II, the 2L wideband amplitudes (Table 5.2.2.2.3-2). */
  public List<List<Double>> widebandAmplitudes() {
    return List.copyOf(found.widebandAmplitudes);
  }

  /** The non-zero coefficients of Type II, by subband, layer, polarization and beam (5.2.2.2.3). */
  public List<Coefficient> coefficients() {
    return List.copyOf(found.coefficients);
  }

  /** For each layer of enhanced Type II, the basis vectors n3 from i1,5 and i1,6,l (5.2.2.2.5). */
  public List<List<Integer>> basisVectors() {
    return List.copyOf(found.basisVectors);
  }

  /**
   * The non-zero coefficients of enhanced Type II whose values were sent, in priority order
   * (5.2.3). Those of group 1 are in the order of {@code i24Group1}, and those of group 2 in that
   * of {@code i24Group2}. For CJT and a predicted PMI, {@link #placedCoefficients} has all indices.
   */
  public List<EnhancedCoefficient> enhancedCoefficients() {
    return found.enhancedCoefficients.stream().map(PlacedCoefficient::coefficient).toList();
  }

  /** The {@link #enhancedCoefficients}, each with its resource of CJT or Doppler-domain vector. */
  public List<PlacedCoefficient> placedCoefficients() {
    return List.copyOf(found.enhancedCoefficients);
  }

  /** The resources that CJT selects. They have the {@link #beams} or {@link #ports} (5.2.2.2.8). */
  public List<SelectedResource> selectedResources() {
    return List.copyOf(found.selectedResources);
  }

  /** For each layer, the two Doppler-domain vectors n4, where N4 is above 1 (5.2.2.2.10). */
  public List<List<Integer>> dopplerVectors() {
    return List.copyOf(found.dopplerVectors);
  }

  /** The second time-domain CQI of each subband of a Doppler report (5.2.1.4.2). */
  public List<SubbandCqi> secondSubbandCqi() {
    return List.copyOf(found.secondSubbandCqi);
  }

  /** The meanings for JSON, under the names of the methods above. What has no value is left out. */
  public Map<String, Object> toMap() {
    return Collections.unmodifiableMap(MeaningMaps.of(config, this));
  }

  /** What a correct UE would not have sent, such as an index past its range. */
  public List<Warning> warnings() {
    return List.copyOf(found.warnings);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n");
    toMap().forEach((name, value) -> text.add(name + ": " + value));
    found.warnings.forEach(warning -> text.add("Warning: " + warning));
    return text.toString();
  }
}
