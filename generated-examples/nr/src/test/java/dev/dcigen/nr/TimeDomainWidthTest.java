package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.runtime.Table;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A list of I rows gives ceil(log2(I)) bits (7.3.1.1.2, 7.3.1.2.2), however its length is told. */
class TimeDomainWidthTest {
  private static final List<Map<String, Object>> THREE_ROWS =
      Collections.nCopies(3, Map.of("mappingType", "typeA", "start", 2, "length", 12));

  @ParameterizedTest
  @CsvSource({
    "1_1, downlink.timeDomainTable, 2",
    "1_1, downlink.commonTimeDomainTable, 2",
    "1_2, downlink.timeDomainTable, 2",
    "1_2, downlink.format1_2.timeDomainTable, 2",
    "1_1, downlink.format1_2.timeDomainTable, 4",
    "0_1, uplink.extendedTimeDomainTable, 2",
    "0_2, uplink.extendedTimeDomainTable, 4",
    "0_2, uplink.commonTimeDomainTable, 2",
    "4_2, multicast.timeDomainTable, 2"
  })
  void aTableWithoutACountGivesTheWidth(String format, String key, int bits) {
    assertThat(width(format, Map.of(key, THREE_ROWS))).isEqualTo(bits);
  }

  @Test
  void aGivenCountStands() {
    assertThat(
            width(
                "1_1",
                Map.of(
                    "downlink.commonTimeDomainTable",
                    THREE_ROWS,
                    "downlink.timeDomainAllocations",
                    5)))
        .isEqualTo(3);
  }

  private static int width(String format, Map<String, ?> keys) {
    CellConfig config =
        ImmutableCellConfig.schema()
            .bind(List.of(Map.of("downlink.activeBwpSize", 52, "uplink.activeBwpSize", 52), keys));
    Table<?> table = Formats.standard().get(format, format.equals("4_2") ? Rnti.G : Rnti.C);
    return table.bind(config).layouts().get(0).slot("timeDomainAssignment").orElseThrow().width();
  }
}
