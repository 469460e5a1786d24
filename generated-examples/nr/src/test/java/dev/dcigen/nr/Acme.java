package dev.dcigen.nr;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.TakenFrom;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.dci.Dci1_0Ra;
import dev.dcigen.nr.dci.Dci1_0Si;
import dev.dcigen.nr.dci.Dci1_1;

/** Vendors' tables that compete for a format, or spell its names in their own way. */
final class Acme {
  @DciFormat(rnti = "SI-RNTI")
  interface Suffixed extends Dci1_0Si {}

  @DciFormat(rnti = {"c_rnti", "cs", "MCS_C"})
  interface Longer extends Dci1_1 {
    @Field(bits = 5)
    int beam();
  }

  @DciFormat(rnti = {"RA, MsgB", "SI-RTNI", "BEAM"})
  interface Slips extends Dci1_0Ra {}

  @DciFormat(name = "DCI 1-0")
  interface Dashed extends Dci1_0Si {}

  @DciFormat(name = "1_1", config = CellConfig.class)
  interface Unscrambled {
    @Field(bits = 12)
    int value();
  }

  @DciFormat
  interface Timer extends Dci1_0Si {
    @TakenFrom("reserved")
    @Field(bits = 3)
    int timer();
  }

  @DciFormat
  interface Panel extends Dci1_0Si {
    @TakenFrom("reserved")
    @Field(bits = 2)
    int panel();
  }

  @DciFormat
  interface TimerAndPanel extends Timer {
    @TakenFrom("reserved")
    @Field(bits = 2)
    int panel();
  }

  @DciFormat
  interface Access extends Dci1_0Ra {}

  @DciFormat(rnti = "MsgB")
  interface TwoStep extends Dci1_0Ra {}

  @Config
  interface Radio extends CellConfig {
    @Key(max = 4, orElse = "2")
    int radioBits();
  }

  @Config
  interface Power extends CellConfig {
    @Key(max = 4, orElse = "3")
    int powerBits();
  }

  @Config
  interface Both extends Radio, Power {}

  @DciFormat(config = Radio.class)
  interface RadioRa extends Dci1_0Ra {
    @TakenFrom("reserved")
    @Field(width = "radioBits")
    int radio();
  }

  @DciFormat(config = Power.class)
  interface PowerSi extends Dci1_0Si {
    @TakenFrom("reserved")
    @Field(width = "powerBits")
    int power();
  }

  private Acme() {}
}
