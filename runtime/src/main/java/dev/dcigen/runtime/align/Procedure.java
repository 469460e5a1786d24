package dev.dcigen.runtime.align;

import static dev.dcigen.runtime.align.Role.FORMAT_0_0_COMMON;
import static dev.dcigen.runtime.align.Role.FORMAT_0_0_UE;
import static dev.dcigen.runtime.align.Role.FORMAT_0_1;
import static dev.dcigen.runtime.align.Role.FORMAT_0_2;
import static dev.dcigen.runtime.align.Role.FORMAT_0_3;
import static dev.dcigen.runtime.align.Role.FORMAT_1_0_COMMON;
import static dev.dcigen.runtime.align.Role.FORMAT_1_0_UE;
import static dev.dcigen.runtime.align.Role.FORMAT_1_1;
import static dev.dcigen.runtime.align.Role.FORMAT_1_2;
import static dev.dcigen.runtime.align.Role.FORMAT_1_3;
import static dev.dcigen.runtime.align.Role.FORMAT_3_0;
import static dev.dcigen.runtime.align.Role.FORMAT_3_1;
import static dev.dcigen.runtime.align.Role.FORMAT_3_2;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;

/** One run of the steps of TS 38.212, 7.3.1.0 and 7.3.1.0.1. */
final class Procedure {
  static final int MINIMUM = 12;
  private static final int MAX_SIZES = 4;
  private static final int MAX_C_RNTI_SIZES = 3;

  final Ledger ledger = new Ledger();
  final List<String> warnings = new ArrayList<>();
  private final boolean proposal;
  final boolean fallbackReduced;

  // The zeros that only tell formats apart, which steps 4A and 4B take back.
  private final Map<Role, Integer> separators = new EnumMap<>(Role.class);

  Procedure(SizeAlignment.Builder given) {
    proposal = given.proposal;
    List<List<Party>> pairs = given.pairedParties();
    enterAdded(given, Party.Kind.C_RNTI);
    enterAdded(given, Party.Kind.OTHER_RNTI);
    determine(given, FORMAT_0_0_COMMON, FORMAT_1_0_COMMON);
    fit(FORMAT_0_0_COMMON, FORMAT_1_0_COMMON);
    ledger.endStep("0");

    determine(given, FORMAT_0_0_UE, FORMAT_1_0_UE);
    padToEachOther(FORMAT_0_0_UE, FORMAT_1_0_UE);
    ledger.endStep("1");

    determine(given, FORMAT_0_1, FORMAT_1_1);
    separateFromFallback(FORMAT_0_1, FORMAT_1_1);
    ledger.endStep("2");

    determine(given, FORMAT_0_2, FORMAT_1_2);
    if (proposal) {
      separateFromFallback(FORMAT_0_2, FORMAT_1_2);
    }
    ledger.endStep("2A");
    separateAll("2B");

    if (given.formats.containsKey(FORMAT_0_3) || given.formats.containsKey(FORMAT_1_3)) {
      determine(given, FORMAT_0_3, FORMAT_1_3);
      ledger.endStep("2B");
    }

    fallbackReduced = overBudget();
    ledger.endStep("3");
    if (fallbackReduced) {
      step4(given, pairs);
    }

    if (overBudget()) {
      throw refusal("more than 4 sizes, or more than 3 with C-RNTI", "7.3.1.0");
    }
    ledger.forgetComparisons();
    checkClashes(FORMAT_0_0_UE, FORMAT_0_1, FORMAT_0_2, FORMAT_0_3);
    checkClashes(FORMAT_1_0_UE, FORMAT_1_1, FORMAT_1_2, FORMAT_1_3);
    sidelink(given);
  }

  private void step4(SizeAlignment.Builder given, List<List<Party>> pairs) {
    removeSeparators();
    reduce(given, FORMAT_0_0_UE, FORMAT_0_0_COMMON);
    reduce(given, FORMAT_1_0_UE, FORMAT_1_0_COMMON);
    compare(FORMAT_0_0_UE, FORMAT_1_0_UE);
    fit(FORMAT_0_0_UE, FORMAT_1_0_UE);
    ledger.endStep("4A");
    separateAll("4A-1");

    if (overBudget()) {
      removeSeparators();
      padToEachOther(FORMAT_0_2, FORMAT_1_2);
    }
    ledger.endStep("4B");
    separateAll("4B-1");

    if (overBudget()) {
      padToEachOther(FORMAT_0_1, FORMAT_1_1);
    }
    ledger.endStep("4C");

    if (bits(FORMAT_0_3) + bits(FORMAT_1_3) > 0) {
      if (overBudget()) {
        padToEachOther(FORMAT_0_3, FORMAT_1_3);
      }
      ledger.endStep("4D");
    }

    for (List<Party> pair : pairs) {
      if (overBudget()) {
        ledger.padToLongest(pair);
      }
      ledger.endStep("4-pair");
    }
  }

