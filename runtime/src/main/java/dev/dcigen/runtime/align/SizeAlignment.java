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
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The payload sizes of the formats that a UE monitors for one cell, after TS 38.212, 7.3.1.0 and
 * 7.3.1.0.1. Immutable.
 *
 * <pre>{@code
 * SizeAlignment aligned =
 *     SizeAlignment.builder()
 *         .format(Role.FORMAT_0_0_COMMON, 33)
 *         .format(Role.FORMAT_1_0_COMMON, 39)
 *         .align();
 * aligned.size(Role.FORMAT_0_0_COMMON); // 39
 * }</pre>
 */
public final class SizeAlignment {
  private static final int MINIMUM = 12;
  private static final int MAX_SIZES = 4;
  private static final int MAX_C_RNTI_SIZES = 3;

  // The procedure runs in the constructor, as a class of its own would not fit the jar's limit.
  private final Map<Role, Integer> sizes = new EnumMap<>(Role.class);
  private final List<Step> trace = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Integer> others;
  private final boolean proposal;
  private final boolean fallbackReduced;

  // The zeros that only tell formats apart, which steps 4A and 4B take back.
  private final Map<Role, Integer> separators = new EnumMap<>(Role.class);
  // The texts of the current step.
  private final List<String> compared = new ArrayList<>();
  private final List<String> changed = new ArrayList<>();

  private SizeAlignment(Builder given) {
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

  /** Starts with no format monitored. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * The payload size in bits. Where that of 0_0 is less than its information bits, its frequency
   * domain resource assignment gives up its top bits (steps 0 and 4A).
   *
   * @throws DciException if the role is not monitored
   */
  public int size(Role role) {
    int size = bits(role);
    if (size == 0) {
      throw new DciException(role.label() + " is not monitored");
    }
    return size;
  }

  /** The payload size of each monitored role, in the order of {@link Role}. */
  public Map<Role, Integer> sizes() {
    return Collections.unmodifiableMap(sizes);
  }

  /**
   * Whether step 4A was applied: 0_0 and 1_0 in UE-specific search spaces, if monitored, are then
   * sized by CORESET 0 and the initial bandwidth parts, not by the active ones.
   */
  public boolean fallbackReduced() {
    return fallbackReduced;
  }

  /** The steps that were reached, in order. */
  public List<Step> trace() {
    return Collections.unmodifiableList(trace);
  }

  /**
   * A sentence for each format that has the size of 0_2 or 1_2 in the same direction. 7.3.1.0
   * forbids that only where their PDCCH candidates are mapped to the same resource.
   */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  private void step4(Builder given) {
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

  private void sidelink(Builder given) {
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
  private void determine(Builder given, Role... roles) {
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

  private void reduce(Builder given, Role role, Role common) {
    int bits = given.reduced.getOrDefault(role, given.formats.getOrDefault(common, 0));
    if (bits == 0 && bits(role) > 0) {
      throw new ConfigException(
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

  /** One step of the procedure. Its texts are for people, and their wording may change. */
  public static final class Step {
    private final String name;
    private final String compared;
    private final String changed;

    private Step(String name, String compared, String changed) {
      this.name = name;
      this.compared = compared;
      this.changed = changed;
    }

    /** The step of 7.3.1.0, such as {@code 4A}, or the clause of a rule outside it. */
    public String name() {
      return name;
    }

    /** The formats and sizes that the step looked at. */
    public String compared() {
      return compared;
    }

    /** Each size that the step changed, and why; or {@code nothing}. */
    public String changed() {
      return changed;
    }
  }

  /** Collects the monitored formats. Giving a role or label again replaces the earlier value. */
  public static final class Builder {
    private final Map<Role, Integer> formats = new EnumMap<>(Role.class);
    private final Map<Role, Integer> supplementary = new EnumMap<>(Role.class);
    private final Map<Role, Integer> reduced = new EnumMap<>(Role.class);
    private final Map<String, Integer> others = new LinkedHashMap<>();
    private boolean proposal;

    private Builder() {}

    /** Monitors a format that has this many bits before any padding or truncation (7.3.1). */
    public Builder format(Role role, int informationBits) {
      formats.put(role, positive(role.label(), informationBits));
      return this;
    }

    /**
     * Gives the bits of an uplink format for the supplementary uplink, where PUSCH is on both
     * carriers. The smaller of the two is padded to the larger (steps 1, 2 and 2A).
     */
    public Builder supplementaryUplink(Role role, int informationBits) {
      if (!role.label().startsWith("0_")) {
        throw new ConfigException(role.label() + " does not schedule an uplink carrier");
      }
      supplementary.put(role, positive(role.label(), informationBits));
      return this;
    }

    /**
     * Gives the bits that 0_0 or 1_0 in a UE-specific search space has when step 4A sizes it by
     * CORESET 0 and the initial bandwidth parts. The default is the bits in a common search space.
     */
    public Builder reduced(Role role, int informationBits) {
      if (role != Role.FORMAT_0_0_UE && role != Role.FORMAT_1_0_UE) {
        throw new ConfigException("step 4A does not reduce " + role.label());
      }
      reduced.put(role, positive(role.label(), informationBits));
      return this;
    }

    /**
     * Monitors a format without C-RNTI, such as 2_0. It keeps its size, 12 bits or more, and counts
     * only towards the four sizes of step 3.
     */
    public Builder other(String label, int size) {
      others.put(label, Math.max(MINIMUM, positive(label, size)));
      return this;
    }

    /**
     * Adds the padding of a Release 16 proposal that 3GPP did not adopt (steps 2A, 2B, 4A-1 and
     * 4B-1), which keeps 0_2 and 1_2 apart from the other formats. Off by default.
     */
    public Builder proposal(boolean proposal) {
      this.proposal = proposal;
      return this;
    }

    /**
     * Runs the procedure. The builder can be used again.
     *
     * @throws ConfigException if the UE is not expected to handle the result
     */
    public SizeAlignment align() {
      return new SizeAlignment(this);
    }

    private static int positive(String label, int bits) {
      // Far above any payload, and low enough that padding cannot overflow.
      if (bits < 1 || bits > Short.MAX_VALUE) {
        throw new ConfigException(label + " cannot have " + bits + " bits");
      }
      return bits;
    }
  }
}
