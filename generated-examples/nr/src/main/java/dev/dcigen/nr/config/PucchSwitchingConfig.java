package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/**
 * The second cell for PUCCH (TS 38.213, 9.A). Each field takes the larger of the two cells' widths,
 * with zeros in the spare top bits.
 */
@Config
public interface PucchSwitchingConfig {
  /** The number of feedback timings that 1_1 chooses from; of two priorities, the larger. */
  @Key(max = 8, orElse = "0", rrc = "dl-DataToUL-ACK")
  int dlDataToUlAckEntries();

  /** The same for 1_2. */
  @Key(max = 8, orElse = "0", rrc = "dl-DataToUL-ACK-DCI-1-2-r16")
  int format1_2DlDataToUlAckEntries();

  /** The width of the PUCCH resource indicator of 1_2. */
  @Key(max = 3, orElse = "0", rrc = "numberOfBitsForPUCCH-ResourceIndicatorDCI-1-2-r16")
  int format1_2PucchResourceBits();
}
