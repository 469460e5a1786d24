package dev.dcigen.inspect.internal.numbers;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The blocks, each under "Columns 1 through 7", into which a console cuts a wide array. */
final class ColumnBlocks {
  private static final Pattern HEADING =
      Pattern.compile("Columns? ([0-9]{1,7})(?: (?:through|and) ([0-9]{1,7}))?:?");

  /** A heading, and how many values and rows came before it. */
  private record Block(String place, int first, int last, int valuesBefore, int rowsBefore) {
    int width() {
      return last - first + 1;
    }
  }

  private final List<Block> blocks = new ArrayList<>();
  private final Rows rows;

  ColumnBlocks(Rows rows) {
    this.rows = rows;
  }

  boolean isEmpty() {
    return blocks.isEmpty();
  }

  /** Takes the line if it is a heading. */
  boolean take(String place, String line) {
    Matcher heading = HEADING.matcher(line);
    if (!heading.matches()) {
      return false;
    }
    int first = Integer.parseInt(heading.group(1));
    int last = heading.group(2) == null ? first : Integer.parseInt(heading.group(2));
    if (first != columns() + 1 || last < first || (isEmpty() && rows.count() > 0)) {
      throw Faults.malformed(
          place, "column " + first + " is out of turn; copy the whole display, and nothing else");
    }
    blocks.add(new Block(place, first, last, rows.count(), rows.rowCount()));
    return true;
  }

  private int columns() {
    return isEmpty() ? 0 : blocks.get(blocks.size() - 1).last();
  }

  /** Puts the blocks side by side. */
  Grid join(double[] values, List<String> warnings) {
    int rowsOfFirst = blocks.size() > 1 ? blocks.get(1).rowsBefore() : rows.rowCount();
    int height = Math.max(1, rowsOfFirst);
    for (int i = 0; i < blocks.size(); i++) {
      int end = i + 1 < blocks.size() ? blocks.get(i + 1).valuesBefore() : values.length;
      check(blocks.get(i), height, end);
    }
    double[] joined = new double[values.length];
    for (Block block : blocks) {
      for (int row = 0; row < height; row++) {
        int from = block.valuesBefore() + row * block.width();
        System.arraycopy(values, from, joined, row * columns() + block.first() - 1, block.width());
      }
    }
    return new Grid(joined, height, rows.place(), warnings);
  }

  private static void check(Block block, int height, int end) {
    int found = end - block.valuesBefore();
    long expected = (long) height * block.width();
    if (found != expected) {
      throw Faults.malformed(
          block.place(), "these columns need " + expected + " values, but have " + found);
    }
  }
}
