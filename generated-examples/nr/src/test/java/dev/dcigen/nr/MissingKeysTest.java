package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.internal.Unsettled;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** One refusal lists each key that is needed, and no other. */
final class MissingKeysTest {
  private static final ConfigSchema<CellConfig> CELL = ImmutableCellConfig.schema();

  private static ConfigException cell(Map<String, ?> keys) {
    return assertThrows(ConfigException.class, () -> NrCell.of(CELL.bind(keys)));
  }

  private static CsiReport report(Map<String, ?> keys) {
    return CsiReport.from(more -> ImmutableCsiConfig.schema().bind(List.of(keys, more)));
  }

  @Test
  void theCommonFormatsNeedOnlyTheInitialParts() {
    ConfigException refusal = cell(Map.of());

    assertThat(refusal.missingKey()).hasValue("uplink.initialBwpSize");
    assertThat(refusal.missingKeys())
        .containsExactly("uplink.initialBwpSize", "downlink.initialBwpSize");
    assertThat(refusal).hasMessageThat().contains("\n  downlink.initialBwpSize (1 to 275)");
  }

  @Test
  void precodingForFourPortsNeedsItsRankAndSubset() {
    ConfigException refusal =
        cell(Map.of("coreset0Size", 48, "monitored", "formats0-1-And-1-1", "uplink.srsPorts", 4));

    assertThat(refusal.missingKeys())
        .containsExactly(
            "uplink.initialBwpSize",
            "uplink.activeBwpSize",
            "uplink.maxRank",
            "uplink.codebookSubset",
            "downlink.activeBwpSize");
    assertThat(refusal.possiblyMissingKeys()).isEmpty();
  }

  @Test
  void aKeyThatIsMissingAloneHasOneSentence() {
    ConfigException refusal = cell(Map.of("coreset0Size", 48));

    assertThat(refusal.missingKeys()).containsExactly("uplink.initialBwpSize");
    assertThat(refusal).hasMessageThat().doesNotContain("\n");
  }

  @Test
  void keysAreListedEvenIfTheSizesCanNeverBeAligned() {
    Map<String, Object> fiveSizes =
        Map.of(
            "format2_0.payloadSize",
            100,
            "format2_1.payloadSize",
            101,
            "format2_4.payloadSize",
            102,
            "format2_5.payloadSize",
            103);

    assertThat(cell(fiveSizes).missingKeys())
        .containsExactly("uplink.initialBwpSize", "downlink.initialBwpSize");
  }

  @Test
  void anUnsettledKeyIsNotTakenForAnAbsentOneAndOverridesNothing() {
    Map<String, Object> unsettled = Map.of("coreset0Size", new Unsettled("No MIB."));

    assertThat(cell(unsettled).missingKeys())
        .containsExactly("uplink.initialBwpSize", "coreset0Size");
    assertThat(assertThrows(ConfigException.class, () -> CELL.toMap(CELL.bind(unsettled))))
        .hasMessageThat()
        .isEqualTo("No MIB.");
    assertThat(CELL.bind(List.of(Map.of("coreset0Size", 24), unsettled)).coreset0Size())
        .isEqualTo(24);
  }

  @Test
  void aReportListsTheKeysOfBothPartsAndThoseThatDependOnValues() {
    Map<String, Object> keys =
        Map.of("reportQuantity", "cri-RI-PMI-CQI", "codebookType", "typeII-r16");
    ConfigException refusal = assertThrows(ConfigException.class, () -> report(keys));

    assertThat(refusal.missingKeys())
        .containsExactly(
            "channel",
            "ports",
            "n1",
            "n2",
            "allowedRanks",
            "subbands",
            "paramCombination",
            "pmiSubbandsPerCqiSubband");
    // Only two precoding matrices for a subband make its width count (TS 38.214, 5.2.2.2.5).
    assertThat(refusal.possiblyMissingKeys()).containsExactly("narrowEdgeSubbands");
  }

  @Test
  void aKeyThatTwoOthersCallForTogetherIsFound() {
    // Only Type II on PUSCH has the part 2 that holds phases.
    ConfigException refusal =
        assertThrows(ConfigException.class, () -> report(Map.of("subbandPmi", true)));

    assertThat(refusal.missingKeys()).containsExactly("reportQuantity");
    assertThat(refusal.possiblyMissingKeys())
        .containsAtLeast("channel", "codebookType", "phaseAlphabetSize");
  }
}
