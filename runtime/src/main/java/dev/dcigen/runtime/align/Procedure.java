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
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.align.SizeAlignment.Step;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** One run of the steps of TS 38.212, 7.3.1.0 and 7.3.1.0.1. */
final class Procedure {
  static final int MINIMUM = 12;
  private static final int MAX_SIZES = 4;
  private static final int MAX_C_RNTI_SIZES = 3;

  final Map<Role, Integer> sizes = new EnumMap<>(Role.class);
  final List<Step> trace = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  private final Map<String, Integer> others;
  private final boolean proposal;
  final boolean fallbackReduced;

  // The zeros that only tell formats apart, which steps 4A and 4B take back.
  private final Map<Role, Integer> separators = new EnumMap<>(Role.class);
  // The texts of the current step.
  private final List<String> compared = new ArrayList<>();
  private final List<String> changed = new ArrayList<>();

  Procedure(SizeAlignment.Builder given) {
    proposal = given.proposal;
    others = new LinkedHashMap<>(given.others);
    determine(given, FORMAT_0_0_COMMON, FORMAT_1_0_COMMON);
    fit(FORMAT_0_0_COMMON, FORMAT_1_0_COMMON);
    endStep("0");

    determine(given, FORMAT_0_0_UE, FORMAT_1_0_UE);
    padToEachOther(FORMAT_0_0_UE, FORMAT_1_0_UE);
    endStep("1");

    determine(given, FORMAT_0_1, FORMAT_1_1);
    separateFromFallback(FORMAT_0_1, FORMAT_1_1);
    endStep("2");

    determine(given, FORMAT_0_2, FORMAT_1_2);
    if (proposal) {
      separateFromFallback(FORMAT_0_2, FORMAT_1_2);
    }
    endStep("2A");
    separateAll("2B");

    fallbackReduced = overBudget();
    endStep("3");
    if (fallbackReduced) {
      step4(given);
    }

    if (overBudget()) {
      throw refusal("more than 4 sizes, or more than 3 with C-RNTI", "7.3.1.0");
    }
    compared.clear();
    checkClashes(FORMAT_0_0_UE, FORMAT_0_1, FORMAT_0_2);
    checkClashes(FORMAT_1_0_UE, FORMAT_1_1, FORMAT_1_2);
    sidelink(given);
  }

