package dev.dcigen.runtime.align;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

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
  private final Procedure result;
  private final Map<Role, Integer> sizes = new EnumMap<>(Role.class);

  private SizeAlignment(Builder given) {
    result = new Procedure(given);
    for (Role role : Role.values()) {
      if (result.bits(role) > 0) {
        sizes.put(role, result.bits(role));
      }
    }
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
    int size = sizes.getOrDefault(role, 0);
    if (size == 0) {
      throw new DciException(Reason.NO_FORMAT, role.label() + " is not monitored");
    }
    return size;
  }

  /**
   * The payload size of a format by its label, whether it has a role or not.
   *
   * @throws DciException if no monitored format has the label
   */
  public int size(String label) {
    for (Party party : result.ledger.parties()) {
      if (party.label().equals(label)) {
        return result.ledger.bits(party);
      }
    }
    throw new DciException(Reason.NO_FORMAT, label + " is not monitored");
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
    return result.fallbackReduced;
  }

  /** The steps that were reached, in order. */
  public List<Step> trace() {
    return Collections.unmodifiableList(result.ledger.trace);
  }

  /**
   * A sentence for each format that has the size of 0_2, 1_2, 0_3 or 1_3 in the same direction.
   * 7.3.1.0 forbids that only where their PDCCH candidates are mapped to the same resource.
   */
  public List<String> warnings() {
    return Collections.unmodifiableList(result.warnings);
  }

  /** One step of the procedure. Its texts are for people, and their wording may change. */
  public static final class Step {
    private final String name;
    private final String compared;
    private final String changed;

    Step(String name, String compared, String changed) {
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
    final Map<Role, Integer> formats = new EnumMap<>(Role.class);
    final Map<Role, Integer> supplementary = new EnumMap<>(Role.class);
    final Map<Role, Integer> reduced = new EnumMap<>(Role.class);
    final Map<Party, Integer> added = new LinkedHashMap<>();
    private final Set<List<String>> pairs = new LinkedHashSet<>();
    boolean proposal;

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
      if (role == Role.FORMAT_0_3) {
        throw new ConfigException(
            Reason.NOT_ALLOWED, null, "0_3/ue does not schedule a supplementary uplink");
      }
      if (!role.label().startsWith("0_")) {
        throw new ConfigException(
            Reason.NOT_ALLOWED, null, role.label() + " does not schedule an uplink carrier");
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
        throw new ConfigException(
            Reason.NOT_ALLOWED, null, "step 4A does not reduce " + role.label());
      }
      reduced.put(role, positive(role.label(), informationBits));
      return this;
    }

    /**
     * Monitors a format without C-RNTI, such as 2_0. It keeps its size, 12 bits or more, and counts
     * only towards the four sizes of step 3.
     */
    public Builder other(String label, int size) {
      return add(new Party(label, Party.Kind.OTHER_RNTI), size);
    }

    /** Monitors a format with C-RNTI that has no role. It counts towards the three sizes too. */
    public Builder otherWithCRnti(String label, int informationBits) {
      return add(new Party(label, Party.Kind.C_RNTI), informationBits);
    }

    /** Monitors a format that has no role, and is aligned with the sidelink formats. */
    public Builder otherSidelink(String label, int informationBits) {
      return add(new Party(label, Party.Kind.SIDELINK), informationBits);
    }

    private Builder add(Party party, int bits) {
      if (Stream.of(Role.values()).map(Party::of).anyMatch(party::equals)) {
        throw new ConfigException(
            Reason.NOT_ALLOWED, null, party.label() + " has a role; give it with format()");
      }
      int size = Math.max(Procedure.MINIMUM, positive(party.label(), bits));
      added.keySet().removeIf(old -> old.label().equals(party.label()) && !old.equals(party));
      added.put(party, size);
      return this;
    }

    /**
     * Pads the shorter of two monitored formats to the other if there are still too many sizes
     * after step 4D, as that step does for 0_3 and 1_3. Pairs are tried in the order given. Neither
     * may be 0_0, 1_0 or a sidelink format, whose sizes follow other rules.
     */
    public Builder pair(String label, String otherLabel) {
      if (!pairs.contains(List.of(otherLabel, label))) {
        pairs.add(List.of(label, otherLabel));
      }
      return this;
    }

    List<List<Party>> pairedParties() {
      return pairs.stream().map(pair -> pair.stream().map(this::paddable).toList()).toList();
    }

    private Party paddable(String label) {
      Party party =
          Stream.concat(formats.keySet().stream().map(Party::of), added.keySet().stream())
              .filter(monitored -> monitored.label().equals(label))
              .findFirst()
              .orElseThrow(
                  () ->
                      new ConfigException(
                          Reason.NO_FORMAT, null, label + " is in a pair, but is not monitored"));
      if (party.kind() == Party.Kind.SIDELINK || label.matches("[01]_0/.*")) {
        throw new ConfigException(
            Reason.NOT_ALLOWED, null, label + " cannot be in a pair: other steps give it its size");
      }
      return party;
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
        throw new ConfigException(
            Reason.OUT_OF_RANGE, null, label + " cannot have " + bits + " bits");
      }
      return bits;
    }
  }
}
