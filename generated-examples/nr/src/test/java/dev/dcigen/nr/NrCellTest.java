package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.SampleCell.COMPACT;
import static dev.dcigen.nr.SampleCell.FALLBACK;
import static dev.dcigen.nr.SampleCell.SCHEDULING;
import static dev.dcigen.nr.SampleCell.bits;
import static dev.dcigen.nr.SampleCell.cell;
import static dev.dcigen.nr.SampleCell.codec;
import static dev.dcigen.nr.SampleCell.config;
import static dev.dcigen.nr.SampleCell.refusal;
import static dev.dcigen.nr.config.SearchSpace.COMMON;
import static dev.dcigen.nr.config.SearchSpace.UE;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci1_0;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Picking formats, and what a cell refuses. {@link SampleCell} gives the sizes. */
class NrCellTest {
  @Test
  void decodesWhatItsCodecBuilt() {
    NrCell cell = cell("downlink.initialBwpSize=", SCHEDULING);
    BitString payload = cell.format1_1().builder().harqProcess(3).build().toBits();
    assertThat(payload).isEqualTo(bits("1 0000000000000 0000 00000 0 00 0011" + "0".repeat(17)));
    assertThat(cell.decode(payload, Rnti.C, UE).get("harqProcess")).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "C, COMMON, 0, 39, Dci0_0",
    "C, COMMON, 1, 39, Dci1_0",
    "TC, COMMON, 0, 39, Dci0_0Tc",
    "TC, COMMON, 1, 39, Dci1_0Tc",
    "SI, COMMON, 0, 39, Dci1_0Si",
    "SI, COMMON, 1, 39, Dci1_0Si",
    "P, COMMON, 0, 39, Dci1_0Paging",
    "RA, COMMON, 0, 39, Dci1_0Ra",
    "MSG_B, COMMON, 1, 39, Dci1_0Ra",
    "C, UE, 0, 39, Dci0_0",
    "CS, UE, 1, 39, Dci1_0",
    "C, UE, 0, 47, Dci0_1",
    "MCS_C, UE, 1, 47, Dci1_1",
    "SP_CSI, UE, 0, 47, Dci0_1",
    "SP_CSI, UE, 0, 33, Dci0_2",
    "C, UE, 1, 33, Dci1_2"
  })
  void picksTheFormatBySizeAndIdentifier(
      Rnti rnti, SearchSpace searchSpace, int firstBit, int size, String table) {
    Message message =
        cell("", FALLBACK, SCHEDULING, COMPACT).decode(payload(firstBit, size), rnti, searchSpace);
    assertThat(message.codec().descriptor().type().getSimpleName()).isEqualTo(table);
  }

  @Test
  void aPayloadOfNoMonitoredSizeIsRefusedWithTheSizesThereAre() {
    NrCell cell = cell("", FALLBACK, SCHEDULING);
    String message = refusal(() -> cell.decode(payload(1, 41), Rnti.C, UE));
    assertThat(message).contains("C-RNTI has 41 bits");
    assertThat(message).contains("1_0 (39 bits), 1_1 (47 bits)");
    assertThat(cell.candidates(payload(1, 47), Rnti.C, COMMON)).isEmpty();
    assertThat(cell.candidates(payload(1, 47), Rnti.SP_CSI, UE)).isEmpty();
    assertThat(refusal(() -> cell.decode(BitString.EMPTY, Rnti.C, UE))).contains("has 0 bits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Each adds bits to a compact format until it has the 39 of 0_0 and 1_0.
          0 | uplink.format0_2.reportTriggerSize=6 uplink.format0_2.rvBits=2
          1 | downlink.format1_2.daiBits=4 downlink.format1_2.rvBits=2 downlink.format1_2.srsRequestBits=2
          """)
  void aClashWithACompactFormatWarnsAndNeedsTheFormatNamed(int link, String keys) {
    NrCell cell = cell(keys + " downlink.activeBwpSize=48", FALLBACK, COMPACT);
    BitString payload = payload(link, 39);
    assertThat(cell.alignment().warnings()).hasSize(1);
    assertThat(refusal(() -> cell.decode(payload, Rnti.C, UE)))
        .isEqualTo(
            "the payload fits each of [%1$s_0 (39 bits), %1$s_2 (39 bits)]; name its format"
                .formatted(link));
    assertThat(codec(cell, link + "_2", Rnti.C, UE).decode(payload).toBits()).isEqualTo(payload);
    assertThat(cell.candidates(payload(1 - link, 39), Rnti.C, UE)).hasSize(1);
  }

  @Test
  void aClashBetween0_0And0_1IsRefusedWithTheSizes() {
    // 0_1 has 39 bits and both compact formats 31. Step 4A brings 0_0 from 41 down to 39, and the
    // three sizes that remain call for no further step.
    String keys =
        "uplink.activeBwpSize=48 uplink.format0_2.rvBits=2 downlink.format1_2.harqProcessBits=2";
    String message = refusal(() -> cell(keys, FALLBACK, SCHEDULING, COMPACT));
    assertThat(message).contains("0_0/ue and 0_1/ue of the same size");
    assertThat(message).contains("0_1/ue 39");
  }

  @Test
  void aFormatThatIsNotMonitoredHasNoCodec() {
    assertThat(refusal(() -> cell("", SCHEDULING).format1_2()))
        .contains("add formats0-2-And-1-2 to the key monitored");
    assertThat(refusal(() -> cell("", SCHEDULING).format0_0(UE)))
        .contains("0_0/ue is not monitored");
  }

  @Test
  void aFormatKeepsToItsRntisAndSearchSpaces() {
    NrCell cell = cell("", FALLBACK, SCHEDULING);
    assertThat(refusal(() -> codec(cell, "1_1", Rnti.SP_CSI, UE)))
        .isEqualTo("format 1_1 has no SP-CSI-RNTI; its RNTI types are C, CS, MCS-C");
    assertThat(refusal(() -> codec(cell, "1_1", Rnti.C, COMMON))).contains("never in a common");
    assertThat(refusal(() -> codec(cell, "1_0", Rnti.SI, UE))).contains("never in a UE-specific");
  }

  @Test
  void keysThatTheCellWorksOutAreRefused() {
    assertThat(refusal(() -> cell("pdcch.rnti=CS"))).startsWith("pdcch.rnti is set");
  }

  @Test
  void aLazyCellAsksOnlyForTheKeysThatAFormatNeeds() {
    CellConfig config = CellConfig.builder().coreset0Size(48).build();
    NrCell cell = NrCell.builder(config).buildLazily();
    assertThat(cell.decode(payload(0, 39), Rnti.SI, COMMON).has("mcs")).isTrue();
    assertThat(cell.decode(payload(1, 39), Rnti.C, COMMON)).isInstanceOf(Dci1_0.class);
    assertThat(missingKey(() -> cell.decode(payload(0, 39), Rnti.C, COMMON)))
        .isEqualTo("uplink.initialBwpSize");
    assertThat(missingKey(() -> NrCell.of(config))).isEqualTo("uplink.initialBwpSize");
  }

  @Test
  void aLazyCellNeedsEveryMonitoredFormatsKeysOnlyToAlign() {
    NrCell cell = NrCell.builder(config("uplink.srsPorts=2 monitored=" + SCHEDULING)).buildLazily();
    assertThat(cell.format0_0(COMMON).size()).isEqualTo(39);
    assertThat(missingKey(cell::format1_1)).isEqualTo("uplink.maxRank");
    assertThat(refusal(cell::format1_1))
        .contains("0_1: cannot work out the width of precodingInformation");
  }

  @Test
  void errorsNameTheFormatTheFieldAndTheRange() {
    Codec<?> codec = cell("", SCHEDULING).format1_1();
    assertThat(refusal(() -> codec.builder().set("harqProcess", 16).build()))
        .isEqualTo("1_1: harqProcess is 16, but must be 0 to 15 (4-bit field)");
    assertThat(refusal(() -> codec.builder().set("tb2.mcs", 1).build()))
        .isEqualTo("1_1: tb2.mcs is 1, but it is absent from this layout and must be 0");
    assertThat(refusal(() -> codec.decode(payload(1, 46))))
        .isEqualTo("1_1: the payload has 46 bits, but must have 47");
    assertThat(refusal(() -> codec.decode(payload(0, 47))))
        .isEqualTo("1_1: identifier is 0, but must be 1");
    assertThat(refusal(() -> config("downlink.activeBwpSize=276")))
        .isEqualTo("downlink.activeBwpSize is 276, but must be 1 to 275");
  }

  private static String missingKey(Executable action) {
    return assertThrows(ConfigException.class, action).missingKey().orElseThrow();
  }

  private static BitString payload(int firstBit, int size) {
    return bits(firstBit + "0".repeat(size - 1));
  }
}
