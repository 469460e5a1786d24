package dev.dcigen.nr.config;

/** What a cell suspends to save energy (TS 38.331, CellDTXDRX-Config). */
public enum CellDtxDrx {
  /** Its transmission. */
  DTX,
  /** Its reception. */
  DRX,
  /** Both. */
  DTXDRX
}
