package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** One block of format 2_6 (TS 38.212, 7.3.1.3.7). */
@Config
public interface WakeUpBlockConfig {
  /** The position of the wake-up indication, counted from 0. */
  @Key(max = 139, rrc = "ps-PositionDCI-2-6-r16")
  int position();

  /** The number of SCell groups that the block can make dormant. */
  @Key(max = 5, orElse = "0", rrc = "dormancyGroupOutsideActiveTime-r16")
  int dormancyGroups();
}
