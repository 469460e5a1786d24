package dev.dcigen.processor.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row, with the groups around it that a table with an order of its own has opened. */
record Item(List<RowSpec> groups, RowSpec row) {
  /** Where they are opened, the groups that do not repeat give their rows in their place. */
  static List<Item> of(List<RowSpec> rows, boolean opened) {
    return rows.stream().flatMap(row -> new Item(List.of(), row).parts(opened)).toList();
  }

  private Stream<Item> parts(boolean opened) {
    if (!opened || !row.kind.equals("Group") || row.count != null) {
      return Stream.of(this);
    }
    List<RowSpec> around = Stream.concat(groups.stream(), Stream.of(row)).toList();
    return row.children.stream().flatMap(child -> new Item(around, child).parts(true));
  }

  String prefix() {
    return groups.stream().map(group -> group.name + ".").collect(Collectors.joining());
  }

  /** Cuts before each named row, and takes the pieces in the order of the names. */
  static List<Item> inOrder(List<Item> declared, List<String> order) {
    Map<Integer, List<Item>> pieces = new TreeMap<>();
    int piece = -1;
    for (Item item : declared) {
      String name = item.prefix() + item.row.name;
      piece = order.contains(name) ? order.indexOf(name) : piece;
      pieces.computeIfAbsent(piece, unused -> new ArrayList<>()).add(item);
    }
    return pieces.values().stream().flatMap(List::stream).toList();
  }
}
