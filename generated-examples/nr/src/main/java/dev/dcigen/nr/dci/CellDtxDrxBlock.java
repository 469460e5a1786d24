package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;

/**
 * One block of format 2_9 (7.3.1.3.10). A table that includes it repeats it by the index {@code i}.
 */
@Fragment
public interface CellDtxDrxBlock {
  /** Cell DTX/DRX indication, where 1 activates. Of two bits, the top one is for DTX. */
  @Field(width = "format2_9.blocks[i].indicationBits", see = "TS 38.213, 11.5")
  int cellDtxDrx();

  /** NES-mode indication. */
  @Field(bits = 1, when = "format2_9.blocks[i].nesMode", see = "TS 38.213, 11.5")
  int nesMode();
}
