package dev.dcigen.nr.csi.internal.enhanced;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A resource that a PMI has beams or ports of.
 *
 * @param place its place in the set, for CJT
 * @param beams its L
 */
record Resource(OptionalInt place, int beams) {
  /** The selected resources of CJT in order, or the only one of any other codebook. */
  static List<Resource> selectedBy(CsiConfig config, EnhancedTypeIIPart1 part1) {
    if (!config.cjt()) {
      return List.of(new Resource(OptionalInt.empty(), config.combinedBeams()));
    }
    return IntStream.range(0, config.resources())
        .filter(n -> config.selects(part1.selectedResources(), n) == 1)
        .mapToObj(n -> new Resource(OptionalInt.of(n), config.beamsOf(part1.beamCombination(), n)))
        .toList();
  }

  static int beamsOf(List<Resource> resources) {
    return resources.stream().mapToInt(Resource::beams).sum();
  }
}
