package dev.dcigen.nr.config;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;

/** What sizes an assignment in a dedicated SL PRS pool (TS 38.331, SL-PRS-ResourcePool). */
@Fragment
public interface SidelinkPrsPoolKeys {
  /** The number of SL PRS resources within a slot. */
  @Key(min = 1, max = 12, rrc = "sl-PRS-ResourcesDedicatedSL-PRS-RP-r18")
  int prsResources();

  /** The most resources that one SCI reserves. */
  @Key(min = 2, max = 3, rrc = "sl-MaxNumPerReserveDedicatedSL-PRS-RP-r18")
  int maxReservations();

  /** The width of the time resource assignment (TS 38.212, 8.3.1.2). */
  @Formula("maxReservations == 2 ? 5 : 9")
  int timeAssignmentBits();

  /** The width of the resource ID indication, which names one or two resources (8.3.1.2). */
  @Formula("ceilLog2(maxReservations == 2 ? prsResources : prsResources * prsResources)")
  int resourceIdBits();
}