  private void sidelink(SizeAlignment.Builder given) {
    determine(given, FORMAT_3_0, FORMAT_3_1, FORMAT_3_2);
    enterAdded(given, Party.Kind.SIDELINK);
    List<Party> sidelink = ledger.parties(Party.Kind.SIDELINK);
    if (sidelink.isEmpty()) {
      return;
    }
    ledger.padToLongest(sidelink);
    ledger.endStep("7.3.1.4");

    NavigableSet<Integer> all = ledger.sizesOf(ledger.parties());
    ledger.noteComparison(ledger.describe() + ": sizes are " + all.size() + " in all (at most 4)");
    if (all.size() > MAX_SIZES) {
      Integer larger = all.higher(ledger.bits(sidelink.get(0)));
      if (larger == null) {
        throw refusal("more than 4 sizes with a sidelink format as the largest", "7.3.1.0.1");
      }
      sidelink.forEach(party -> ledger.resize(party, larger, "padded"));
    }
    ledger.endStep("7.3.1.0.1");
  }

  /** Brings in the formats of one kind that have no role. */
  private void enterAdded(SizeAlignment.Builder given, Party.Kind kind) {
    for (Party party : given.added.keySet()) {
      if (party.kind() == kind) {
        ledger.enter(party, given.added.getOrDefault(party, 0));
      }
    }
  }

  /** Brings formats in, with the supplementary uplink and the minimum of 7.3.1. */
  private void determine(SizeAlignment.Builder given, Role... roles) {
    for (Role role : roles) {
      int bits = given.formats.getOrDefault(role, 0);
      int other = given.supplementary.getOrDefault(role, 0);
      if (bits + other > 0) {
        ledger.enter(Party.of(role), bits > 0 ? bits : other);
      }
      compare(role);
      if (other > 0) {
        ledger.noteComparison(role.label() + " for SUL " + other);
        if (other < bits) {
          ledger.noteChange(role.label() + " for SUL " + other + " -> " + bits);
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
    ledger.padToLongest(List.of(Party.of(one), Party.of(other)));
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
      ledger.endStep(step);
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

  /** The test of step 3. Sidelink formats are not in yet. */
  private boolean overBudget() {
    int all = ledger.sizesOf(ledger.parties()).size();
    int withCrnti = ledger.sizesOf(ledger.parties(Party.Kind.C_RNTI)).size();
    ledger.noteComparison(
        ledger.describe()
            + ": sizes are "
            + all
            + " in all (at most 4), "
            + withCrnti
            + " with C-RNTI (at most 3)");
    return all > MAX_SIZES || withCrnti > MAX_C_RNTI_SIZES;
  }

  /** Of one direction's formats, only the first two may never have one size. */
  private void checkClashes(Role... roles) {
    if (sameSize(roles[0], roles[1])) {
      throw refusal(roles[0].label() + " and " + roles[1].label() + " of the same size", "7.3.1.0");
    }
    for (int later = 2; later < roles.length; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (sameSize(roles[earlier], roles[later])) {
          warnings.add(
              roles[earlier].label()
                  + " and "
                  + roles[later].label()
                  + " both have "
                  + bits(roles[later])
                  + " bits, so their PDCCH candidates must not overlap (TS 38.212, 7.3.1.0)");
        }
      }
    }
  }

  private ConfigException refusal(String what, String clause) {
    return new ConfigException(
        Reason.NOT_ALLOWED,
        null,
        "the UE is not expected to handle "
            + what
            + " (TS 38.212, "
            + clause
            + "): "
            + ledger.describe());
  }

  int bits(Role role) {
    return ledger.bits(Party.of(role));
  }

  private boolean sameSize(Role one, Role other) {
    return bits(one) > 0 && bits(one) == bits(other);
  }

  private void resize(Role role, int size, String reason) {
    ledger.resize(Party.of(role), size, reason);
  }

  private void compare(Role... roles) {
    for (Role role : roles) {
      ledger.compare(Party.of(role));
    }
  }
}
