package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;

/**
 * The rows of one transport block (7.3.1.2.2). A table that includes them defines {@code ndiBits}
 * and {@code rvBits}.
 */
@Fragment
public interface TransportBlock {
  /** Modulation and coding scheme. */
  @Field(bits = 5, see = "TS 38.214, 5.1.3.1")
  int mcs();

  /** New data indicator: one bit for each PDSCH that a row can schedule. */
  @Field(width = "ndiBits", see = "TS 38.214, 5.1.3")
  int ndi();

  /** Redundancy version: with several PDSCHs, one bit for each. */
  @Field(width = "rvBits", see = "Tables 7.3.1.1.1-2, 7.3.1.1.2-34")
  int rv();
}
