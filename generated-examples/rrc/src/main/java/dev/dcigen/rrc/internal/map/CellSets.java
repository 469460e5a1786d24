package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which cell counts the size of 0_3 and of 1_3 for each set of cells (TS 38.213, 10.1). A cell is
 * in one set at most, so the choice of a serving cell is also that of a set.
 */
final class CellSets {
  /**
   * One format of a set.
   *
   * @param counter the cell that counts its size; empty where no search space carries it
   */
  record SetFormat(CellSet set, Link link, Optional<ServingCell> counter) {
    String name() {
      return link.pick("1_3", "0_3");
    }
  }

  private final Cell cell;
  private final List<SetFormat> formats = new ArrayList<>();

  CellSets(Cell cell) {
    this.cell = cell;
    for (ServingCell scheduler : cell.cells()) {
      for (CellSet set : scheduler.cellSets()) {
        Stream.of(Link.UPLINK, Link.DOWNLINK)
            .filter(link -> set.list(link).exists())
            .forEach(link -> formats.add(new SetFormat(set, link, counter(set, link))));
      }
    }
  }

  /** The formats whose sizes the chosen cell counts. */
  List<SetFormat> counted() {
    return formats.stream().filter(this::isCounted).toList();
  }

  /** Whether the chosen cell is in a set. */
  boolean includeTheCell() {
    return formats.stream().anyMatch(format -> format.set().includes(cell.serving()));
  }

  /** The list of cells by which a cell of the chosen one's PUCCH group monitors 1_3. */
  Node downlinkInPucchGroup() {
    return formats.stream()
        .filter(format -> format.link() == Link.DOWNLINK && format.counter().isPresent())
        .filter(format -> cell.feedback().members().stream().anyMatch(format.set().scheduler()::is))
        .map(format -> format.set().list(Link.DOWNLINK))
        .findFirst()
        .orElse(Node.ABSENT);
  }

  /** Says where to find each format that the chosen cell sends or receives, and does not count. */
  void warnOfOthers(Keys keys) {
    for (SetFormat format : formats) {
      CellSet set = format.set();
      boolean bears = set.scheduler().is(cell.serving()) || set.includes(cell.serving());
      if (bears && !isCounted(format)) {
        keys.warn(
            set.list(format.link()),
            format.name()
                + " of the set of cells "
                + set.id()
                + " is left out, as "
                + format
                    .counter()
                    .map(
                        other ->
                            "serving cell "
                                + other.index()
                                + " counts its size. Choose that serving cell for it.")
                    .orElse("no cell of the set has a search space for it."));
      }
    }
    List<Node> own = new SearchSpaces(cell.downlink()).all();
    Node monitored =
        SearchSpaces.carrying(own, SearchSpaces.FORMAT_0_3)
            .or(SearchSpaces.carrying(own, SearchSpaces.FORMAT_1_3));
    if (monitored.exists()
        && formats.stream().noneMatch(format -> format.set().scheduler().is(cell.serving()))) {
      keys.warn(
          monitored,
          monitored.name()
              + " has no set of cells in the dumps, so it is not counted in size alignment.");
    }
  }

  private boolean isCounted(SetFormat format) {
    return format.counter().filter(cell.serving()::is).isPresent();
  }

  /** A cell of the set that has a search space of the same id, or else the scheduling cell. */
  private Optional<ServingCell> counter(CellSet set, Link link) {
    String format = link.pick(SearchSpaces.FORMAT_1_3, SearchSpaces.FORMAT_0_3);
    SearchSpaces spaces = searchSpaces(set.scheduler());
    for (ServingCell member : cell.cells()) {
      boolean scheduled =
          set.includes(member)
              && member.scheduler(cell.cells()).filter(set.scheduler()::is).isPresent();
      if (scheduled
          && SearchSpaces.carrying(spaces.linkedTo(searchSpaces(member)).all(), format).exists()) {
        return Optional.of(member);
      }
    }
    return Optional.of(set.scheduler())
        .filter(set::includes)
        .filter(unused -> SearchSpaces.carrying(spaces.withCandidates(), format).exists());
  }

  private SearchSpaces searchSpaces(ServingCell of) {
    return new SearchSpaces(cell.sibling(of).downlink());
  }
}
