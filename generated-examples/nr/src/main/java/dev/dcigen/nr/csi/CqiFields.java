package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Repeat;

/** The CQIs of the first TB, which part 1 has (TS 38.212, Tables 6.3.1.1.2-9, -9A and -9B). */
@Fragment
public interface CqiFields {
  /** Wideband CQI for the first TB. */
  @Field(bits = 4, when = "reportsCqi", see = "Tables 6.3.1.1.2-3/4/5")
  int widebandCqi();

  /** Subband differential CQI for the first TB, with increasing order of subband number. */
  @Repeat(count = "cqiSubbands")
  @Field(width = "cqiBitsPerSubband", see = "TS 38.214, Table 5.2.2.1-1")
  int subbandCqi(int subband);
}
