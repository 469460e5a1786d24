package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.HarqAckCodebook;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.meaning.internal.ChangedRow;
import dev.dcigen.nr.meaning.internal.Format;
import dev.dcigen.nr.meaning.internal.Keys;
import dev.dcigen.runtime.ConfigException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads formats 0_3 and 1_3 (TS 38.212, 7.3.1.1.4 and 7.3.1.2.4), one cell at a time. */
final class CellSetGrant {
  private static final String CELLS = "scheduledCellsIndicator";
  private static final Meaning NOT_SCHEDULED = Plain.of("not scheduled", "scheduled", false);

  private final Reading dci;
  private final CellConfig config;
  private final Rnti rnti;
  private final CellSetMeanings<?> set;
  private final boolean downlink;
  private final Map<String, Meaning> found = new HashMap<>();

  /** For each field that is sent once, what the cells that use it make of it. */
  private final Map<String, Map<Integer, Meaning>> byCell = new HashMap<>();

  private CellSetGrant(Reading dci, CellConfig config, boolean downlink, Rnti rnti) {
    this.dci = dci;
    this.config = config;
    this.rnti = rnti;
    this.downlink = downlink;
    this.set =
        downlink
            ? CellSetMeanings.format1_3(config, rnti)
            : CellSetMeanings.format0_3(config, rnti);
  }

  static void read(Reading dci, CellConfig config, String format, Rnti rnti) {
    // Only a vendor's table of this name can be bound without the group.
    if (Keys.has(config, "format" + format)) {
      new CellSetGrant(dci, config, format.equals("1_3"), rnti).read();
    }
  }

  private void read() {
    try {
      readCells();
    } catch (ChangedRow e) {
      // Only the vendor knows which cells are scheduled, and what the others carry.
      dci.openUses.add(SpecialUse.SCELL_DORMANCY);
    } catch (ConfigException e) {
      dci.missingKeys.put(CELLS, e.missingKey().orElseThrow(() -> e));
    }
    readFieldsForAll();
    for (String field : dci.names()) {
      Meaning meaning = found.get(field);
      if (meaning != null) {
        dci.meanings.put(field, meaning);
      }
    }
  }

  private void readCells() {
    List<Integer> listed = dci.row(CELLS, set.scheduledCells());
    List<CellReading> scheduled = new ArrayList<>();
    List<CellReading> blank = new ArrayList<>();
    for (int place : listed == null ? List.<Integer>of() : listed) {
      CellReading cell = new CellReading(dci, set, place);
      (cell.isBlank() ? blank : scheduled).add(cell);
    }
    SpecialUse request = downlink ? request(!blank.isEmpty()) : null;
    for (CellReading cell : scheduled) {
      cell.readGrant();
      collect(cell);
      dci.cells.put(cell.place, cell.own);
    }
    for (int k = 0; k < blank.size(); k++) {
      readBlank(blank.get(k), k == 0 ? request : null);
    }
    List<Integer> places = List.copyOf(dci.cells.keySet());
    found.put(CELLS, Plain.of(Plain.list("cell", places), "cells", places));
    checkScheduled(scheduled, blank);
    for (String field : dci.names()) {
      if (CellReading.isForEachCell(field, set) && !dci.isChanged(field)) {
        readForEachCell(field);
      }
    }
  }

  /**
   * What the first cell without a PDSCH carries (TS 38.213, 9.1.4, 9.1.5 and 10.3), if anything.
   */
  private @Nullable SpecialUse request(boolean hasBlankCell) {
    if (dci.get("harqAckRetransmission") == 1) {
      if (!hasBlankCell) {
        dci.warn(
            Warning.Kind.UNEXPECTED,
            "harqAckRetransmission",
            "is 1, but every cell is scheduled, so no MCS gives the slot (TS 38.213, 9.1.5)");
      }
      return SpecialUse.HARQ_ACK_RETRANSMISSION;
    }
    if (dci.get("oneShotHarqAckRequest") == 1) {
      return SpecialUse.ONE_SHOT_HARQ_ACK;
    }
    return config.pdcch().onSchedulingSCell() ? null : SpecialUse.SCELL_DORMANCY;
  }

  private void readBlank(CellReading cell, @Nullable SpecialUse request) {
    for (String field : cell.origins.values()) {
      if (!dci.isChanged(field) && dci.has(field)) {
        found.put(field, Meaning.UNUSED);
      }
    }
    if (request != null) {
      cell.readRequest(request);
      collect(cell);
    }
    found.put(block(cell), NOT_SCHEDULED);
  }

  private static boolean isBlock(String field) {
    return field.endsWith("]");
  }

  private static String block(CellReading cell) {
    return Grant.FREQUENCY + "[" + cell.place + "]";
  }

