package dev.dcigen.runtime.internal.layout;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * What decides a pin's bits, in words that the processor writes into the pin and the runtime works
 * out again. Released pins hold these words, so their form never changes.
 */
public final class Footprint {
  /** The entry of a row that no layout gives any bits. */
  public static final String ABSENT = "absent";

  private static final int MAX_TEXT = 80;

  private Footprint() {}

  /** For each row with bits: where it lies in each layout, its constant, and what it decides. */
  public static Map<String, String> of(Plan plan) {
    Map<String, StringBuilder> texts = new LinkedHashMap<>();
    for (int index = 0; index < plan.layouts().size(); index++) {
      Plan.Arrangement layout = plan.layouts().get(index);
      String where =
          plan.layouts().size() == 1 ? "" : (layout.variant() + " layout " + index).strip() + ": ";
      for (Piece piece : layout.pieces()) {
        if (piece.width() > 0) {
          add(texts, piece.row(), where + describe(piece));
        }
      }
    }
    describe(plan.decision(), texts, new HashMap<>());
    Map<String, String> footprint = new LinkedHashMap<>();
    texts.forEach((row, text) -> footprint.put(row, shortened(text.toString())));
    return footprint;
  }

  private static String describe(Piece piece) {
    String element = piece.name().substring(piece.row().name().length());
    String bits =
        piece.width() == 1
            ? "bit " + piece.offset()
            : "bits " + piece.offset() + "-" + (piece.end() - 1);
    Long constant = piece.row().constant();
    return (element + " " + bits).strip()
        + (constant == null ? "" : " = " + Long.toUnsignedString(constant));
  }

  /** Adds each branch to its field's text, and returns a name for the decision. */
  private static String describe(
      Decision decision, Map<String, StringBuilder> texts, Map<String, Integer> looks) {
    if (!(decision instanceof Decision.Branch branch)) {
      return decision instanceof Decision.Chosen chosen ? "layout " + chosen.layout() : "refusal";
    }
    int look = looks.merge(branch.row().name(), 1, Integer::sum);
    for (Decision.Arm arm : branch.arms()) {
      add(texts, branch.row(), arm.values() + " gives " + describe(arm.next(), texts, looks));
    }
    return branch.row().name() + " " + look;
  }

  private static void add(Map<String, StringBuilder> texts, RowFacts row, String text) {
    StringBuilder all = texts.computeIfAbsent(row.name(), unused -> new StringBuilder());
    all.append(all.isEmpty() ? "" : "; ").append(text);
  }

  private static String shortened(String text) {
    if (text.length() <= MAX_TEXT) {
      return text;
    }
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    return text.substring(0, MAX_TEXT / 2) + "... #" + Long.toHexString(sum.getValue());
  }
}
