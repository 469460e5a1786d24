package dev.dcigen.nr.meaning;

import dev.dcigen.annotations.After;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Drop;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.TakenFrom;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.dci.Dci0_0;
import dev.dcigen.nr.dci.Dci0_2;
import dev.dcigen.nr.dci.Dci1_0;
import dev.dcigen.nr.dci.Dci1_0Paging;
import dev.dcigen.nr.dci.Dci1_0Si;
import dev.dcigen.nr.dci.Dci1_1;

/** Tables that each change a standard one in one way. */
final class Vendor {
  @DciFormat
  interface Kinds extends Dci1_0Si {
    @Override
    @Field(bits = 2)
    int systemInformationIndicator();
  }

  @DciFormat
  interface NarrowMcs extends Dci1_0Si {
    @Override
    @Field(bits = 4)
    int mcs();
  }

  @DciFormat
  interface Restated extends Dci1_0Si {
    @Override
    @Field(width = "coreset0Size == 96 ? 6 : 5")
    int mcs();
  }

  @DciFormat
  interface BorrowedName extends Dci1_0Si {
    @TakenFrom("reserved")
    @Field(bits = 6)
    int preambleIndex();
  }

  @DciFormat
  interface Contents extends Dci1_0Paging {
    @Override
    @Field(bits = 3)
    int shortMessagesIndicator();
  }

  @DciFormat
  @Define(name = "bandwidth", value = "downlink.activeBwpSize")
  interface OtherBandwidth extends Dci1_0 {}

  @DciFormat
  interface Ports extends Dci1_1 {
    @Override
    @Field(width = "downlink.antennaPortBits + 1")
    int antennaPorts();
  }

  @DciFormat
  @Define(name = "rvBits", value = "3")
  @Define(name = "ndiBits", value = "2")
  interface Blocks extends Dci1_1 {}

  @DciFormat
  interface Frequency extends Dci1_1 {
    @Override
    @Field(bits = 20)
    int frequencyDomainAssignment();
  }

  @DciFormat
  interface Bwps extends Dci1_1 {
    @Override
    @Field(bits = 3)
    int bwpIndicator();
  }

  @DciFormat
  @Drop({"bwpIndicator", "antennaPorts"})
  interface Lean extends Dci1_1 {}

  @DciFormat
  interface Beam extends Dci1_1 {
    @After("identifier")
    @Field(bits = 3)
    int beam();
  }

  @DciFormat
  interface LongFallback extends Dci0_0 {
    @After("mcs")
    @Field(bits = 3)
    int beam();
  }

  @DciFormat
  interface Precoders extends Dci0_2 {
    @Override
    @Field(bits = 7)
    int precodingInformation();
  }

  @DciFormat
  interface UplinkMcs extends Dci0_0 {
    @Override
    @Field(bits = 6)
    int mcs();
  }

  @DciFormat(name = "1_0", rnti = "SI", config = CellConfig.class)
  interface Rewritten {
    @Field(bits = 5)
    int mcs();

    @Field(bits = 3)
    int rv();
  }

  private Vendor() {}
}
