package com.example;

import dev.dcigen.annotations.After;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.nr.dci.Dci0_1;

@DciFormat
public interface Panel0_1 extends Dci0_1 {
  @After("antennaPorts")
  @Field(bits = 2)
  int panel();
}
