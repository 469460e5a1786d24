package com.example;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.nr.config.CellConfig;

/** A vendor's own format, with names that Release 18 also has. */
@DciFormat(name = "2_8", rnti = "NCR", config = CellConfig.class, monitoredWhen = "true")
public interface Own2_8 {
  @Field(width = "pdcch.rnti == OTHER ? 14 : 20")
  int value();
}
