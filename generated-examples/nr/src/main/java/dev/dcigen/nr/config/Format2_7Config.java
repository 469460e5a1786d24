package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/** The paging early indication (TS 38.213, 10.4A). */
@Config
public interface Format2_7Config {
  /** The payload size in bits. */
  @Key(min = 1, max = 43, rrc = "payloadSizeDCI-2-7-r17")
  int payloadSize();

  /** The number of paging occasions that one indication covers. */
  @Key(
      values = {1, 2, 4, 8},
      rrc = "po-NumPerPEI-r17")
  int pagingOccasions();

  /** The number of subgroups of a paging occasion. */
  @Key(min = 1, max = 8, rrc = "subgroupsNumPerPO-r17")
  int subgroups();
}
