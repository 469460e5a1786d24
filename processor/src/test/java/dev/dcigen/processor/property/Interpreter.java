package dev.dcigen.processor.property;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays out and encodes a table one bit at a time, from the rules in the annotations' Javadoc alone.
 */
final class Interpreter {
  /** One element of a row. Its value is a text of 0 and 1. */
  static final class Piece {
    RowSpec row;
    String path;
    List<Integer> indices;
    int offset;
    int width;
    String bits = "";

    String name() {
      return path + indices.stream().map(index -> "[" + index + "]").collect(Collectors.joining());
    }

    @Override
    public String toString() {
      return name() + "@" + offset + "+" + width;
    }
  }

  /** The pieces of one message, and the names that its expressions saw. */
  static final class Sample {
    final List<Piece> pieces = new ArrayList<>();
    final Map<String, Integer> names = new HashMap<>();
    final Map<String, Long> decided = new HashMap<>();
    String variant;
    String payload;
    int cursor;

    int end() {
      return pieces.stream()
          .filter(p -> p.width > 0 && !p.row.marks.equals("@IfRoom"))
          .mapToInt(p -> p.offset + p.width)
          .max()
          .orElse(0);
    }

    int widthOf(String mark) {
      return pieces.stream().filter(p -> p.row.marks.equals(mark)).mapToInt(p -> p.width).sum();
    }
  }

  // Cut to a field's width, these are all values of two bits, each variant's mark, and none of
  // them.
  private static final long[] DECIDING = {0, 1, 2, -1};

  private final TableSpec table;
  private final Map<String, Integer> config;
  private final List<RowSpec> deciding;
  private final List<Sample> cases;

  Interpreter(TableSpec table, Map<String, Integer> config) {
    this.table = table;
    this.config = config;
    this.deciding = table.rows().stream().filter(row -> row.decides).toList();
    this.cases =
        IntStream.range(0, 1 << (2 * deciding.size())).mapToObj(k -> walk(k, true)).toList();
  }

  int longest() {
    return cases.stream().mapToInt(Sample::end).max().orElseThrow();
  }

  int shortestSize() {
    return cases.stream()
        .mapToInt(sample -> sample.end() - sample.widthOf("@Truncatable"))
        .max()
        .orElseThrow();
  }

  /** A random message of this size. Without {@code noise}, padding and gaps are zero. */
  Sample sample(Random random, int size, boolean noise) {
    boolean room = cases.get(0).widthOf("@IfRoom") <= size - longest();
    Sample sample = walk(random.nextInt(cases.size()), room);
    if (table.rows().get(0).at == null) {
      fit(sample, size);
    }
    StringBuilder payload = new StringBuilder(noise ? randomBits(random, size) : "0".repeat(size));
    for (Piece piece : sample.pieces) {
      Long fixed =
          piece.row.kind.equals("Constant")
              ? Long.valueOf(piece.row.constant)
              : sample.decided.get(piece.path);
      if (piece.width > 0 && !piece.row.kind.equals("Padding")) {
        piece.bits = fixed == null ? randomBits(random, piece.width) : bits(fixed, piece.width);
        payload.replace(piece.offset, piece.offset + piece.width, piece.bits);
      }
    }
    sample.payload = payload.toString();
    return sample;
  }

  private static void fit(Sample sample, int size) {
    int spare = size - sample.end() - sample.widthOf("@IfRoom");
    int offset = 0;
    for (Piece piece : sample.pieces) {
      if (spare > 0 ? piece.row.kind.equals("Padding") : piece.row.marks.equals("@Truncatable")) {
        piece.width += spare;
      }
      piece.offset = offset;
      offset += piece.width;
    }
  }

  private Sample walk(int number, boolean room) {
    Sample sample = new Sample();
    sample.names.putAll(config);
    if (table.redefinition() != null) {
      sample.names.put("named", table.redefinition().in(config));
    }
    for (int k = 0; k < deciding.size(); k++) {
      sample.decided.put(deciding.get(k).name, DECIDING[(number >> (2 * k)) & 3]);
    }
    RowSpec last = table.rows().get(table.rows().size() - 1);
    if (last.name.equals("last")) {
      sample.names.put("room", room || last.marks.isEmpty() ? 1 : 0);
      decide(sample, last.name, width(sample, last, true));
    }
    rows(sample, table.rows(), "", List.of(), true);
    for (TableSpec.VariantSpec variant : table.variants()) {
      if (sample.variant == null && matches(sample, variant)) {
        sample.variant = variant.name();
        rows(sample, variant.rows(), "", List.of(), true);
      }
    }
    return sample;
  }

  private static boolean matches(Sample sample, TableSpec.VariantSpec variant) {
    if (variant.value() == null) {
      return true;
    }
    int width =
        sample.pieces.stream()
            .filter(p -> p.path.equals(TableSpec.TAG))
            .findFirst()
            .orElseThrow()
            .width;
    String tag = bits(sample.decided.get(TableSpec.TAG), width);
    return (variant.when() == null || variant.when().in(sample.names) == 1)
        && (variant.value() == -1 ? tag.matches("1+") : number(tag) == variant.value());
  }

