package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;

/**
 * The rows of transport block 2 in 0_1, whose widths do not follow a multi-PUSCH list (7.3.1.1.2).
 */
@Fragment
public interface SecondUplinkBlock {
  /** Modulation and coding scheme. */
  @Field(bits = 5, see = "TS 38.214, 6.1.4.1")
  int mcs();

  /** New data indicator. */
  @Field(bits = 1)
  int ndi();

  /** Redundancy version. */
  @Field(bits = 2, see = "Table 7.3.1.1.1-2")
  int rv();
}
