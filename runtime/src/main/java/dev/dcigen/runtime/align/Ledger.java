package dev.dcigen.runtime.align;

import dev.dcigen.runtime.align.SizeAlignment.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The sizes so far, and the trace of what each step compared and changed. */
final class Ledger {
  final List<Step> trace = new ArrayList<>();

  // The roles come first, in their order. A format that is not in yet has 0.
  private final Map<Party, Integer> sizes = new LinkedHashMap<>();
  private final List<String> compared = new ArrayList<>();
  private final List<String> changed = new ArrayList<>();

  Ledger() {
    for (Role role : Role.values()) {
      sizes.put(Party.of(role), 0);
    }
  }

  void enter(Party party, int bits) {
    sizes.put(party, bits);
  }

  /** The size so far, or 0 if the format is not monitored. */
  int bits(Party party) {
    return sizes.getOrDefault(party, 0);
  }

  /** The formats that are in. */
  List<Party> parties() {
    return sizes.keySet().stream().filter(party -> bits(party) > 0).toList();
  }

  List<Party> parties(Party.Kind kind) {
    return parties().stream().filter(party -> party.kind() == kind).toList();
  }

  /** The different sizes among some formats. */
  NavigableSet<Integer> sizesOf(List<Party> parties) {
    return new TreeSet<>(parties.stream().map(this::bits).toList());
  }

  /** Changes the size of a format if it is monitored. */
  void resize(Party party, int size, String reason) {
    int old = bits(party);
    if (old > 0 && old != size) {
      sizes.put(party, size);
      noteChange(party.label() + " " + old + " -> " + size + " (" + reason + ")");
    }
  }

  void padToLongest(List<Party> parties) {
    Party longest = parties.get(0);
    for (Party party : parties) {
      longest = bits(party) > bits(longest) ? party : longest;
    }
    for (Party party : parties) {
      resize(party, bits(longest), "padded to " + longest.label());
    }
  }

  void compare(Party party) {
    noteComparison(party.label() + (bits(party) > 0 ? " " + bits(party) : " not monitored"));
  }

  void noteComparison(String text) {
    compared.add(text);
  }

  void noteChange(String text) {
    changed.add(text);
  }

  /** Drops what was compared outside any step. */
  void forgetComparisons() {
    compared.clear();
  }

  void endStep(String name) {
    String changes = changed.isEmpty() ? "nothing" : String.join(", ", changed);
    trace.add(new Step(name, String.join(", ", compared), changes));
    compared.clear();
    changed.clear();
  }

  /** Each format with its size. */
  String describe() {
    return String.join(
        ", ", parties().stream().map(party -> party.label() + " " + bits(party)).toList());
  }
}
