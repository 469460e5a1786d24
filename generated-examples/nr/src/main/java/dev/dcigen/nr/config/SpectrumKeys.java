package dev.dcigen.nr.config;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;

/**
 * The spectrum of one serving cell, and how it is accessed (TS 38.331, ServingCellConfigCommon).
 */
@Fragment
public interface SpectrumKeys {
  /** The frequency range. */
  @Key(orElse = "fr1", rrc = "freqBandIndicatorNR")
  FrequencyRange frequencyRange();

  /** Whether the cell uses shared spectrum channel access. */
  @Key(rrc = "channelAccessMode-r16, channelAccessMode2-r17")
  boolean sharedSpectrum();

  /** Whether channel access in frequency range 1 is semi-static. */
  @Key(rrc = "channelAccessMode-r16")
  boolean semiStaticChannelAccess();

  /** Whether the UE may initiate a semi-static channel occupancy. */
  @Key(rrc = "semiStaticChannelAccessConfigUE-r17")
  boolean semiStaticChannelAccessUe();

  /** Whether channel access is that of shared spectrum in frequency range 1. */
  @Formula("sharedSpectrum && frequencyRange == FR1")
  boolean sharedSpectrumInFr1();

  /** Whether DCIs say how to access the channel: in frequency range 1 or 2-2 (7.3.1.1.1). */
  @Formula("sharedSpectrum && frequencyRange != FR2_1")
  boolean signalsChannelAccess();

  /** The width of the channel access field of a format with its own list of entries. */
  @Formula(
      "!signalsChannelAccess ? 0"
          + " : sharedSpectrumInFr1 && semiStaticChannelAccess ? 2 : ceilLog2(entries)")
  int channelAccessBits(int entries);
}
