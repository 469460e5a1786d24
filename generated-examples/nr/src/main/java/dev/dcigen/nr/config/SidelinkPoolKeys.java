package dev.dcigen.nr.config;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;

/** What sizes a resource assignment in a sidelink pool (TS 38.331, SL-ResourcePool). */
@Fragment
public interface SidelinkPoolKeys {
  /** The number of subchannels. */
  @Key(min = 1, max = 27, rrc = "sl-NumSubchannel-r16")
  int subchannels();

  /** The most resources that one SCI reserves. */
  @Key(min = 2, max = 3, rrc = "sl-MaxNumPerReserve-r16")
  int maxReservations();

  /** The number of RB sets. Needed with interlaces. */
  @Key(min = 1, max = 5, rrc = "sl-RBSetIndexOfResourcePool-r18")
  default int rbSets() {
    return 0;
  }

  /** The width of a frequency indication value for 2 or 3 resources (TS 38.212, 8.3.1.1). */
  @Formula(
      "ceilLog2(resources == 2 ? subchannels * (subchannels + 1) / 2"
          + " : subchannels * (subchannels + 1) * (2 * subchannels + 1) / 6)")
  int frivBits(int resources);

  /** The same for the RB sets, which go above the subchannels where there are interlaces. */
  @Formula(
      "ceilLog2(resources == 2 ? rbSets * (rbSets + 1) / 2"
          + " : rbSets * (rbSets + 1) * (2 * rbSets + 1) / 6)")
  default int rbSetFrivBits(int resources) {
    return 0;
  }

  /** The width of the frequency resource assignment, without its RB sets (8.3.1.1). */
  @Formula("frivBits(maxReservations)")
  int frequencyAssignmentBits();

  /** The width of the time resource assignment (8.3.1.1). */
  @Formula("maxReservations == 2 ? 5 : 9")
  int timeAssignmentBits();
}
