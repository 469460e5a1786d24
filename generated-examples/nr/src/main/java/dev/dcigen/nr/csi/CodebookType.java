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
  TYPE_II_PORT_SELECTION_R16,
  /** Further enhanced Type II port selection (5.2.2.2.7). */
  @Spelling("typeII-PortSelection-r17")
  TYPE_II_PORT_SELECTION_R17,
  /** Enhanced Type II for coherent joint transmission (5.2.2.2.8). */
  @Spelling("typeII-CJT-r18")
  TYPE_II_CJT_R18,
  /** Further enhanced Type II port selection for coherent joint transmission (5.2.2.2.9). */
  @Spelling("typeII-CJT-PortSelection-r18")
  TYPE_II_CJT_PORT_SELECTION_R18,
  /** Enhanced Type II for a predicted PMI (5.2.2.2.10). */
  @Spelling("typeII-Doppler-r18")
  TYPE_II_DOPPLER_R18,
  /** Further enhanced Type II port selection for a predicted PMI (5.2.2.2.11). */
  @Spelling("typeII-Doppler-PortSelection-r18")
  TYPE_II_DOPPLER_PORT_SELECTION_R18
}
