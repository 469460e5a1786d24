package dev.dcigen.nr.csi.internal.enhanced;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiInterpretation.Beam;
import dev.dcigen.nr.csi.enhanced.BeamRows;
import dev.dcigen.nr.csi.enhanced.CjtBeamRows;
import dev.dcigen.nr.csi.enhanced.SelectedResource;
import dev.dcigen.nr.csi.internal.Findings;
import dev.dcigen.nr.csi.internal.Selections;
import dev.dcigen.runtime.Message;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Reads i1,1, i1,2 and i1,9: the beams or ports, which all layers share. */
final class SpatialBasis {
  private record Selected(
      int resource, List<Beam> beams, List<Integer> ports, OptionalDouble frequencyOffset)
      implements SelectedResource {}

  private final CsiConfig config;
  private final Findings found;

  SpatialBasis(CsiConfig config, Findings found) {
    this.config = config;
    this.found = found;
  }

  /** Part 1 alone says which resources CJT selects. */
  void read(List<Resource> resources, @Nullable Message part2) {
    if (part2 instanceof BeamRows rows) {
      Selections.read(config, rows.i11(), rows.i12(), found);
    }
    for (int j = 0; config.cjt() && j < resources.size(); j++) {
      Resource resource = resources.get(j);
      Selections.Chosen chosen =
          part2 instanceof CjtBeamRows rows
              ? chosen(rows, j, resource.beams())
              : Selections.Chosen.NONE;
      found.selectedResources.add(
          new Selected(
              resource.place().orElseThrow(), chosen.beams(), chosen.ports(), offset(part2, j)));
    }
  }

  private Selections.Chosen chosen(CjtBeamRows rows, int j, int beams) {
    boolean sound = found.inRange("i12[" + j + "]", rows.i12(j), config.choicesOf(beams));
    return sound
        ? Selections.chosen(config, rows.i11(j), rows.i12(j), beams)
        : Selections.Chosen.NONE;
  }

  private OptionalDouble offset(@Nullable Message part2, int j) {
    if (j == 0) {
      return OptionalDouble.of(0);
    } else if (part2 == null || !config.keepsLevel(1)) {
      return OptionalDouble.empty();
    } else if (config.codebookMode() == 2) {
      return OptionalDouble.of(0);
    }
    String field = "i19[" + (j - 1) + "]";
    int steps = (int) part2.get(field);
    return found.inRange(field, steps, config.offsetChoices())
        ? OptionalDouble.of((double) steps / config.numberOfO3())
        : OptionalDouble.empty();
  }
}
