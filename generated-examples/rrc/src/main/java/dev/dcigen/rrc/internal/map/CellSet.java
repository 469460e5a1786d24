package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The cells that one 0_3 or 1_3 can schedule.
 *
 * @param scheduler the cell whose PDCCH does so
 * @param config the MC-DCI-SetOfCells
 */
record CellSet(ServingCell scheduler, Node config) {
  int id() {
    return config.require("setOfCellsId-r18").integer();
  }

  /** The indices of the cells that a link's format schedules. */
  Node list(Link link) {
    return config.get(link.pick("scheduledCellListDCI-1-3-r18", "scheduledCellListDCI-0-3-r18"));
  }

  /** Those cells, in ascending order of their index. */
  List<ServingCell> members(Link link, List<ServingCell> cells) {
    return list(link).children().stream()
        .map(index -> ServingCell.named(index.named(list(link).name()), cells))
        .sorted(Comparator.comparingInt(ServingCell::index))
        .toList();
  }

  /** Whether either format schedules the cell. */
  boolean includes(ServingCell cell) {
    return Stream.of(Link.values())
        .flatMap(link -> list(link).children().stream())
        .anyMatch(index -> index.integer() == cell.index());
  }
}
