package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.dci.Dci2_6Codec;
import dev.dcigen.runtime.BitString;
import org.junit.jupiter.api.Test;

class OtherBlocksTest {
  @Test
  void otherUesBlocksAreNoWarning() {
    CellConfig config =
        CellConfig.builder()
            .set("format2_6.payloadSize", 12)
            .set("format2_6.blocks[0].position", 1)
            .build();
    assertThat(
            Interpretation.of(Dci2_6Codec.of(config).decode(BitString.parse("101111111111")))
                .warnings())
        .isEmpty();
  }
}
