package dev.dcigen.processor.property;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Names that generated code uses itself, and that a table may use all the same. */
final class HostileNames {
  private static final List<String> ROWS =
      List.of(
          "value",
          "valueVar",
          "size",
          "word0",
          "word1",
          "segment1",
          "layoutIndex",
          "plan",
          "plans",
          "each",
          "bytes",
          "offset",
          "from",
          "width",
          "index",
          "row",
          "table",
          "rows",
          "config",
          "java",
          "dev",
          "markOfVariantV0",
          "widestMaskOfS0",
          "widestMaskOfTag",
          "s0Mask",
          "iPass",
          "Math",
          "Words",
          "Four",
          "_x",
          "a$b",
          "gr\u00f6\u00dfe");
  private static final List<String> OUTER_INDICES =
      List.of("i", "value", "from", "S0", "Math", "java", "jPass", "index");
  private static final List<String> INNER_INDICES =
      List.of("j", "valueVar", "width", "PADDING", "List", "dev", "iPass");
  private static final List<String> TYPES =
      List.of(
          "Two",
          "Four",
          "BitString",
          "Layout",
          "Slot",
          "Math",
          "Object",
          "Objects",
          "String",
          "ByteBuffer",
          "Fields",
          "Writer");
  private static final List<String> CONSTANTS =
      List.of("size", "plan", "value", "S0", "PADDING", "Math", "Objects", "Two", "Four");

  private final Random random;
  private final List<String> unused = new ArrayList<>(ROWS);
  private int count;

  /** For one table and those that derive from it. */
  HostileNames(Random random) {
    this.random = random;
    Collections.shuffle(unused, random);
  }

  String row() {
    return !unused.isEmpty() && random.nextInt(3) == 0 ? unused.remove(0) : "r" + count++;
  }

  static boolean isHostile(String row) {
    return ROWS.contains(row);
  }

  /** The index of a repeat inside this many others. */
  String index(int depth) {
    return any(depth == 0 ? OUTER_INDICES : INNER_INDICES);
  }

  /** A nested type and a constant that nothing reads, and that generated classes inherit. */
  String decoys() {
    return "  enum %s {}\n  int %s = 1;\n".formatted(any(TYPES), any(CONSTANTS));
  }

  private String any(List<String> names) {
    return names.get(random.nextInt(names.size()));
  }
}
