package dev.dcigen.runtime.align;

import static dev.dcigen.runtime.align.Role.FORMAT_0_0_COMMON;
import static dev.dcigen.runtime.align.Role.FORMAT_0_0_UE;
import static dev.dcigen.runtime.align.Role.FORMAT_0_1;
import static dev.dcigen.runtime.align.Role.FORMAT_0_2;
import static dev.dcigen.runtime.align.Role.FORMAT_1_0_COMMON;
import static dev.dcigen.runtime.align.Role.FORMAT_1_0_UE;
import static dev.dcigen.runtime.align.Role.FORMAT_1_1;
import static dev.dcigen.runtime.align.Role.FORMAT_1_2;
import static dev.dcigen.runtime.align.Role.FORMAT_3_0;
import static dev.dcigen.runtime.align.Role.FORMAT_3_1;

import dev.dcigen.runtime.ConfigException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** One run of 7.3.1.0 and 7.3.1.0.1. A format that is not monitored has size 0 here. */
final class Aligner {
  static final int MINIMUM = 12;
  private static final int MAX_SIZES = 4;
  private static final int MAX_C_RNTI_SIZES = 3;

  private final SizeAlignment.Builder given;
  private final Map<Role, Integer> sizes = new EnumMap<>(Role.class);
  // The zeros that only tell formats apart, which steps 4A and 4B take back.
  private final Map<Role, Integer> separators = new EnumMap<>(Role.class);
  private final List<SizeAlignment.Step> trace = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> compared = new ArrayList<>();
  private final List<String> changed = new ArrayList<>();

  Aligner(SizeAlignment.Builder given) {
    this.given = given;
  }

  SizeAlignment run() {
    determine(FORMAT_0_0_COMMON, FORMAT_1_0_COMMON);
    fit(FORMAT_0_0_COMMON, FORMAT_1_0_COMMON);
    endStep("0");

    determine(FORMAT_0_0_UE, FORMAT_1_0_UE);
    padToEachOther(FORMAT_0_0_UE, FORMAT_1_0_UE);
    endStep("1");

    determine(FORMAT_0_1, FORMAT_1_1);
    separateFromFallback(FORMAT_0_1, FORMAT_1_1);
    endStep("2");

    determine(FORMAT_0_2, FORMAT_1_2);
    if (given.proposal) {
      separateFromFallback(FORMAT_0_2, FORMAT_1_2);
    }
    endStep("2A");
    separateAll("2B");

    boolean reduce = overBudget();
    endStep("3");
    if (reduce) {
      step4();
    }

    if (overBudget()) {
      throw refusal("more than 4 sizes, or more than 3 with C-RNTI");
    }
    compared.clear();
    checkClashes(FORMAT_0_0_UE, FORMAT_0_1, FORMAT_0_2);
    checkClashes(FORMAT_1_0_UE, FORMAT_1_1, FORMAT_1_2);
    sidelink();
    return new SizeAlignment(sizes, reduce, trace, warnings);
  }

  private void step4() {
    removeSeparators();
    reduce(FORMAT_0_0_UE, FORMAT_0_0_COMMON);
    reduce(FORMAT_1_0_UE, FORMAT_1_0_COMMON);
    compare(FORMAT_0_0_UE, FORMAT_1_0_UE);
    fit(FORMAT_0_0_UE, FORMAT_1_0_UE);
    endStep("4A");
    separateAll("4A-1");

    if (overBudget()) {
      removeSeparators();
      padToEachOther(FORMAT_0_2, FORMAT_1_2);
    }
    endStep("4B");
    separateAll("4B-1");

    if (overBudget()) {
      padToEachOther(FORMAT_0_1, FORMAT_1_1);
    }
    endStep("4C");
  }

  private void sidelink() {
    determine(FORMAT_3_0, FORMAT_3_1);
    padToEachOther(FORMAT_3_0, FORMAT_3_1);
    int size = Math.max(size(FORMAT_3_0), size(FORMAT_3_1));
    if (size == 0) {
      return;
    }
    endStep("7.3.1.4");

    NavigableSet<Integer> all = allSizes();
    compared.add(describe() + ": " + all.size() + " sizes (at most 4)");
    if (all.size() > MAX_SIZES) {
      Integer larger = all.higher(size);
      if (larger == null) {
        throw new ConfigException(
            "the UE is not expected to handle more than 4 sizes with a sidelink format as the"
                + " largest (TS 38.212, 7.3.1.0.1): "
                + describe());
      }
      resize(FORMAT_3_0, larger, "padded to the next larger format");
      resize(FORMAT_3_1, larger, "padded to the next larger format");
    }
    endStep("7.3.1.0.1");
  }

  /** Brings two formats in, with the supplementary uplink and the minimum of 7.3.1. */
  private void determine(Role... roles) {
    for (Role role : roles) {
      int bits = given.formats.getOrDefault(role, 0);
      int other = given.supplementary.getOrDefault(role, 0);
      if (bits + other > 0) {
        sizes.put(role, bits > 0 ? bits : other);
      }
      compare(role);
      if (other > 0) {
        compared.add(role.label() + " for SUL " + other);
        if (other < bits) {
          changed.add(role.label() + " for SUL " + other + " -> " + bits + " (padded to non-SUL)");
        }
        resize(role, Math.max(bits, other), "padded to SUL");
      }
      resize(role, Math.max(size(role), MINIMUM), "the minimum");
    }
  }

