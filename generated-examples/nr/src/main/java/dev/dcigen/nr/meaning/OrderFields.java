package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.meaning.internal.Keys;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a PDCCH order (TS 38.212, 7.3.1.2.1). */
record OrderFields(Reading dci, CellConfig cell) {
  static final String PREAMBLE = "preambleIndex";
  private static final String CELL = "cellIndicator";

  @Nullable Meaning meaning(String field) {
    return switch (field) {
      case Grant.FREQUENCY -> Plain.of("PDCCH order", "pdcchOrder", true);
      case PREAMBLE ->
          Plain.of(
              contention() ? "contention-based" : "contention-free",
              "contentionFree",
              !contention());
      case "ssbIndex", "prachMaskIndex" ->
          contention() ? dci.reservedHere(field, "with preamble 0") : null;
      case "ulSulIndicator" -> carrier(field);
      case CELL -> indicatedCell();
      case "prachAssociationIndicator" ->
          isReserved(field)
              ? dci.reservedHere(field, "for a candidate cell")
              : association(dci.get(field));
      case "prachRetransmissionIndicator" ->
          isReserved(field)
              ? dci.reservedHere(field, "for the serving cell")
              : retransmission(dci.get(field) == 1);
      default -> null;
    };
  }

  private boolean contention() {
    return dci.get(PREAMBLE) == 0;
  }

  private boolean isReserved(String field) {
    dci.dependOn(CELL);
    return dci.isReserved(field);
  }

  /** The configuration does not say whether a candidate cell has a supplementary uplink. */
  private Meaning carrier(String field) {
    if (contention()) {
      return dci.reservedHere(field, "with preamble 0");
    }
    return dci.get(CELL) == 0 && !Keys.has(cell, "supplementaryUplink")
        ? dci.reservedHere(field, "without a supplementary uplink")
        : SmallFields.carrier(dci.get(field));
  }

  private Meaning indicatedCell() {
    int candidate = dci.get(CELL);
    if (!dci.within(CELL, candidate - 1, cell.earlyUlSyncCandidates(), "candidate cell")) {
      return Meaning.RESERVED;
    }
    return Plain.of(
        candidate == 0 ? "serving cell" : "candidate cell " + candidate,
        "candidateCell",
        candidate);
  }

  /** The first reading applies with SSB-MTC-AdditionalPCI, and the second without. */
  private static Meaning association(int value) {
    return Plain.of(
        value == 0
            ? "the serving cell's PCI, or pathloss from the order's own RS"
            : "the additional PCI, or pathloss from the indicated SS/PBCH block",
        "additionalPciOrSsb",
        value == 1);
  }

  /** Table 7.3.1.2.1-3. */
  private static Meaning retransmission(boolean again) {
    return Plain.of(again ? "PRACH retransmission" : "initial PRACH", "retransmission", again);
  }
}
