package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The joint lists of a set of cells (TS 38.331, MC-DCI-SetOfCells). A list's length sizes a field.
 * Its columns are for meanings, and belong to those cells that have a use for one.
 */
final class JointLists {
  /** With as many dedicated bandwidth parts, a DCI cannot indicate the initial one. */
  private static final int MAX_PARTS = 4;

  private final Node set;
  private final Link link;
  private final List<Cell> members;
  private final List<Keys> entries;

  /** Takes the cells that a link's format schedules, and the keys of each. */
  JointLists(Node set, Link link, List<Cell> members, List<Keys> entries) {
    this.set = set;
    this.link = link;
    this.members = members;
    this.entries = entries;
  }

  void map(Keys group) {
    Node times =
        set.get(link.pick("tdra-FieldIndexListDCI-1-3-r18", "tdra-FieldIndexListDCI-0-3-r18"));
    group.count("timeDomainEntries", times);
    timeDomain(times);
    Node requests = set.get(link.pick("srs-RequestListDCI-1-3-r18", "srs-RequestListDCI-0-3-r18"));
    group.count("srsRequestEntries", requests);
    bitColumns("jointSrsRequests", requests, cell -> cell.supplementary().isPresent() ? 3 : 2);
    Node offsets = set.get(link.pick("srs-OffsetListDCI-1-3-r18", "srs-OffsetListDCI-0-3-r18"));
    group.count("srsOffsetEntries", offsets);
    columns(
        "jointSrsOffsets",
        offsets,
        cell -> longest(cell, "availableSlotOffsetList-r17") > 1,
        (cell, value) -> value.integer());
    if (link == Link.DOWNLINK) {
      downlink(group);
    }
  }

  private void downlink(Keys group) {
    Node patterns = set.get("rateMatchListDCI-1-3-r18");
    group.count("rateMatchEntries", patterns);
    bitColumns(
        "jointRateMatching",
        patterns,
        cell ->
            Math.min(1, longest(cell, "rateMatchPatternGroup1"))
                + Math.min(1, longest(cell, "rateMatchPatternGroup2")));
    Node triggers = set.get("zp-CSI-RSListDCI-1-3-r18");
    group.count("zpCsiRsEntries", triggers);
    bitColumns(
        "jointZpCsiRsTriggers",
        triggers,
        cell -> Math.min(2, longest(cell, "aperiodic-ZP-CSI-RS-ResourceSetsToAddModList")));
    Node states = set.get("tci-ListDCI-1-3-r18");
    group.count("tciEntries", states);
    // The lists of TCI states are not kept, so the columns can be told only if each cell has one.
    bitColumns("jointTciCodepoints", states, cell -> 3);
  }

  /** Each bandwidth part that the format can schedule has a column. */
  private void timeDomain(Node list) {
    List<List<Integer>> parts = members.stream().map(cell -> partIds(cell, false)).toList();
    if (!hasColumns(list, total(parts))) {
      parts = members.stream().map(cell -> partIds(cell, true)).toList();
    }
    if (!fits(list, total(parts))) {
      return;
    }
    for (int i = 0; i < members.size(); i++) {
      int place = parts.get(i).indexOf(members.get(i).part(link).id());
      int column = total(parts.subList(0, i)) + place;
      if (place >= 0) {
        entries
            .get(i)
            .put(
                "jointTimeDomainRows",
                list.children().stream().map(row -> row.item(column).integer()).toList(),
                list);
      }
    }
  }

  /** The parts that a DCI can indicate, or only those that are configured for the format. */
  private List<Integer> partIds(Cell cell, boolean onlyConfigured) {
    List<Node> others = cell.part(link).others().children();
    Stream<Integer> initial = others.size() < MAX_PARTS ? Stream.of(0) : Stream.empty();
    return Stream.concat(initial, others.stream().map(part -> part.require("bwp-Id").integer()))
        .filter(id -> !onlyConfigured || isConfigured(cell.serving(), OptionalInt.of(id)))
        .toList();
  }

  private boolean isConfigured(ServingCell cell, OptionalInt id) {
    Bwp part = link == Link.DOWNLINK ? cell.downlink(id) : cell.uplink(id);
    return ScheduledCellMapper.config(part.dedicated(), link).exists();
  }

  private static int total(List<List<Integer>> parts) {
    return parts.stream().mapToInt(List::size).sum();
  }

  /** A cell has a column where the width of its own field is above 0. */
  private void bitColumns(String key, Node list, ToIntFunction<Cell> width) {
    columns(
        key,
        list,
        cell -> width.applyAsInt(cell) > 0,
        (cell, value) -> {
          // Wireshark's JSON has hex without a length.
          String bits =
              value.text().matches("[01]{1,3}") ? value.text() : value.bits(width.applyAsInt(cell));
          return Integer.parseInt(bits, 2);
        });
  }

  private void columns(
      String key, Node list, Predicate<Cell> hasColumn, BiFunction<Cell, Node, Integer> reader) {
    List<Cell> owners = members.stream().filter(hasColumn).toList();
    if (!fits(list, owners.size())) {
      return;
    }
    for (Cell owner : owners) {
      int column = owners.indexOf(owner);
      entries
          .get(members.indexOf(owner))
          .put(
              key,
              list.children().stream().map(row -> reader.apply(owner, row.item(column))).toList(),
              list);
    }
  }

  private boolean fits(Node list, int columns) {
    if (list.exists() && !hasColumns(list, columns)) {
      entries
          .get(0)
          .warn(
              list,
              "the entries of "
                  + list.name()
                  + " cannot be shared out among the cells, so its field has no meaning. No size is affected.");
    }
    return list.exists() && hasColumns(list, columns);
  }

  private static boolean hasColumns(Node list, int columns) {
    return list.children().stream().allMatch(row -> row.children().size() == columns);
  }

  /** The most entries that a list has in any bandwidth part of a cell. */
  private static int longest(Cell cell, String list) {
    return cell.dedicated().findAll(list).stream()
        .mapToInt(each -> each.children().size())
        .max()
        .orElse(0);
  }
}
