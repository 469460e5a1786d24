package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import dev.dcigen.runtime.internal.layout.Case;
import dev.dcigen.runtime.internal.layout.Draft;
import dev.dcigen.runtime.internal.layout.Piece;
import dev.dcigen.runtime.internal.layout.Plan;
import dev.dcigen.runtime.internal.layout.Values;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the layouts of a {@link JoinedCodec} from those of its members, and keeps a few. */
final class JoinedLayouts {
  /** The bits of a member from {@code start} up to {@code end}. */
  record Run(int member, int start, int end) {}

  private record Kept(List<Integer> choice, Layout layout) {}

  private static final int KEPT = 61;

  private final JoinedTable table;
  private final List<Codec<?>> members;
  private final List<Run> runs;
  // Entries are immutable, so a race costs at most a second layout.
  private final @Nullable Kept[] kept = new Kept[KEPT];

  JoinedLayouts(JoinedTable table, List<Codec<?>> members, List<Run> runs) {
    this.table = table;
    this.members = members;
    this.runs = runs;
  }

  Codec<?> member(int member) {
    return members.get(member);
  }

  int firstRow(int member) {
    return table.firstRow(member);
  }

  /** A member's own payload within a joined one. */
  long[] wordsOf(int member, long[] words) {
    long[] own = Words.allocate(member(member).size());
    int offset = 0;
    for (Run run : runs) {
      if (run.member() == member) {
        Words.copy(words, offset, own, run.start(), run.end() - run.start());
      }
      offset += run.end() - run.start();
    }
    return own;
  }

  /** The layout in which each member has that of the given index. A refusal names the member. */
  Layout layout(IntUnaryOperator indexOfMember) {
    List<Integer> choice = new ArrayList<>();
    for (String group : table.groups) {
      try {
        choice.add(indexOfMember.applyAsInt(choice.size()));
      } catch (DciException e) {
        throw e.reason() == Reason.NOT_ALLOWED ? within(group, e) : e;
      }
    }
    return layout(choice);
  }

  private static DciException within(String group, DciException refusal) {
    String subject = refusal.subject().map(field -> group + "." + field).orElse(group);
    return new DciException(refusal.reason(), subject, group + ": " + refusal.getMessage());
  }

  private Layout layout(List<Integer> choice) {
    int place = Math.floorMod(choice.hashCode(), KEPT);
    Kept entry = kept[place];
    if (entry == null || !entry.choice().equals(choice)) {
      entry = new Kept(choice, make(choice));
      kept[place] = entry;
    }
    return entry.layout();
  }

  private Layout make(List<Integer> choice) {
    int informationBits = 0;
    for (int k = 0; k < members.size(); k++) {
      informationBits += own(k, choice).informationBits();
    }
    List<Piece> pieces = pieces(choice);
    int size = members.stream().mapToInt(Codec::size).sum();
    Plan.Arrangement arrangement = new Plan.Arrangement("", pieces, informationBits, List.of());
    return new Layout(table, arrangement, size, () -> cases(choice));
  }

  private Layout own(int member, List<Integer> choice) {
    return member(member).binding.layouts.get(choice.get(member));
  }

  private List<Case> cases(List<Integer> choice) {
    Draft draft = new Draft("", pieces(choice), null);
    return product(
        IntStream.range(0, members.size())
            .mapToObj(k -> conditions(table.groups.get(k) + ".", own(k, choice)))
            .toList(),
        each -> new Case(merged(each), false, true, draft));
  }

  private List<Piece> pieces(List<Integer> choice) {
    List<Piece> pieces = new ArrayList<>();
    int[] placed = new int[members.size()];
    int offset = 0;
    for (Run run : runs) {
      int k = run.member();
      List<Slot> slots = own(k, choice).slots;
      while (placed[k] < slots.size() && offsetAfter(slots.get(placed[k])) <= run.end()) {
        Slot slot = slots.get(placed[k]++);
        Row row = table.rows.get(firstRow(k) + slot.row.id);
        pieces.add(new Piece(row.facts(), slot.i, slot.j, offset, slot.width, slot.keys()));
        offset += slot.width;
      }
    }
    return pieces;
  }

  private static int offsetAfter(Slot slot) {
    return slot.offset + slot.width;
  }

  /** Conditions on one and the same field become one, so that they do not multiply. */
  private static List<Map<String, Values>> conditions(String prefix, Layout layout) {
    List<Map<String, Values>> conditions = new ArrayList<>();
    for (Map<String, Values> own : layout.valuesOfFields()) {
      Map<String, Values> named = new LinkedHashMap<>();
      own.forEach((field, values) -> named.put(prefix + field, values));
      Map<String, Values> last =
          conditions.isEmpty() ? Map.of() : conditions.get(conditions.size() - 1);
      if (named.size() == 1 && named.keySet().equals(last.keySet())) {
        named.forEach(
            (field, values) -> last.merge(field, values, (a, b) -> Values.union(List.of(a, b))));
      } else {
        conditions.add(named);
      }
    }
    return conditions;
  }

  private static Map<String, Values> merged(List<Map<String, Values>> conditions) {
    Map<String, Values> all = new LinkedHashMap<>();
    conditions.forEach(all::putAll);
    return all;
  }

  /** Every layout, each made when it is asked for. */
  List<Layout> all() {
    return product(
        members.stream()
            .map(member -> IntStream.range(0, member.layouts().size()).boxed().toList())
            .toList(),
        this::layout);
  }

  /** A view of each way to take one entry of each list. The last list changes fastest. */
  private static <T, R> List<R> product(List<List<T>> lists, Function<List<T>, R> result) {
    return new AbstractList<>() {
      @Override
      public int size() {
        double count = lists.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        return (int) Math.min(count, Integer.MAX_VALUE);
      }

      @Override
      public R get(int index) {
        int rest = Objects.checkIndex(index, size());
        List<T> taken = new ArrayList<>();
        for (int k = lists.size() - 1; k >= 0; k--) {
          taken.add(0, lists.get(k).get(rest % lists.get(k).size()));
          rest /= lists.get(k).size();
        }
        return result.apply(taken);
      }
    };
  }

  /** Rules for the first layout, from which a codec takes its size. */
  WidthRules rulesOfFirst() {
    List<Piece> pieces = pieces(Collections.nCopies(members.size(), 0));
    return new WidthRules(table) {
      @Override
      protected void rows() {
        pieces.forEach(piece -> row(piece.row().index(), piece.i(), piece.j()).bits(piece.width()));
      }
    };
  }
}
