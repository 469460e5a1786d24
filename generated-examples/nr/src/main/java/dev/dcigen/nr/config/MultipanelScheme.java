package dev.dcigen.nr.config;

/** How two panels send one PUSCH at the same time (TS 38.214, 6.1.1). */
public enum MultipanelScheme {
  /** Each sends its own layers. */
  SDM,
  /** Both send the same layers. */
  SFN
}
