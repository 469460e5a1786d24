package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.SampleCell.FALLBACK;
import static dev.dcigen.nr.SampleCell.SCHEDULING;
import static dev.dcigen.nr.SampleCell.refusal;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Pinned;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci0_2;
import dev.dcigen.nr.dci.Dci1_1;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Table;
import org.junit.jupiter.api.Test;

/** Size alignment of tables whose conditions read a field of too many values to list. */
class WideConditionsTest {
  /** Its last row follows each value that is no allocation (TS 38.214, 5.1.2.2.2). */
  @DciFormat
  interface Escape extends Dci1_1 {
    @Field(
        bits = 3,
        when =
            "frequencyDomainAssignment"
                + " >= downlink.activeBwpSize * (downlink.activeBwpSize + 1) / 2")
    int command();
  }

  @Pinned(table = Escape.class, size = 50, config = "downlink.activeBwpSize=106")
  interface Lab {}

  @DciFormat
  interface Uplink extends Dci0_2 {
    @Field(bits = 4, when = "frequencyDomainAssignment > 100")
    int beam();
  }

  private static NrCell.Builder builder(String keys, String monitored) {
    return NrCell.builder(SampleCell.config(keys + " monitored=" + monitored));
  }

  private static NrCell cell(String keys, String monitored, Table<?> table) {
    return builder(keys, monitored).with(table).build();
  }

  @Test
  void aCellDecodesBothLayoutsAtTheLongerSize() {
    NrCell cell = cell("", FALLBACK + "," + SCHEDULING, WideConditionsTestEscapeCodec.table());
    assertThat(cell.sizes()).containsEntry("1_1/ue", 47 + 3);
    // 106 resource blocks have 5671 allocations.
    assertThat(decode(cell, "1011000100111").get("command")).isEqualTo(5);
    assertThat(decode(cell, "1011000100110").get("command")).isEqualTo(0);
  }

  private static Message decode(NrCell cell, String allocation) {
    BitString payload = BitString.parse("1" + allocation + "0".repeat(33) + "101");
    return cell.decode(payload, Rnti.C, SearchSpace.UE);
  }

  @Test
  void theLongerCarrierGivesTheSizeOfAnUplinkFormat() {
    // The allocation has 13 bits on the normal carrier and 16 on the other, beside the indicator.
    String keys =
        "supplementaryUplink.initialBwpSize=48 supplementaryUplink.activeBwpSize=273"
            + " puschCarriers=both";
    assertThat(cell(keys, SampleCell.COMPACT, WideConditionsTestUplinkCodec.table()).sizes())
        .containsEntry("0_2/ue", 31 + 1 + 3 + 4);
  }

  @Test
  void aPinWithTheSameWidthsForOtherValuesIsRefused() {
    var pin = WideConditionsTestLabCodec.INSTANCE;
    assertThat(builder("", SCHEDULING).with(pin).build().codec(pin.descriptor()))
        .isSameInstanceAs(pin);
    // 100 resource blocks take 13 bits too.
    assertThat(refusal(builder("downlink.activeBwpSize=100", SCHEDULING).with(pin)::build))
        .contains("but for other field values");
  }
}
