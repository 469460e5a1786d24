package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.HarqAckCodebook;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.meaning.internal.Format;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a downlink assignment that count and time its HARQ-ACK (TS 38.213, 9). */
final class FeedbackFields {
  private final Grant grant;
  private final Reading dci;
  private final PdschMeanings pdsch;

  FeedbackFields(Grant grant, PdschMeanings pdsch) {
    this.grant = grant;
    this.dci = grant.dci;
    this.pdsch = pdsch;
  }

  Meaning dai(String field) {
    return pdsch.rnti() == Rnti.TC ? pucchRepetitions(field) : assignmentIndex(field);
  }

  private Meaning pucchRepetitions(String field) {
    Integer slots = dci.row(field, pdsch.msg4HarqAckRepetitions());
    return slots == null
        ? Meaning.RESERVED
        : Plain.of("PUCCH in " + Plain.count(slots, "slot"), "repetitions", slots);
  }

  private Meaning assignmentIndex(String field) {
    int bits = dci.width(field);
    if (pdsch instanceof MulticastMeanings) {
      boolean semiStatic =
          pdsch.format == Format.FULL && grant.multicastCodebook() == HarqAckCodebook.SEMI_STATIC;
      bits = semiStatic ? 0 : bits;
    } else if (pdsch.format == Format.FULL) {
      bits = Math.min(bits, pdsch.cell.downlinkDaiBits(grant.codebook()));
    }
    int value = dci.low(field, bits);
    if (bits == 0) {
      return Meaning.UNUSED;
    }
    return bits == 4 && pdsch.format == Format.FULL && pdsch.cell.nfiTotalDaiIncluded()
        ? SmallFields.assignmentIndices(value, bits, "counter", "otherGroupTotal")
        : SmallFields.assignmentIndices(value, bits, "counter", "total", "otherGroupTotal");
  }

  boolean hasInapplicableTiming() {
    if (!dci.has(Grant.TIMING) || !pdsch.listsInapplicableTiming()) {
      return false;
    }
    boolean secondCell = dci.get("pucchCellIndicator") == 1;
    if (secondCell || pdsch.otherTimings(false, dci.get("priorityIndicator") == 1) > 0) {
      return false;
    }
    Integer slots = pdsch.feedbackTiming().rows().get(dci.get(Grant.TIMING));
    return slots != null && slots < 0;
  }

  @Nullable Meaning timing(String field) {
    if (pdsch.format != Format.FALLBACK) {
      boolean secondCell = dci.get("pucchCellIndicator") == 1;
      int other = pdsch.otherTimings(secondCell, dci.get("priorityIndicator") == 1);
      int entries = other > 0 ? other : pdsch.timings();
      if (!dci.within(field, dci.get(field), entries, "feedback timing")) {
        return Meaning.RESERVED;
      }
      if (other > 0 || secondCell) {
        // The configuration has only the length of that list.
        return null;
      }
    }
    Integer slots = dci.row(field, pdsch.feedbackTiming());
    if (slots == null) {
      return Meaning.RESERVED;
    }
    return slots < 0
        ? Plain.of("inapplicable value", "inapplicable", true)
        : Plain.of("K1 = " + slots, "slots", slots);
  }
}
