package dev.dcigen.nr.csi.internal;

import static dev.dcigen.nr.csi.Level.Bound.AT_LEAST;
import static dev.dcigen.nr.csi.Level.Bound.AT_MOST;
import static dev.dcigen.nr.csi.Level.Bound.BELOW;
import static dev.dcigen.nr.csi.Level.Bound.EQUAL;

import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.Level;
import dev.dcigen.nr.meaning.Warning;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Reads a beam report (TS 38.214, 5.2.1.4.3 and 5.2.1.4.4; TS 38.133, 10.1.6 and 10.1.16). */
final class Measurements {
  private static final int LAST_DIFFERENTIAL = 15;

  /**
   * The codepoint {@code first} is anything below {@code lowest}, each further one a step up from
   * there, and {@code last} anything above.
   */
  private record Scale(
      String field, int first, int last, double lowest, double step, int differentialStep) {}

  private static final Scale RSRP = new Scale("rsrp", 16, 113, -140, 1, 2);
  private static final Scale SINR = new Scale("sinr", 0, 127, -23, 0.5, 1);

  private final Scale scale;
  private final Optional<Level> strongest;
  private final IntUnaryOperator differentials;
  private final Findings found;
  private final Set<Integer> seen = new HashSet<>();

  private Measurements(Scale scale, int first, IntUnaryOperator differentials, Findings found) {
    this.scale = scale;
    this.strongest = strongest(scale, first, found);
    this.differentials = differentials;
    this.found = found;
  }

  static Measurements ofRsrp(int first, IntUnaryOperator differentials, Findings found) {
    return new Measurements(RSRP, first, differentials, found);
  }

  static Measurements ofSinr(int first, IntUnaryOperator differentials, Findings found) {
    return new Measurements(SINR, first, differentials, found);
  }

  /** Adds measurement k, and tells whether its resource is in the set. */
  boolean add(int k, int resource, int resources) {
    found.measurements.add(new CsiInterpretation.Measurement(OptionalInt.of(resource), level(k)));
    return found.inSet(indicator(k), resource, resources);
  }

  /** The same in a report whose resources must all differ. */
  void addDistinct(int k, int resource, int resources) {
    if (add(k, resource, resources) && !seen.add(resource)) {
      found.warn(
          Warning.Kind.UNEXPECTED, indicator(k), "is " + resource + ", which is reported twice");
    }
  }

  /** Adds measurement k of a set with repetition, which has no CRI. */
  void addUnnamed(int k) {
    found.measurements.add(new CsiInterpretation.Measurement(OptionalInt.empty(), level(k)));
  }

  private static String indicator(int k) {
    return "resourceIndicators[" + k + "]";
  }

  private Optional<Level> level(int k) {
    return k == 0
        ? strongest
        : strongest.flatMap(first -> below(first, scale, differentials.applyAsInt(k - 1)));
  }

  private static Optional<Level> strongest(Scale scale, int code, Findings found) {
    if (code < scale.first() || code > scale.last()) {
      found.warn(
          Warning.Kind.RESERVED_CODEPOINT,
          scale.field(),
          "is " + code + ", but only " + scale.first() + " to " + scale.last() + " have a meaning");
      return Optional.empty();
    }
    return Optional.of(
        code == scale.first()
            ? new Level(scale.lowest(), BELOW)
            : new Level(
                scale.lowest() + (code - scale.first() - 1) * scale.step(),
                code == scale.last() ? AT_LEAST : EQUAL));
  }

  private static Optional<Level> below(Level strongest, Scale scale, int steps) {
    double value = strongest.value() - steps * scale.differentialStep();
    if (steps < LAST_DIFFERENTIAL || strongest.bound() == BELOW) {
      return Optional.of(new Level(value, strongest.bound()));
    }
    // Any distance below a level that is open upwards could be anything.
    return strongest.bound() == AT_LEAST
        ? Optional.empty()
        : Optional.of(new Level(value, AT_MOST));
  }
}
