package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Spelling;

/** The codebook that a PMI indexes (TS 38.214, 5.2.2.2). */
public enum CodebookType {
  /** Type I single-panel (5.2.2.2.1). */
  @Spelling("typeI-SinglePanel")
  TYPE_I_SINGLE_PANEL,
  /** Type I multi-panel (5.2.2.2.2). */
  @Spelling("typeI-MultiPanel")
  TYPE_I_MULTI_PANEL,
  /** Type II (5.2.2.2.3). */
  @Spelling("typeII")
  TYPE_II,
  /** Type II port selection (5.2.2.2.4). */
  @Spelling("typeII-PortSelection")
  TYPE_II_PORT_SELECTION,
  /** Enhanced Type II (5.2.2.2.5). */
  @Spelling("typeII-r16")
  TYPE_II_R16,
  /** Enhanced Type II port selection (5.2.2.2.6). */
  @Spelling("typeII-PortSelection-r16")
  TYPE_II_PORT_SELECTION_R16
}
