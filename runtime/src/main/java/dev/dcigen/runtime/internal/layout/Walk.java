package dev.dcigen.runtime.internal.layout;

import dev.dcigen.runtime.internal.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a table's rules, which place rows and read earlier fields through it. Where the answer
 * depends on a field's value, the walk takes one group of values, and later walks take the others.
 */
public final class Walk {
  /** The most bits of a payload. */
  public static final int MAX_SIZE = 1 << 16;

  private static final int MAX_SCANNED = 1 << 22;

  private final List<Fork> forks;
  private final boolean room;
  private final @Nullable Case given;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<String, Values> fields = new LinkedHashMap<>();
  // A field's name or a mark's outcome, in the order of reading.
  private final List<Object> reads = new ArrayList<>();
  private int depth;
  private int cursor;
  private String variant = "";
  private boolean marked;
  private @Nullable String refusal;
  private @Nullable Piece last;
  // The value that a field is taken to have while an expression is tried on each.
  private long supposed = -1;

  /** Follows the forks that earlier walks met, and adds those beyond them. */
  Walk(List<Fork> forks, boolean room, @Nullable Case given) {
    this.forks = forks;
    this.room = room;
    this.given = given;
  }

  /** A walk that only reads: each field has its place and its value in a finished payload. */
  public static Walk through(String variant, List<Piece> pieces, long[] words) {
    Map<String, Values> fields = new HashMap<>();
    for (Piece piece : pieces) {
      if (piece.width() > 0 && piece.width() < Integer.SIZE) {
        long value = Words.get(words, piece.offset(), piece.width());
        fields.put(piece.name(), Values.between(value, value));
      }
    }
    Case payload = new Case(fields, false, true, new Draft(variant, pieces, null));
    Walk walk = new Walk(new ArrayList<>(), true, payload);
    walk.enter(variant);
    return walk;
  }

  /** Gives a row the next bits. */
  public void place(RowFacts row, int i, int j, int width, Map<String, String> keys) {
    if (width < 0 || width > MAX_SIZE - cursor || pieces.size() > MAX_SIZE) {
      throw new NoLayout(
          NoLayout.Obstacle.POSITION,
          row.name() + " would have " + width + " bits from bit " + cursor + ", out of range");
    }
    pieces.add(new Piece(row, i, j, cursor, inRoom(row, width), keys));
    cursor += inRoom(row, width);
  }

  /** Gives the width of the table's last row ahead of its turn. */
  public void placeLast(RowFacts row, int width) {
    last = new Piece(row, 0, 0, 0, inRoom(row, width), Map.of());
  }

  private int inRoom(RowFacts row, int width) {
    return row.sizing() == RowFacts.Sizing.IF_ROOM && !room ? 0 : width;
  }

  /** Moves to a configured position. */
  public void moveTo(int position) {
    if (position < 0) {
      throw new NoLayout(
          NoLayout.Obstacle.POSITION, "a block starts at " + position + ", before the payload");
    }
    cursor = position;
  }

  /** Names the variant whose rows follow. */
  public void enter(String name) {
    variant = name;
  }

  /** The variant, or empty text before one is entered. */
  public String variant() {
    return variant;
  }

  /** Notes why this case has no layout. The rules stop then. */
  public void refuse(String reason) {
    refusal = reason;
  }

  /** Whether the case has been refused. */
  public boolean isRefused() {
    return refusal != null;
  }

  /** Why the case has been refused, if it has. */
  public @Nullable String refusal() {
    return refusal;
  }

  /** Whether an earlier row has any bits. */
  public boolean has(RowFacts row) {
    return field(row).width() > 0;
  }

  /** An earlier row's value. Each value is a case of its own. */
  public int value(RowFacts row) {
    if (supposed >= 0) {
      return (int) supposed;
    }
    return (int) take(row, values -> singly(row, values)).first(0);
  }

  /** Whether an earlier row's value lies in a range. That makes two cases at most. */
  public boolean isBetween(RowFacts row, long first, long last) {
    if (supposed >= 0) {
      return supposed >= first && supposed <= last;
    }
    long from = Math.max(0, first);
    return from <= last && isAmong(row, from, last, false);
  }

  /** Whether a row has the value that marks a variant, where -1 stands for all ones. */
  public boolean isMarked(RowFacts row, long mark) {
    int width = field(row).width();
    long allOnes = Values.ofWidth(width).last(0);
    if (width == 0 || (mark != -1 && (mark & ~allOnes) != 0)) {
      return mark == 0;
    }
    // A variant keeps its layout where the others leave it no value, as released pins count on it.
    marked = isAmong(row, mark & allOnes, mark & allOnes, !row.selector() && given == null);
    if (!row.selector()) {
      reads.add(marked);
    }
    return marked;
  }

