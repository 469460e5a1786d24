package com.example;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.runtime.BitString;

/** A table that reads another message, with wide rows. */
@FieldTable(name = "details", input = Report.class)
public interface Details {
  @Field(width = "16 * (input.rank + 1)")
  long precoder();

  @Field(bits = 70)
  BitString bitmap();
}
