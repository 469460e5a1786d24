package com.example;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.nr.config.CellConfig;

/** A vendor's own format, with names that Release 18 also has. */
@DciFormat(name = "1_3", rnti = "cellDTRX", config = CellConfig.class, monitoredWhen = "true")
public interface Own1_3 {
  @Field(width = "pdcch.rnti == OTHER ? 16 : 20")
  int value();
}
