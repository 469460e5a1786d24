package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.beam.Correlation;
import dev.dcigen.nr.csi.enhanced.PlacedCoefficient;
import dev.dcigen.nr.csi.enhanced.SelectedResource;
import dev.dcigen.nr.csi.multitrp.ResourceMeaning;
import dev.dcigen.nr.meaning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Collects the parts of a {@link CsiInterpretation} while the fields are read. */
public final class Findings {
  public OptionalInt rank = OptionalInt.empty();
  public final List<CsiInterpretation.Measurement> measurements = new ArrayList<>();
  public final List<Integer> resourceSets = new ArrayList<>();
  public final List<Correlation> correlations = new ArrayList<>();
  public final List<CsiInterpretation.SubbandCqi> subbandCqi = new ArrayList<>();
  public final List<CsiInterpretation.Beam> beams = new ArrayList<>();
  public final List<Integer> ports = new ArrayList<>();
  public final List<List<Double>> widebandAmplitudes = new ArrayList<>();
  public final List<CsiInterpretation.Coefficient> coefficients = new ArrayList<>();
  public final List<List<Integer>> basisVectors = new ArrayList<>();
  public final List<List<Integer>> dopplerVectors = new ArrayList<>();
  public final List<SelectedResource> selectedResources = new ArrayList<>();
  public final List<PlacedCoefficient> enhancedCoefficients = new ArrayList<>();
  public final List<CsiInterpretation.SubbandCqi> secondSubbandCqi = new ArrayList<>();
  public OptionalInt pair = OptionalInt.empty();
  public final List<ResourceMeaning> resources = new ArrayList<>();
  public final List<Warning> warnings = new ArrayList<>();

  /** Warns about a field, with a sentence that goes on from its name. */
  public void warn(Warning.Kind kind, String field, String rest) {
    warnings.add(new Warning(kind, field, field + " " + rest));
  }

  /** Warns that the bitmaps i1,7,l, which start in this field, mark the wrong coefficients. */
  public void warnOfBitmap(String rest) {
    warnings.add(new Warning(Warning.Kind.UNEXPECTED, "i17Group1", "the bitmap " + rest));
  }

  /** Whether a field has one of its first so many values. Any other gets a warning. */
  public boolean inRange(String field, int value, int values) {
    return within(Warning.Kind.RESERVED_CODEPOINT, field, value, values);
  }

  /** The same for an index into the resource set. */
  public boolean inSet(String field, int value, int resources) {
    return within(Warning.Kind.BEYOND_LIST, field, value, resources);
  }

  private boolean within(Warning.Kind kind, String field, int value, int values) {
    if (value >= values) {
      warn(kind, field, "is " + value + ", but only 0 to " + (values - 1) + " have a meaning");
    }
    return value < values;
  }
}
