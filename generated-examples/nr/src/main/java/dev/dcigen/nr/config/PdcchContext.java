package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;

/**
 * How one DCI is received, which decides some of its widths (TS 38.212, 7.3.1.0). A cell sets all
 * but {@link #coreset}, {@link #coresetPool} and {@link #onSchedulingSCell} for each codec that it
 * binds.
 */
@Config
public interface PdcchContext {
  /** The type of the RNTI that scrambles the CRC. */
  @Key(orElse = "C")
  Rnti rnti();

  /** The type of search space. */
  @Key(orElse = "common")
  SearchSpace searchSpace();

  /** Whether step 4A has cut 0_0 and 1_0 in UE-specific search spaces to their common size. */
  boolean fallbackReduced();

  /** The size of 1_0 in a common search space, which some group formats take. */
  @Key(min = 12, max = 140)
  int commonSize();

  /** The CORESET that carries the DCI. Needed only where the CORESETs differ in TCI presence. */
  @Key(max = 15, rrc = "controlResourceSetId")
  int coreset();

  /** The pool of that CORESET, for meanings. Needed where twoPanels has SRS sets that differ. */
  @Key(max = 1, rrc = "coresetPoolIndex-r16")
  default int coresetPool() {
    return 0;
  }

  /** Whether the DCI is carried on the SCell that schedules this primary cell. */
  boolean onSchedulingSCell();

  /** Whether 0_0 and 1_0 are sized by CORESET 0 and the initial bandwidth parts. */
  @Formula("searchSpace == COMMON || fallbackReduced")
  boolean initialBwpSizes();
}
