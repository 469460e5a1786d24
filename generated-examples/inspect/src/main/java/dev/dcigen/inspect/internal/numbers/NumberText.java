package dev.dcigen.inspect.internal.numbers;

import dev.dcigen.inspect.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an array from a text: sorts its lines into values and what stands around them. */
public final class NumberText {
  /** A console's prompt, the fence around a pasted text, or a spreadsheet's empty row. */
  private static final Pattern SURROUNDINGS =
      Pattern.compile("(K?>>|octave:[0-9]++>|In \\[[0-9]++\\]:|```).*+|[,;\\s]{2,}+");

  private static final Pattern NAME =
      Pattern.compile("(Out\\[[0-9]++\\]:|(?!dtype=|shape=)[A-Za-z][\\w.]*+ *+=) *+");
  private static final Pattern SCALE =
      Pattern.compile("(?:Common scale factor is )?(" + ListScanner.NUMBER + ") *+(\\*?)");

  /** A spreadsheet's error, such as {@code #N/A}, stands for a value and starts no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("(^|\\s)(#(?!N/A|[A-Z/0]{3,6}[!?])|%|//).*+");

  private static final Pattern TITLE = Pattern.compile("\"?[A-Za-z][\\w \\t,;:\"-]*+");

  private final String name;
  private final Rows rows = new Rows();
  private final ListScanner scanner = new ListScanner(rows);
  private final Header header = new Header();
  private final ColumnBlocks blocks = new ColumnBlocks(rows);
  private final List<String> warnings = new ArrayList<>();
  private double scale = 1;

  private NumberText(String name) {
    this.name = name;
  }

  /** Reads clean text, whose lines end in LF. */
  public static Grid read(String name, String text) {
    NumberText reader = new NumberText(name);
    int number = 0;
    for (String line : text.split("\n", -1)) {
      number++;
      if (!line.isBlank()) {
        reader.take(name + ":" + number, line.strip().replace('\u2212', '-'));
      }
    }
    return reader.grid();
  }

  private void take(String place, String line) {
    if (header.take(place, line)
        || blocks.take(place, line)
        || SURROUNDINGS.matcher(line).matches()) {
      return;
    }
    String values = withoutName(place, COMMENT.matcher(line).replaceFirst("").strip());
    boolean atStart = rows.count() == 0;
    if (values.isEmpty() || (atStart && (takeScale(values) || takeTitle(place, values)))) {
      return;
    }
    scanner.scan(place, values);
  }

  private String withoutName(String place, String line) {
    Matcher variable = NAME.matcher(line);
    if (!variable.lookingAt()) {
      return line;
    }
    if (rows.count() > 0) {
      throw Faults.secondVariable(place);
    }
    return line.substring(variable.end());
  }

  private boolean takeScale(String line) {
    Matcher factor = SCALE.matcher(line);
    if (!factor.matches() || (factor.start(1) == 0 && factor.group(2).isEmpty())) {
      return false;
    }
    scale = Double.parseDouble(factor.group(1));
    return scale > 0 && Double.isFinite(scale);
  }

  /** A column's name. It may as well be a value that went wrong, so it gets a warning. */
  private boolean takeTitle(String place, String line) {
    if (!TITLE.matcher(line).matches()
        || Arrays.stream(line.split("[\\s,;:\"]+")).anyMatch(ListScanner::isValue)) {
      return false;
    }
    warnings.add(place + ": " + Words.quote(line) + " is taken for a heading, and left out");
    return true;
  }

  private Grid grid() {
    scanner.finish();
    if (rows.count() == 0) {
      throw Faults.empty(name);
    }
    long announced = header.count().orElse(rows.count());
    if (announced != rows.count()) {
      throw Faults.malformed(
          name, "the header announces " + announced + " values, but there are " + rows.count());
    }
    double[] values = scaled(rows.values());
    if (!blocks.isEmpty()) {
      return blocks.join(values, warnings);
    }
    return header.isByColumns()
        ? Grid.ofColumns(values, header.rows(), rows.place(), warnings)
        : byLayout(values);
  }

  private double[] scaled(double[] values) {
    long zeros = Arrays.stream(values).filter(value -> value == 0).count();
    if (scale > 1 && zeros > values.length / 10) {
      warnings.add(
          name
              + ": under the common scale factor, "
              + zeros
              + " values show as 0 and may have lost their digits; write them with writematrix");
    }
    return Arrays.stream(values).map(value -> value * scale).toArray();
  }

  private Grid byLayout(double[] values) {
    if (rows.evenRows() == rows.rowCount()) {
      Grid grid = new Grid(values, rows.rowCount(), rows.place(), warnings);
      if (grid.isMatrix() && scanner.deepest() > 2) {
        throw Faults.tooManyDimensions(rows.place());
      }
      return grid;
    }
    if (scanner.deepest() > 0) {
      throw Faults.malformed(
          rows.unevenPlace(), "this row has another length than the first; give one list");
    }
    if (!rows.isWrapped()) {
      warnings.add(
          rows.unevenPlace() + ": the lines differ in length, and are read one after another");
    }
    return new Grid(values, 1, name, warnings);
  }
}
