package com.example;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.nr.config.CellConfig;

/** A vendor's own format, with names that Release 18 also has. */
@DciFormat(name = "3_2", rnti = "SL-PRS", config = CellConfig.class, monitoredWhen = "true")
public interface Own3_2 {
  @Field(width = "pdcch.rnti == OTHER ? 31 : 20")
  int value();
}
