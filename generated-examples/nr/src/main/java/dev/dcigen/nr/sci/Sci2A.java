package dev.dcigen.nr.sci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.nr.config.CellConfig;

/** SCI format 2-A: decodes a PSSCH of any cast type (8.4.1.1). */
@FieldTable(name = "SCI 2-A", clause = "8.4.1.1", config = CellConfig.class)
public interface Sci2A extends SecondStage {
  /** Cast type indicator. */
  @Field(bits = 2, see = "Table 8.4.1.1-1")
  int castType();

  /** CSI request. */
  @Field(bits = 1, see = "TS 38.214, 8.2.1")
  int csiRequest();
}
