package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;

/** The information fields X2 of multi-panel mode 2 (TS 38.212, Table 6.3.1.1.2-2). */
@Fragment
public interface PanelPhases {
  /** i2,0: the phase between the first panel's polarizations. */
  @Field(width = "i2Bits(rank)")
  int i20();

  /** i2,1: the fine phase of the second panel's first polarization. */
  @Field(bits = 1)
  int i21();

  /** i2,2: the fine phase of the second panel's second polarization. */
  @Field(bits = 1)
  int i22();
}