  private boolean isAmong(RowFacts row, long first, long last, boolean keepEmpty) {
    Values inside = Values.between(first, last);
    Values taken =
        take(
            row,
            values -> {
              List<Values> groups = new ArrayList<>();
              groups.add(values.without(first, last));
              groups.add(values.and(inside));
              groups.removeIf(group -> !keepEmpty && group.isEmpty());
              return groups;
            });
    return !taken.and(inside).isEmpty();
  }

  /** An expression that reads one earlier row. Values with the same outcome are one case. */
  public int outcome(RowFacts row, IntSupplier expression) {
    if (supposed >= 0) {
      return expression.getAsInt();
    }
    return supposing(take(row, values -> byOutcome(row, values, expression)).first(0), expression);
  }

  private int supposing(long value, IntSupplier expression) {
    supposed = value;
    int outcome = expression.getAsInt();
    supposed = -1;
    return outcome;
  }

  private List<Values> byOutcome(RowFacts row, Values values, IntSupplier expression) {
    if (values.count() > MAX_SCANNED) {
      throw tooMany(row, values, MAX_SCANNED);
    }
    Map<Integer, Values.Collector> groups = new LinkedHashMap<>();
    for (int run = 0; run < values.runs(); run++) {
      for (long value = values.first(run); value <= values.last(run); value++) {
        groups
            .computeIfAbsent(supposing(value, expression), unused -> new Values.Collector())
            .add(value, value);
      }
      if (groups.size() > Cases.MAX_CASES) {
        throw tooMany(row, values, Cases.MAX_CASES);
      }
    }
    return groups.values().stream().map(Values.Collector::done).toList();
  }

  private static List<Values> singly(RowFacts row, Values values) {
    if (values.count() > Cases.MAX_CASES) {
      throw tooMany(row, values, Cases.MAX_CASES);
    }
    List<Values> groups = new ArrayList<>();
    for (long value : values.lowest(Cases.MAX_CASES)) {
      groups.add(Values.between(value, value));
    }
    return groups;
  }

  private static NoLayout tooMany(RowFacts row, Values values, int most) {
    return new NoLayout(
        NoLayout.Obstacle.CASES,
        "an expression needs each of the "
            + (long) values.count()
            + " values of "
            + row.name()
            + ", and at most "
            + most
            + " are tried; compare the field with a number, or split it into narrower rows");
  }

  /** The group of a field's values that this walk takes. */
  private Values take(RowFacts row, java.util.function.Function<Values, List<Values>> split) {
    Piece field = field(row);
    if (field.width() == 0) {
      return Values.ofWidth(0);
    }
    if (depth == forks.size()) {
      Values all = Values.ofWidth(field.width());
      Values start = given == null ? all : given.fields().getOrDefault(row.name(), all);
      forks.add(new Fork(field, isLast(row), split.apply(fields.getOrDefault(row.name(), start))));
    }
    Fork fork = forks.get(depth++);
    Values taken = fork.groups.get(fork.taken);
    if (fields.put(row.name(), taken) == null && row.selector()) {
      reads.add(row.name());
    }
    return taken;
  }

  private boolean isLast(RowFacts row) {
    return last != null && last.row().name().equals(row.name());
  }

  private Piece field(RowFacts row) {
    // A base table is run on the fields of the table that derives from it.
    Piece field = given == null ? null : find(given.draft().pieces(), row);
    if (field == null) {
      field = isLast(row) ? last : find(pieces, row);
    }
    return field != null ? field : new Piece(row, 0, 0, 0, 0, Map.of());
  }

  private static @Nullable Piece find(List<Piece> pieces, RowFacts row) {
    for (Piece piece : pieces) {
      if (piece.row().name().equals(row.name())) {
        return piece;
      }
    }
    return null;
  }

  Draft draft() {
    return new Draft(variant, pieces, refusal);
  }

  Case asCase(Draft draft) {
    return new Case(fields, marked, room, draft);
  }

  /**
   * Ranks cases as counting through the fields' values would meet them. Released pins know their
   * layouts by that order.
   */
  long[] rank() {
    long[] rank = new long[reads.size()];
    for (int k = 0; k < rank.length; k++) {
      Values values = fields.get(String.valueOf(reads.get(k)));
      if (reads.get(k) instanceof Boolean outcome) {
        rank[k] = outcome ? 1 : 0;
      } else if (values != null) {
        rank[k] = values.first(0);
      }
    }
    return rank;
  }
}
