package dev.dcigen.nr.ratematching;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.MultipanelScheme;
import dev.dcigen.runtime.ConfigException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitedBufferTest {
  private static LimitedBuffer narrow(LimitedBuffer.Builder builder) {
    return builder.maxResourceBlocks(24).build();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 32, 32",
    "33, 66, 66",
    "67, 107, 107",
    "108, 135, 135",
    "136, 162, 162",
    "163, 217, 217",
    "218, 275, 273"
  })
  void resourceBlocksFollowTheTable(int from, int to, int assumed) {
    assertThat(LimitedBuffer.broadcast().maxResourceBlocks(from).build().resourceBlocks())
        .isEqualTo(assumed);
    assertThat(LimitedBuffer.broadcast().maxResourceBlocks(to).build().resourceBlocks())
        .isEqualTo(assumed);
  }

  @Test
  void theLargestDownlinkBlockIsLimitedToRateTwoThirds() {
    LimitedBuffer buffer =
        LimitedBuffer.downlink().maxResourceBlocks(273).maxMimoLayers(8).qam256(true).build();
    // 156 x 273 x 948 / 1024 x 8 x 4 = 1261669.5, rounded to 39 x 32768, in 152 blocks.
    assertThat(buffer.transportBlockSize()).isEqualTo(1277992);
    assertThat(buffer.circularBufferSize(CodeBlocks.of(1277992, CodeRate.per1024(948))))
        .isEqualTo(12611);
  }

  @Test
  void theBufferIsTheSmallerOfTheEncodedBlockAndTheReference() {
    LimitedBuffer buffer = narrow(LimitedBuffer.broadcast());
    // 156 x 32 x 948 / 1024 x 6 = 27729, rounded to 54 x 512, in 4 blocks.
    assertThat(buffer.transportBlockSize()).isEqualTo(27656);
    CodeBlocks one = CodeBlocks.of(8424, CodeRate.per1024(512));
    assertThat(buffer.referenceSize(one)).isEqualTo(41484);
    assertThat(buffer.circularBufferSize(one)).isEqualTo(25344);
    assertThat(buffer.circularBufferSize(CodeBlocks.of(27656, CodeRate.per1024(948))))
        .isEqualTo(10371);
  }

  @Test
  void configuredLayersComeBeforeTheCapability() {
    assertThat(narrow(LimitedBuffer.uplink().supportedLayers(4)).layers()).isEqualTo(4);
    assertThat(narrow(LimitedBuffer.uplink().supportedLayers(4).maxRank(2)).layers()).isEqualTo(2);
    assertThat(narrow(LimitedBuffer.uplink().maxMimoLayers(3).maxRank(2)).layers()).isEqualTo(3);
    assertThat(narrow(LimitedBuffer.downlink().supportedLayers(8)).layers()).isEqualTo(4);
    assertThat(narrow(LimitedBuffer.downlink().supportedLayers(8).maxMimoLayers(2)).layers())
        .isEqualTo(2);
  }

  @Test
  void oneUplinkBlockHasFourOfEightLayers() {
    assertThat(narrow(LimitedBuffer.uplink().maxMimoLayers(8)).layers()).isEqualTo(4);
    assertThat(narrow(LimitedBuffer.uplink().maxRank(5)).layers()).isEqualTo(4);
    assertThat(narrow(LimitedBuffer.uplink().supportedLayers(8)).layers()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"1, SDM, 1, 2", "2, SDM, 2, 4", "3, SDM, 1, 3", "1, SFN, 2, 2", "3, SFN, 2, 3"})
  void twoPanelsCanRaiseTheLayers(int alone, MultipanelScheme scheme, int each, int layers) {
    assertThat(narrow(LimitedBuffer.uplink().maxRank(alone).multipanel(scheme, each)).layers())
        .isEqualTo(layers);
    assertThat(
            narrow(LimitedBuffer.uplink().maxMimoLayers(alone).multipanel(scheme, each)).layers())
        .isEqualTo(layers);
  }

  @Test
  void multicastHasOneLayerUnlessConfigured() {
    assertThat(narrow(LimitedBuffer.multicast()).transportBlockSize()).isEqualTo(27656);
    // 156 x 32 x 948 / 1024 x 8 x 2 = 73944, rounded to 36 x 2048, in 9 blocks.
    assertThat(narrow(LimitedBuffer.multicast().maxMimoLayers(2).qam256(true)).transportBlockSize())
        .isEqualTo(73776);
  }

  @Test
  void qam1024CountsUnlessTheUeHasItForFewerLayers() {
    LimitedBuffer.Builder builder = LimitedBuffer.downlink().maxMimoLayers(3).qam1024(true);
    assertThat(narrow(builder).modulationOrder()).isEqualTo(10);
    assertThat(narrow(builder.qam1024TwoLayers(true)).modulationOrder()).isEqualTo(8);
    assertThat(narrow(builder.maxMimoLayers(2)).modulationOrder()).isEqualTo(10);
    assertThat(narrow(builder.qam1024(false)).modulationOrder()).isEqualTo(6);
  }

  @Test
  void missingAndMisplacedParametersAreRefused() {
    assertThat(
            assertThrows(ConfigException.class, () -> narrow(LimitedBuffer.uplink())).missingKey())
        .hasValue("supportedLayers");
    assertThat(
            assertThrows(ConfigException.class, () -> LimitedBuffer.broadcast().maxMimoLayers(2)))
        .hasMessageThat()
        .isEqualTo("maxMimoLayers plays no part in the limited buffer of DL-SCH scheduled by 4_0");
    assertThrows(ConfigException.class, () -> LimitedBuffer.uplink().qam1024(true));
    assertThrows(ConfigException.class, () -> LimitedBuffer.downlink().maxRank(1));
    assertThrows(ConfigException.class, () -> LimitedBuffer.multicast().build());
  }
}