  private void step4(SizeAlignment.Builder given) {
    removeSeparators();
    reduce(given, FORMAT_0_0_UE, FORMAT_0_0_COMMON);
    reduce(given, FORMAT_1_0_UE, FORMAT_1_0_COMMON);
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

  private void sidelink(SizeAlignment.Builder given) {
    determine(given, FORMAT_3_0, FORMAT_3_1);
    padToEachOther(FORMAT_3_0, FORMAT_3_1);
    int size = Math.max(bits(FORMAT_3_0), bits(FORMAT_3_1));
    if (size == 0) {
      return;
    }
    endStep("7.3.1.4");

    NavigableSet<Integer> all = allSizes();
    compared.add(describe() + ": sizes are " + all.size() + " in all (at most 4)");
    if (all.size() > MAX_SIZES) {
      Integer larger = all.higher(size);
      if (larger == null) {
        throw refusal("more than 4 sizes with a sidelink format as the largest", "7.3.1.0.1");
      }
      resize(FORMAT_3_0, larger, "padded");
      resize(FORMAT_3_1, larger, "padded");
    }
    endStep("7.3.1.0.1");
  }

  /** Brings two formats in, with the supplementary uplink and the minimum of 7.3.1. */
  private void determine(SizeAlignment.Builder given, Role... roles) {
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
          changed.add(role.label() + " for SUL " + other + " -> " + bits);
        }
        resize(role, Math.max(bits, other), "padded to SUL");
      }
      resize(role, Math.max(bits(role), MINIMUM), "the minimum");
    }
  }

  private void reduce(SizeAlignment.Builder given, Role role, Role common) {
    int bits = given.reduced.getOrDefault(role, given.formats.getOrDefault(common, 0));
    if (bits == 0 && bits(role) > 0) {
      throw new ConfigException(
          Reason.NO_LAYOUT,
          null,
          "step 4A needs the reduced bits of " + role.label() + ", or " + common.label());
    }
    resize(role, Math.max(bits, MINIMUM), "reduced");
  }

  /** Gives 0_0 the size of 1_0, whichever is larger. */
  private void fit(Role uplink, Role downlink) {
    int size = bits(downlink);
    if (size > 0) {
      resize(
          uplink, size, (bits(uplink) < size ? "padded to " : "truncated to ") + downlink.label());
    }
  }

  private void padToEachOther(Role one, Role other) {
    int size = Math.max(bits(one), bits(other));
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
    if (proposal) {
      compare(FORMAT_0_1, FORMAT_1_1, FORMAT_0_2, FORMAT_1_2);
      separateFromFallback(FORMAT_0_2, FORMAT_1_2);
      separate(FORMAT_0_1, FORMAT_0_0_UE, FORMAT_1_0_UE, FORMAT_0_2);
      separate(FORMAT_1_1, FORMAT_1_0_UE, FORMAT_0_0_UE, FORMAT_1_2);
      endStep(step);
    }
  }

  /** Appends zeros until the size is that of none of the others. */
  private void separate(Role role, Role... roles) {
    for (Role other : roles) {
      if (sameSize(role, other)) {
        separators.put(role, separators.getOrDefault(role, 0) + 1);
        resize(role, bits(role) + 1, "a zero to differ from " + other.label());
        separate(role, roles);
      }
    }
  }

  private void removeSeparators() {
    for (Role role : separators.keySet()) {
      resize(role, bits(role) - separators.getOrDefault(role, 0), "padding removed");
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
    all.addAll(others.values());
    return all;
  }

  private void checkClashes(Role fallback, Role scheduling, Role compact) {
    if (sameSize(fallback, scheduling)) {
      throw refusal(
          fallback.label() + " and " + scheduling.label() + " of the same size", "7.3.1.0");
    }
    for (Role role : new Role[] {fallback, scheduling}) {
      if (sameSize(role, compact)) {
        warnings.add(
            role.label()
                + " and "
                + compact.label()
                + " both have "
                + bits(role)
                + " bits, so their PDCCH candidates must not overlap (TS 38.212, 7.3.1.0)");
      }
    }
  }

  private ConfigException refusal(String what, String clause) {
    return new ConfigException(
        Reason.NOT_ALLOWED,
        null,
        "the UE is not expected to handle " + what + " (TS 38.212, " + clause + "): " + describe());
  }

  /** The size so far, or 0 if the format is not monitored. */
  private int bits(Role role) {
    return sizes.getOrDefault(role, 0);
  }

  private boolean sameSize(Role one, Role other) {
    return bits(one) > 0 && bits(one) == bits(other);
  }

  /** Changes the size of a format if it is monitored. */
  private void resize(Role role, int size, String reason) {
    int old = bits(role);
    if (old > 0 && old != size) {
      sizes.put(role, size);
      changed.add(role.label() + " " + old + " -> " + size + " (" + reason + ")");
    }
  }

  private void compare(Role... roles) {
    for (Role role : roles) {
      compared.add(role.label() + (bits(role) > 0 ? " " + bits(role) : " not monitored"));
    }
  }

  private String describe() {
    List<String> formats = new ArrayList<>();
    for (Role role : sizes.keySet()) {
      formats.add(role.label() + " " + bits(role));
    }
    for (String label : others.keySet()) {
      formats.add(label + " " + others.get(label));
    }
    return String.join(", ", formats);
  }

  private void endStep(String name) {
    String changes = changed.isEmpty() ? "nothing" : String.join(", ", changed);
    trace.add(new Step(name, String.join(", ", compared), changes));
    compared.clear();
    changed.clear();
  }
}
