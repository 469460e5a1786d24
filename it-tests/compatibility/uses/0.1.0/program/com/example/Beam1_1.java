package com.example;

import dev.dcigen.annotations.After;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Drop;
import dev.dcigen.annotations.Field;
import dev.dcigen.nr.dci.Dci1_1;

@DciFormat(config = BeamConfig.class)
@Drop("srsRequest")
public interface Beam1_1 extends Dci1_1 {
  @After("antennaPorts")
  @Field(width = "beamBits", see = "Example air interface, 4.2")
  int beamIndex();

  @Override
  @Field(bits = 2)
  int pucchResource();

  @Field(bits = 1)
  boolean lastInBurst();
}
