package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.config.SearchSpace.COMMON;
import static dev.dcigen.nr.config.SearchSpace.UE;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.dci.Dci4_0;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables written for 0.1.0, with names that Release 18 also has. */
class OwnNamesTest {
  @DciFormat(
      name = "2_8",
      rnti = {"NCR", "cellDTRX", "SL-PRS", "SL-PRS-CS", "Multicast-MCCH"},
      config = CellConfig.class,
      monitoredWhen = "true")
  interface Repeater {
    @Field(width = "pdcch.rnti == OTHER ? 14 : 20")
    int beam();
  }

  @DciFormat(name = "2_A", rnti = "NCR", config = CellConfig.class)
  interface Later {
    @Field(width = "pdcch.rnti == NCR ? 15 : 20")
    int beam();
  }

  @DciFormat(name = "0_3", rnti = "C", config = CellConfig.class, monitoredWhen = "true")
  interface Grant {
    @Field(bits = 17)
    int value();
  }

  @DciFormat(name = "1_3", rnti = "BEAM", config = CellConfig.class)
  interface Unmonitored {
    @Field(bits = 16)
    int value();
  }

  @DciFormat(name = "3_2", rnti = "SL-PRS", config = CellConfig.class, monitoredWhen = "true")
  interface Ranging {
    @Field(bits = 31)
    int value();
  }

  @DciFormat
  interface Broadcast extends Dci4_0 {}

  private static NrCell cell(Table<?> table, String keys) {
    return NrCell.builder(SampleCell.config(keys + " monitored=" + SampleCell.FALLBACK))
        .with(table)
        .build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"other", "NCR", "cellDTRX", "SL-PRS", "SL-PRS-CS", "Multicast-MCCH"})
  void anOwnTypeHasTheSameBitsHoweverItIsAskedFor(String name) {
    Table<?> table = OwnNamesTestRepeaterCodec.table();
    NrCell cell = cell(table, "");
    BitString payload = BitString.of(9000, 14);

    assertThat(cell.formats().get("2_8", Rnti.of(name))).isSameInstanceAs(table);
    assertThat(cell.codec(table, Rnti.of(name), COMMON).size()).isEqualTo(14);
    assertThat(cell.decode(payload, Rnti.of(name), COMMON).get("beam")).isEqualTo(9000);
    assertThat(cell.codec(table).size()).isEqualTo(14);
    assertThat(cell.sizes()).containsEntry("2_8/common", 14);
  }

  @Test
  void aTableThatNamesTheConstantReadsIt() {
    Table<?> table = OwnNamesTestLaterCodec.table();
    assertThat(cell(table, "").codec(table).size()).isEqualTo(15);
  }

  @Test
  void theStandardTablesAndTheirVariantsHaveNoOwnType() {
    Formats formats = Formats.standard().with(OwnNamesTestBroadcastCodec.table());
    for (String format : new String[] {"2_8", "2_9", "3_2", "4_0"}) {
      assertThat(formats.find(format, Rnti.OTHER)).isEmpty();
    }
  }

  @Test
  void anOwn0_3DoesNotCountTowardsTheThreeSizes() {
    // With 39, 41 and 47 bits, the cell has its three already.
    CellConfig config = SampleCell.config("monitored=" + SampleCell.SCHEDULING);
    NrCell cell = NrCell.builder(config).with(OwnNamesTestGrantCodec.table()).build();

    assertThat(cell.sizes()).containsEntry("0_3/ue", 17);
    assertThat(cell.sizes()).containsAtLeastEntriesIn(NrCell.of(config).sizes());
  }

  @Test
  void anOwn1_3IsInTheCommonSearchSpaceAndNeedNotBeMonitored() {
    Table<?> table = OwnNamesTestUnmonitoredCodec.table();
    assertThat(cell(table, "").codec(table, Rnti.OTHER, COMMON).size()).isEqualTo(16);
  }

  @Test
  void anOwn3_2PadsNoSidelinkFormat() {
    NrCell cell = cell(OwnNamesTestRangingCodec.table(), "format3_1.subchannels=1");

    assertThat(cell.sizes()).containsAtLeast("3_2/common", 31, "3_1/ue", 16);
    assertThat(SampleCell.codec(cell, "3_1", Rnti.V, UE).size()).isEqualTo(16);
    assertThat(SampleCell.codec(cell, "3_2", Rnti.OTHER, COMMON).size()).isEqualTo(31);
  }
}
