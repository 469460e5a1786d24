package dev.dcigen.nr.csi;

/** The channel that a report is configured for (TS 38.214, 5.2.3 and 5.2.4). */
public enum CsiChannel {
  /** Periodic, or semi-persistent on PUCCH. It keeps this layout where a PUSCH carries it. */
  PUCCH,
  /** Aperiodic, or semi-persistent on PUSCH. */
  PUSCH
}
