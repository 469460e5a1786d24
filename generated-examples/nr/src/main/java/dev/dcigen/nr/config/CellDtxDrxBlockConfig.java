package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;

/** One block of format 2_9 (TS 38.212, 7.3.1.3.10). */
@Config
public interface CellDtxDrxBlockConfig {
  /** The position of the block, counted from 0. */
  @Key(max = 139, rrc = "positionInDCI-cellDTRX-r18")
  int position();

  /** What the block switches on and off. Missing where only RRC does that. */
  @Key(rrc = "cellDTX-DRX-L1activation-r18, cellDTXDRXconfigType-r18")
  CellDtxDrx cellDtxDrx();

  /** Whether the block is that of the primary cell, and a conditional handover waits for it. */
  @Key(rrc = "nesEvent-r18")
  boolean nesMode();

  /** The width of the cell DTX/DRX indication. */
  @Formula("!has(cellDtxDrx) ? 0 : cellDtxDrx == DTXDRX ? 2 : 1")
  int indicationBits();
}
