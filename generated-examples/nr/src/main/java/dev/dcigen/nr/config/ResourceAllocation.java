package dev.dcigen.nr.config;

import dev.dcigen.annotations.Spelling;

/** The configured types of frequency allocation (TS 38.214, 5.1.2.2 and 6.1.2.2). */
public enum ResourceAllocation {
  /** A bitmap of resource block groups. */
  @Spelling("resourceAllocationType0")
  TYPE0,
  /** A start and a length. */
  @Spelling("resourceAllocationType1")
  TYPE1,
  /** The top bit of the field chooses the type. */
  DYNAMIC_SWITCH
}