  private void reduce(Role role, Role common) {
    int bits = given.reduced.getOrDefault(role, given.formats.getOrDefault(common, 0));
    if (bits == 0 && size(role) > 0) {
      throw new ConfigException(
          "step 4A needs the reduced bits of " + role.label() + ", or " + common.label());
    }
    resize(role, Math.max(bits, MINIMUM), "sized by CORESET 0 or the initial bandwidth part");
  }

  /** Gives 0_0 the size of 1_0, whichever is larger. */
  private void fit(Role uplink, Role downlink) {
    int size = size(downlink);
    if (size > 0) {
      resize(
          uplink, size, (size(uplink) < size ? "padded to " : "truncated to ") + downlink.label());
    }
  }

  private void padToEachOther(Role one, Role other) {
    int size = Math.max(size(one), size(other));
    resize(one, size, "padded to " + other.label());
    resize(other, size, "padded to " + one.label());
  }

  private void separateFromFallback(Role uplink, Role downlink) {
    compare(FORMAT_0_0_UE, FORMAT_1_0_UE);
    separate(uplink, FORMAT_0_0_UE, FORMAT_1_0_UE);
    separate(downlink, FORMAT_1_0_UE, FORMAT_0_0_UE);
  }

  /** The proposal's steps. In 2B the first part finds nothing left to do after 2A. */
  private void separateAll(String step) {
    if (given.proposal) {
      compare(FORMAT_0_1, FORMAT_1_1, FORMAT_0_2, FORMAT_1_2);
      separateFromFallback(FORMAT_0_2, FORMAT_1_2);
      separate(FORMAT_0_1, FORMAT_0_0_UE, FORMAT_1_0_UE, FORMAT_0_2);
      separate(FORMAT_1_1, FORMAT_1_0_UE, FORMAT_0_0_UE, FORMAT_1_2);
      endStep(step);
    }
  }

  /** Appends zeros until the size is that of none of the others. */
  private void separate(Role role, Role... others) {
    for (Role other : others) {
      if (sameSize(role, other)) {
        separators.put(role, separators.getOrDefault(role, 0) + 1);
        resize(role, size(role) + 1, "a zero to differ from " + other.label());
        separate(role, others);
      }
    }
  }

  private void removeSeparators() {
    for (Role role : separators.keySet()) {
      resize(role, size(role) - separators.getOrDefault(role, 0), "padding removed");
    }
    separators.clear();
  }

  /** The test of step 3. Sidelink formats are not in yet, so every role has C-RNTI. */
  private boolean overBudget() {
    int all = allSizes().size();
    int withCrnti = new TreeSet<>(sizes.values()).size();
    compared.add(
        describe()
            + ": sizes are "
            + all
            + " in all (at most 4), "
            + withCrnti
            + " with C-RNTI (at most 3)");
    return all > MAX_SIZES || withCrnti > MAX_C_RNTI_SIZES;
  }

  private NavigableSet<Integer> allSizes() {
    NavigableSet<Integer> all = new TreeSet<>(sizes.values());
    all.addAll(given.others.values());
    return all;
  }

  private void checkClashes(Role fallback, Role scheduling, Role compact) {
    if (sameSize(fallback, scheduling)) {
      throw refusal(fallback.label() + " and " + scheduling.label() + " of the same size");
    }
    for (Role role : new Role[] {fallback, scheduling}) {
      if (sameSize(role, compact)) {
        warnings.add(
            role.label()
                + " and "
                + compact.label()
                + " both have "
                + size(role)
                + " bits: their PDCCH candidates must not be mapped to the same resource"
                + " (TS 38.212, 7.3.1.0), and a payload of that size has to name its format");
      }
    }
  }

  private ConfigException refusal(String what) {
    return new ConfigException(
        "the UE is not expected to handle " + what + " (TS 38.212, 7.3.1.0): " + describe());
  }

  private int size(Role role) {
    return sizes.getOrDefault(role, 0);
  }

  private boolean sameSize(Role one, Role other) {
    return size(one) > 0 && size(one) == size(other);
  }

  /** Changes the size of a format if it is monitored. */
  private void resize(Role role, int size, String reason) {
    int old = size(role);
    if (old > 0 && old != size) {
      sizes.put(role, size);
      changed.add(role.label() + " " + old + " -> " + size + " (" + reason + ")");
    }
  }

  private void compare(Role... roles) {
    for (Role role : roles) {
      compared.add(role.label() + (size(role) > 0 ? " " + size(role) : " not monitored"));
    }
  }

  private String describe() {
    List<String> formats = new ArrayList<>();
    for (Role role : sizes.keySet()) {
      formats.add(role.label() + " " + size(role));
    }
    for (Map.Entry<String, Integer> other : given.others.entrySet()) {
      formats.add(other.getKey() + " " + other.getValue());
    }
    return String.join(", ", formats);
  }

  private void endStep(String name) {
    String changes = changed.isEmpty() ? "nothing" : String.join(", ", changed);
    trace.add(new SizeAlignment.Step(name, String.join(", ", compared), changes));
    compared.clear();
    changed.clear();
  }
}
