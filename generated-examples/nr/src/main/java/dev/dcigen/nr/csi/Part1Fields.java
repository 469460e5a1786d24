package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Repeat;

/** The rows of CSI part 1 that all codebooks have (TS 38.212, Tables 6.3.1.1.2-9, 6.3.2.1.2-3). */
@Fragment
public interface Part1Fields extends RankFields {
  /** Wideband CQI for the first TB. */
  @Field(bits = 4, when = "reportsCqi", see = "Tables 6.3.1.1.2-3/4/5")
  int widebandCqi();

  /** Subband differential CQI for the first TB, with increasing order of subband number. */
  @Repeat(count = "cqiSubbands")
  @Field(width = "cqiBitsPerSubband", see = "TS 38.214, Table 5.2.2.1-1")
  int subbandCqi(int subband);
}
