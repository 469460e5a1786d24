package dev.dcigen.nr.dci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Repeat;

/**
 * One block of format 2_3 (7.3.1.3.4). A table that includes it repeats it by the index {@code i}.
 */
@Fragment
public interface SrsBlock {
  /** SRS request. */
  @Field(bits = 2, when = "format2_3.blocks[i].srsRequest", see = "Table 7.3.1.1.2-24")
  int srsRequest();

  /** TPC command: one for each carrier of the set with type A, and one with type B. */
  @Repeat(count = "format2_3.blocks[i].tpcCommands")
  @Field(bits = 2, see = "TS 38.213, 7.3.1")
  int tpcCommand(int carrier);
}