  private void checkScheduled(List<CellReading> scheduled, List<CellReading> blank) {
    if (blank.isEmpty() || downlink) {
      return;
    }
    if (scheduled.isEmpty()) {
      dci.warn(
          Warning.Kind.IMPOSSIBLE_ALLOCATION,
          block(blank.get(0)),
          "allocates nothing, as all blocks do");
    } else if (!set.keys.combinations().isEmpty()) {
      dci.warn(
          Warning.Kind.IMPOSSIBLE_ALLOCATION,
          block(blank.get(0)),
          "allocates nothing, but the combination has its cell");
    }
  }

  /** Gives what was found for one cell the names of the DCI's fields. */
  private void collect(CellReading cell) {
    cell.origins.forEach(
        (name, field) -> {
          Meaning meaning = cell.own.meanings.get(name);
          if (!isBlock(field)) {
            byCell
                .computeIfAbsent(field, unused -> new HashMap<>())
                .put(cell.place, meaning == null ? ByCell.UNKNOWN : meaning);
          } else if (meaning != null && (dci.has(field) || !meaning.equals(Meaning.UNUSED))) {
            found.put(field, meaning);
          }
          String missingKey = cell.own.missingKeys.get(name);
          if (missingKey != null) {
            dci.missingKeys.putIfAbsent(field, missingKey);
          }
        });
    for (Warning warning : cell.own.warnings.values()) {
      String field = cell.origins.get(warning.field());
      if (field != null) {
        String where = isBlock(field) ? field : field + ", for cell " + cell.place + ",";
        String message = where + warning.message().substring(warning.field().length());
        dci.warnings.put(message, new Warning(warning.kind(), field, message));
      }
    }
    dci.uses.addAll(cell.own.uses);
  }

  private void readForEachCell(String field) {
    for (JointField joint : JointField.values()) {
      if (joint.field.equals(field)
          && dci.has(field)
          && !dci.within(field, dci.get(field), joint.entries(set.keys), "joint row")) {
        found.put(field, Meaning.RESERVED);
        return;
      }
    }
    Map<Integer, Meaning> cells = byCell.getOrDefault(field, Map.of());
    if (field.equals("bwpIndicator")
        && dci.has(field)
        && dci.row(field, set.bandwidthPart()) == null) {
      found.put(field, Meaning.RESERVED);
    } else if (cells.isEmpty() && dci.has(field)) {
      found.put(field, Meaning.UNUSED);
    } else if (cells.values().stream().anyMatch(meaning -> !meaning.equals(ByCell.UNKNOWN))) {
      found.put(field, new ByCell(set.size(), cells));
    }
  }

  /** The fields that 0_1 or 1_1 of the scheduling cell has too. */
  private void readFieldsForAll() {
    Reading shared = dci.part();
    for (String field : dci.names()) {
      if (!isBlock(field) && !field.equals("dai") && !CellReading.isForEachCell(field, set)) {
        shared.take(field, dci, field);
      }
    }
    if (dci.uses.contains(SpecialUse.SCELL_DORMANCY)) {
      shared.uses.add(SpecialUse.SCELL_DORMANCY);
    }
    shared.openUses.addAll(dci.openUses);
    Grant grant =
        downlink
            ? new DownlinkGrant(shared, new PdschMeanings(config, Format.FULL, rnti))
            : new UplinkGrant(shared, PuschMeanings.of(config, Format.FULL, rnti));
    grant.readFields();
    found.putAll(shared.meanings);
    dci.warnings.putAll(shared.warnings);
    dci.missingKeys.putAll(shared.missingKeys);
    unlessChanged("cellSetIndicator", this::cellSet);
    unlessChanged("dai", () -> assignmentIndex(grant.codebook()));
    unlessChanged("ulSchIndicator", this::checkContent);
  }

  private void unlessChanged(String field, Runnable reading) {
    try {
      if (dci.width(field) > 0) {
        reading.run();
      }
    } catch (ChangedRow e) {
      // Only the vendor knows what the field means.
    }
  }

  private void cellSet() {
    String field = "cellSetIndicator";
    int place = dci.get(field);
    found.put(
        field,
        dci.within(field, place, config.cellSets(), "cell set")
            ? Plain.of("cell set " + (place + 1) + " by set ID", "entry", place)
            : Meaning.RESERVED);
  }

  /** Unlike that of 1_1, it always has a total. */
  private void assignmentIndex(HarqAckCodebook codebook) {
    int bits = codebook == HarqAckCodebook.DYNAMIC ? 4 : 0;
    int value = dci.low("dai", bits);
    found.put(
        "dai",
        bits == 0
            ? Meaning.UNUSED
            : SmallFields.assignmentIndices(value, bits, "counter", "total"));
  }

  private void checkContent() {
    if (dci.get("ulSchIndicator") == 0 && dci.get("csiRequest") == 0) {
      dci.warn(
          Warning.Kind.UNEXPECTED, "ulSchIndicator", "is 0, but no CSI is requested (7.3.1.1.4)");
    }
  }
}
