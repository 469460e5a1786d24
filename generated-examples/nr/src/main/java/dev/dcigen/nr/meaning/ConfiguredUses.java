package dev.dcigen.nr.meaning;

import dev.dcigen.nr.meaning.internal.ChangedRow;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a DCI with CS-RNTI does to an SPS assignment or a configured grant (TS 38.213, 10.2).
 */
final class ConfiguredUses {
  private final Grant grant;
  private final Reading dci;

  ConfiguredUses(Grant grant) {
    this.grant = grant;
    this.dci = grant.dci;
  }

  /** Validates the DCI for the enabled transport block. */
  void validate(String block) {
    try {
      findUse(block);
    } catch (ChangedRow e) {
      dci.openUses.add(SpecialUse.ACTIVATION);
      if (ChangedRow.possible(() -> releases(block))) {
        dci.openUses.add(SpecialUse.RELEASE);
      }
    }
  }

  /** Whether the MCS is all ones and nothing is allocated. */
  boolean releases(String block) {
    return ChangedRow.all(() -> dci.allOnes(block + "mcs"), grant::allocatesNone);
  }

  private void findUse(String block) {
    if (dci.get(block + "ndi") != 0) {
      dci.uses.add(SpecialUse.RETRANSMISSION);
      return;
    }
    String wrong = failsValidation(block);
    if (wrong != null) {
      dci.warn(
          Warning.Kind.UNEXPECTED,
          wrong,
          "is "
              + dci.get(wrong)
              + ", so the DCI is neither an activation nor a release (TS 38.213, 10.2)");
    } else if (releases(block)) {
      dci.uses.add(SpecialUse.RELEASE);
    } else if (grant.hasInapplicableTiming()) {
      dci.warn(
          Warning.Kind.UNEXPECTED,
          Grant.TIMING,
          "is the inapplicable value, so the DCI is no activation (TS 38.213, 10.2)");
    } else {
      dci.uses.add(SpecialUse.ACTIVATION);
    }
  }

  /** The first field that rules out both an activation and a release. */
  private @Nullable String failsValidation(String block) {
    if (grant.scheduled() > 1) {
      return Grant.TIME;
    }
    if (dci.get(block + "rv") != 0) {
      return block + "rv";
    }
    return grant.configurations() == 1 && dci.get(Grant.HARQ) != 0 ? Grant.HARQ : null;
  }

  /** Among several configurations, the HARQ process number chooses. */
  @Nullable Meaning configuration() {
    int index = dci.get(Grant.HARQ);
    boolean release = dci.is(SpecialUse.RELEASE);
    if ((release || dci.is(SpecialUse.ACTIVATION)) && (grant.configurations() > 1 || index != 0)) {
      return Plain.of(
          (release ? "configuration or deactivation state " : "configuration ") + index,
          "configuration",
          index);
    }
    return null;
  }
}
