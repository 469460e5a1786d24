package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The layouts of a table for one configuration, and the choices that lead to them. */
final class Binding {
  final List<Layout> layouts = new ArrayList<>();
  final Choice root;
  final int size;

  Binding(WidthRules rules, int givenSize) {
    Table<?> table = rules.table;
    List<Draft> drafts = rules.drafts();
    int longest = -1;
    int roomNeeded = 0;
    for (Draft draft : drafts) {
      if (draft.refusal == null) {
        longest = Math.max(longest, draft.informationBits());
        roomNeeded = Math.max(roomNeeded, draft.roomNeeded());
      }
    }
    if (longest < 0) {
      throw new ConfigException(String.valueOf(drafts.get(0).refusal));
    }
    int configured = rules.size();
    size =
        givenSize > 0 ? givenSize : Math.max(table.minSize, configured > 0 ? configured : longest);
    if (configured > 0 && size != Math.max(table.minSize, configured)) {
      throw new ConfigException(
          table.name() + ": the size is " + size + ", but the configuration gives " + configured);
    }
    if (roomNeeded > Math.max(0, size - longest)) {
      rules.room = false;
      drafts = rules.drafts();
    }
    Map<String, Integer> known = new HashMap<>();
    Choice[] top = new Choice[1];
    for (Draft draft : drafts) {
      Choice leaf = new Choice();
      leaf.refusal = draft.refusal;
      if (draft.refusal == null) {
        // Rows may not spill into the zeros that bring a configured size up to the minimum.
        leaf.layout = place(draft, table, known, configured > 0 ? configured : size);
      }
      insert(top, draft, leaf, rules);
    }
    root = top[0];
  }

  private int place(Draft draft, Table<?> table, Map<String, Integer> known, int limit) {
    int informationBits = draft.informationBits();
    Row last = table.rows.get(table.rows.size() - 1);
    if (last.kind() == Row.Kind.PADDING && last.dimensions > 0) {
      draft.fillGaps(size, table, last);
    } else {
      draft.fitTo(size, table);
    }
    if (limit < size && informationBits > limit) {
      throw new ConfigException(
          table.name()
              + ": the fields need "
              + informationBits
              + " bits, but the size is "
              + limit);
    }
    String description = draft.choices.isEmpty() ? "" : Layout.describe(draft.variant, draft.slots);
    Integer index = known.get(description);
    if (index == null) {
      index = layouts.size();
      known.put(description, index);
      layouts.add(new Layout(table.rows.size(), draft.slots, draft.variant, size, informationBits));
    }
    Map<String, Long> values = new LinkedHashMap<>();
    for (int k = 0; k < draft.choices.size(); k++) {
      Choice choice = draft.choices.get(k);
      long branch = draft.branches.get(k);
      if (!choice.matching || branch == 1) {
        values.put(table.rows.get(choice.row).name(), choice.matching ? choice.match : branch);
      }
    }
    layouts.get(index).cases.add(Collections.unmodifiableMap(values));
    return index;
  }

  private void insert(Choice[] top, Draft draft, Choice leaf, WidthRules rules) {
    Choice[] parent = top;
    int branch = 0;
    for (int k = 0; k < draft.choices.size(); k++) {
      Choice choice = draft.choices.get(k);
      if (choice.row == rules.lastRow) {
        choice.offset = size - choice.width;
      }
      if (choice.offset + choice.width > size) {
        // Only refused cases get here, as all others fit the size.
        break;
      }
      if (parent[branch] == null) {
        parent[branch] = choice;
      }
      parent = Objects.requireNonNull(parent[branch].next);
      branch = draft.branches.get(k);
    }
    parent[branch] = leaf;
  }

  /** The index of the layout that a payload has. */
  int choose(long[] words) {
    Choice choice = root;
    while (choice.next != null) {
      choice = choice.follow(Words.get(words, choice.offset, choice.width));
    }
    return choice.layout();
  }
}
