package dev.dcigen.inspect.soft;

import dev.dcigen.coding.PdcchCode;
import dev.dcigen.inspect.BoundFormat;
import dev.dcigen.inspect.Caveat;
import dev.dcigen.inspect.Inspector;
import dev.dcigen.inspect.Monitoring;
import dev.dcigen.inspect.internal.receive.GivenRnti;
import dev.dcigen.nr.Formats;
import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** The sizes and RNTIs that a search tries on a block of a certain length. */
final class Plan {
  final Search search;
  final GivenRnti rnti;

  /** The sizes that fit, each with the RNTI values that are known for it. */
  final SortedMap<Integer, Set<Integer>> sizes = new TreeMap<>();

  private final Optional<Monitoring> monitoring;

  Plan(Search search, int codedBits) {
    this.search = search;
    int maxSize = PdcchCode.maxSize(codedBits);
    Optional<NrCell> cell = search.inspector.flatMap(Inspector::cell);
    rnti = GivenRnti.of(search.query, cell.map(NrCell::formats).orElse(Formats.standard()));
    monitoring = search.inspector.map(inspector -> inspector.monitoring(rnti.query()));
    monitoring.ifPresent(this::addFormats);
    if (search.size.isPresent()) {
      sizes.keySet().retainAll(Set.of(search.size.getAsInt()));
      sizes.putIfAbsent(search.size.getAsInt(), Set.of());
    } else if (sizes.isEmpty() || sizes.firstKey() > maxSize) {
      throw nothingToTry(codedBits);
    } else {
      sizes.tailMap(maxSize + 1).clear();
    }
    rnti.value().ifPresent(value -> sizes.replaceAll((size, known) -> Set.of(value)));
  }

  private void addFormats(Monitoring monitored) {
    for (BoundFormat format : monitored.formats()) {
      Rnti type = format.rnti().orElse(null);
      if (type == null) {
        throw new DciException(Reason.NOT_ALLOWED, format + " is not sent on PDCCH");
      }
      sizes
          .computeIfAbsent(format.size(), size -> new TreeSet<>())
          .addAll(monitored.rntiValues(type));
    }
  }

  private DciException nothingToTry(int codedBits) {
    if (!sizes.isEmpty()) {
      return new DciException(
          Reason.NO_FORMAT,
          "no monitored size fits " + codedBits + " coded bits; the least is " + sizes.firstKey());
    }
    return monitoring
        .flatMap(Monitoring::refusal)
        .orElseGet(
            () ->
                new DciException(Reason.NO_FORMAT, "no format is monitored with " + rnti.types()));
  }

  /** How many pairs of a size and a known RNTI there are. */
  int knownPairs() {
    return sizes.values().stream().mapToInt(Set::size).sum();
  }

  /** What may have kept the right size from being tried. */
  List<String> warnings() {
    return monitoring.filter(unused -> search.size.isEmpty()).stream()
        .flatMap(monitored -> monitored.warnings().stream())
        .map(Caveat::message)
        .toList();
  }
}
