package dev.dcigen.cli.csi;

import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Puts beside a field the meanings that are of that one field, and keeps the others. */
final class FieldMeanings {
  private final Set<String> rows = new HashSet<>();
  private final Set<String> slots = new HashSet<>();
  private final Map<String, String> bySlot = new HashMap<>();
  private final Map<String, Object> others;

  FieldMeanings(CsiMessage message, CsiInterpretation meaning) {
    Stream.concat(Stream.of(message.part1()), message.part2().stream())
        .flatMap(part -> part.layout().slots().stream())
        .filter(slot -> slot.width() > 0)
        .forEach(slot -> slots.add(slot.name()));
    message.part1().codec().descriptor().rows().forEach(row -> rows.add(row.name()));
    this.others = place("", meaning.toMap());
  }

  /** A text for some slots, by their names. */
  Map<String, String> bySlot() {
    return bySlot;
  }

  /** The meanings that no field shows in full. */
  Map<String, Object> others() {
    return others;
  }

  /** The meanings of a group of fields are an object of the group's name. */
  private Map<String, Object> place(String group, Map<?, ?> meanings) {
    Map<String, Object> rest = new LinkedHashMap<>();
    meanings.forEach(
        (key, value) -> {
          String name = key.toString();
          if (value instanceof Map<?, ?> inner) {
            rest.put(name, place(group + name + ".", inner));
          } else if (!isPlaced(group, name, value)) {
            rest.put(name, value);
          }
        });
    return rest;
  }

  private boolean isPlaced(String group, String name, Object value) {
    if (name.equals("rank")) {
      placeRank(group, value);
      // It has a line too, as there is no field where there is no choice.
      return false;
    }
    List<MeaningItem> items = MeaningItem.listed(value);
    boolean placed = !items.isEmpty();
    for (int k = 0; k < items.size(); k++) {
      MeaningItem item = items.get(k);
      Optional<String> slot =
          slotsOf(name, k, item).map(each -> group + each).filter(slots::contains).findFirst();
      slot.ifPresent(own -> item.level().ifPresent(level -> bySlot.put(own, level + where(item))));
      placed &= slot.isPresent();
    }
    return placed;
  }

  /** A group without an indicator of its own shares one with the other of its pair. */
  private void placeRank(String group, Object rank) {
    if (rows.contains(group + "ri")) {
      bySlot.put(group + "ri", "rank " + rank);
    } else if (!group.isEmpty()) {
      bySlot.merge("rankCombination", "ranks " + rank, (first, unused) -> first + " and " + rank);
    }
  }

  /** The names that the field of a list's kth level may have. */
  private static Stream<String> slotsOf(String list, int k, MeaningItem item) {
    if (list.equals("measurements")) {
      String index = "[" + (k - 1) + "]";
      return k == 0
          ? Stream.of("rsrp", "sinr")
          : Stream.of("differentialRsrp" + index, "differentialSinr" + index);
    }
    String block = item.number("transportBlock") == 0 ? "" : "2";
    return item.keys().contains("cqi")
        ? Stream.of(list + block + "[" + item.number("subband") + "]")
        : Stream.empty();
  }

  private static String where(MeaningItem item) {
    String resource = item.text("resource");
    String set = item.text("resourceSet");
    return (resource.isEmpty() ? "" : " on resource " + resource)
        + (set.isEmpty() ? "" : " of set " + set);
  }
}