  private void rows(
      Sample sample, List<RowSpec> rows, String prefix, List<Integer> indices, boolean present) {
    List<Item> items = Item.of(rows, !table.sendOrder().isEmpty());
    items = prefix.isEmpty() ? Item.inOrder(items, table.sendOrder()) : items;
    int first = 0;
    while (first < items.size()) {
      int passes = items.get(first).row().passes;
      int end = first + 1;
      while (passes > 1
          && end < items.size()
          && items.get(end).row().passes == passes
          && waitingFor(items.get(end - 1), items).isEmpty()) {
        end++;
      }
      for (int pass = 0; pass < passes; pass++) {
        for (Item item : items.subList(first, end)) {
          if (pass == 0 || item.row().restAfter == null) {
            pass(sample, item, pass, prefix, indices, present);
          }
        }
      }
      for (Item item : waitingFor(items.get(end - 1), items)) {
        for (int pass = 1; pass < item.row().passes; pass++) {
          pass(sample, item, pass, prefix, indices, present);
        }
      }
      first = end;
    }
  }

  /** The repeats whose later passes follow a row. */
  private static List<Item> waitingFor(Item place, List<Item> items) {
    return items.stream().filter(item -> place.row().name.equals(item.row().restAfter)).toList();
  }

  private void pass(
      Sample sample, Item item, int pass, String prefix, List<Integer> indices, boolean outer) {
    Map<String, Integer> hidden = new HashMap<>();
    boolean present = outer;
    for (RowSpec group : item.groups()) {
      present &= group.when == null || group.when.in(sample.names) != 0;
      hidden.putAll(define(sample, group));
    }
    RowSpec row = item.row();
    if (row.count == null) {
      element(sample, row, prefix + item.prefix(), indices, present);
    }
    for (int i = pass;
        row.count != null && present && i < row.count.in(sample.names);
        i += row.passes) {
      sample.names.put(row.index, i);
      List<Integer> own = Stream.concat(indices.stream(), Stream.of(i)).toList();
      element(sample, row, prefix + item.prefix(), own, true);
    }
    restore(sample, hidden);
  }

  /** Puts a group's own definitions among the names, and gives the values that they hide. */
  private static Map<String, Integer> define(Sample sample, RowSpec group) {
    Map<String, Integer> own = new HashMap<>();
    group.with.forEach((name, term) -> own.put(name, term.in(sample.names)));
    own.replaceAll(sample.names::put);
    return own;
  }

  private static void restore(Sample sample, Map<String, Integer> hidden) {
    hidden.forEach((name, value) -> sample.names.compute(name, (unused, own) -> value));
  }

  private void element(
      Sample sample, RowSpec row, String prefix, List<Integer> indices, boolean outer) {
    boolean present = outer && (row.when == null || row.when.in(sample.names) != 0);
    if (!present && (row.count != null || row.at != null)) {
      return;
    }
    present &= row.present == null || row.present.in(sample.names) != 0;
    if (row.at != null) {
      sample.cursor = row.at.in(sample.names);
    }
    if (row.kind.equals("Group")) {
      Map<String, Integer> hidden = define(sample, row);
      rows(sample, row.children, prefix + row.name + ".", indices, present);
      restore(sample, hidden);
      return;
    }
    Piece piece = new Piece();
    piece.row = row;
    piece.path = prefix + row.name;
    piece.indices = indices;
    piece.offset = sample.cursor;
    piece.width = width(sample, row, present);
    sample.cursor += piece.width;
    sample.pieces.add(piece);
    if (row.decides) {
      decide(sample, row.name, piece.width);
    }
  }

  private static int width(Sample sample, RowSpec row, boolean present) {
    if (!present || row.dropped || (row.name.equals("last") && sample.names.get("room") == 0)) {
      return 0;
    }
    return row.width.in(sample.names)
        - (row.givesBitsTo == null ? 0 : row.givesBitsTo.width.in(sample.names));
  }

  private static void decide(Sample sample, String name, int width) {
    sample.names.put(name, (int) number(bits(sample.decided.get(name), width)));
    sample.names.put("has(" + name + ")", width > 0 ? 1 : 0);
  }

  private static String randomBits(Random random, int width) {
    boolean ones = random.nextInt(6) == 0;
    return random
        .ints(width, 0, 2)
        .mapToObj(bit -> ones ? "1" : Integer.toString(bit))
        .collect(Collectors.joining());
  }

  static String bits(long value, int width) {
    StringBuilder bits = new StringBuilder();
    for (int k = width - 1; k >= 0; k--) {
      bits.append((value >>> k) & 1);
    }
    return bits.toString();
  }

  static long number(String bits) {
    long value = 0;
    for (int k = 0; k < bits.length(); k++) {
      value = 2 * value + (bits.charAt(k) - '0');
    }
    return value;
  }

  /** Whole bytes from the top, with {@code fill} for each bit after the last. */
  static byte[] bytes(String bits, String fill) {
    String padded = bits + fill.repeat(7);
    byte[] bytes = new byte[padded.length() / 8];
    for (int k = 0; k < bytes.length; k++) {
      bytes[k] = (byte) number(padded.substring(8 * k, 8 * k + 8));
    }
    return bytes;
  }
}
