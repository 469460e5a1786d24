package com.example.wide;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.nr.dci.Dci1_0Ra;

/** Format 1_0 with RA-RNTI, with a second bit for the VRB-to-PRB mapping. */
@DciFormat
public interface WideRa extends Dci1_0Ra {
  /** VRB-to-PRB mapping. */
  @Override
  @Field(bits = 2)
  int vrbToPrbMapping();
}
