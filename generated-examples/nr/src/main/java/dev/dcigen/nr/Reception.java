package dev.dcigen.nr;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Table;
import java.util.List;
import java.util.Optional;

/** Refuses the ways of receiving a DCI, in the keys under {@code pdcch}, that a cell lacks. */
final class Reception {
  private Reception() {}

  static void checkLeftToTheCell(CellConfig config) {
    for (String key :
        List.of("pdcch.rnti", "pdcch.searchSpace", "pdcch.fallbackReduced", "pdcch.commonSize")) {
      if (has(config, key)) {
        throw new ConfigException(
            Reason.NOT_ALLOWED,
            key,
            key + " is set, but a cell works it out for each format; remove it");
      }
    }
  }

  /** A missing group reads as empty, which would drop fields without a word. */
  static void checkSchedulingCell(CellConfig config) {
    if (config.pdcch().onSchedulingSCell() && !has(config, "schedulingSCell")) {
      throw new ConfigException(
          "the DCI is on a scheduling SCell, but schedulingSCell is not set", "schedulingSCell");
    }
  }

  /** TS 38.212, 7.3.1.1.2 pads CG-DFI to the size of a grant, and never a grant to CG-DFI. */
  static void checkFeedbackFits(Table<?> table, CellConfig received, int size) {
    if (received.pdcch().rnti() != Rnti.CS || !table.variants().contains("cgDfi")) {
      return;
    }
    for (Layout layout : table.bind(received).layouts()) {
      if (layout.variant().equals(Optional.of("cgDfi")) && layout.informationBits() > size) {
        throw new ConfigException(
            Reason.NO_LAYOUT,
            null,
            table
                + " with CS-RNTI: CG-DFI needs "
                + layout.informationBits()
                + " bits, but the format has "
                + size
                + " in this cell, and TS 38.212, 7.3.1.1.2 does not pad a grant to fit it");
      }
    }
  }

  static boolean has(CellConfig config, String key) {
    return ImmutableCellConfig.schema().has(config, key);
  }

  static void checkHasUplink(Table<?> table, CellConfig config) {
    if (Roles.lacksUplink(table, config)) {
      throw new ConfigException(
          Reason.NOT_ALLOWED,
          "downlinkOnly",
          table + " schedules PUSCH, which this cell lacks (downlinkOnly)");
    }
  }
}
