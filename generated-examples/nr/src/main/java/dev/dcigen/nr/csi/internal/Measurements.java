package dev.dcigen.nr.csi.internal;

import static dev.dcigen.nr.csi.Level.Bound.AT_LEAST;
import static dev.dcigen.nr.csi.Level.Bound.AT_MOST;
import static dev.dcigen.nr.csi.Level.Bound.BELOW;
import static dev.dcigen.nr.csi.Level.Bound.EQUAL;

import dev.dcigen.nr.csi.BeamReport;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.Level;
import dev.dcigen.nr.meaning.Warning;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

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

  private Measurements() {}

  static void read(CsiConfig config, BeamReport report, Findings found) {
    boolean rsrp = config.reportsRsrp();
    Optional<Level> strongest =
        rsrp ? strongest(RSRP, report.rsrp(), found) : strongest(SINR, report.sinr(), found);
    boolean named = !config.repetition() || config.reportsSsbri();
    Set<Integer> seen = new HashSet<>();
    for (int k = 0; k < config.reportedResources(); k++) {
      int resource = report.resourceIndicators(k);
      String field = "resourceIndicators[" + k + "]";
      if (named && found.inSet(field, resource, config.resources()) && !seen.add(resource)) {
        found.warn(Warning.Kind.UNEXPECTED, field, "is " + resource + ", which is reported twice");
      }
      Optional<Level> level = strongest;
      if (k > 0) {
        int steps = rsrp ? report.differentialRsrp(k - 1) : report.differentialSinr(k - 1);
        level = strongest.flatMap(first -> below(first, rsrp ? RSRP : SINR, steps));
      }
      found.measurements.add(
          new CsiInterpretation.Measurement(
              named ? OptionalInt.of(resource) : OptionalInt.empty(), level));
    }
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
