package dev.dcigen.inspect.csi;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.nr.csi.CsiMultiplex;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.runtime.Layout;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class CsiLayoutTest {
  @Test
  void aFieldThatIsNotGivenHasItsLowestPossibleValue() {
    CsiLayout layout = CsiLayout.of(Reports.of(Reports.ENHANCED), Map.of("ri", 2));

    assertThat(layout.shown()).containsExactly("ri", 2L, "nonZeroCoefficients", 2L);
    assertThat(layout.assumed()).containsExactly("nonZeroCoefficients");
    assertThat(layout.ranks()).containsExactly("rank", 3);
  }

  @Test
  void aReportOfOnePartHasALayoutForEachRankThatIsLeft() {
    CsiReport wideband = Reports.of(Reports.TYPE_I + " subbandPmi=false");

    assertThat(CsiLayout.of(wideband).part1()).hasSize(3);
    assertThat(CsiLayout.of(wideband).part2()).isEmpty();
    assertThat(CsiLayout.of(wideband, Map.of("ri", 1)).part1()).hasSize(1);
  }

  /** Table 6.3.1.1.2-14: both wideband parts, and then the subbands of each report. */
  @Test
  void offsetsAreThoseInTheChannel() {
    CsiReport report = Reports.of(Reports.TYPE_I);
    CsiMultiplex pucch = CsiMultiplex.onPucch(List.of(report, report)).withHarqAck(4).withSr(1);

    UciLayout uci = UciLayout.of(pucch.omitting(1), List.of(Map.of("ri", 0), Map.of("ri", 1)));

    CsiLayout second = uci.reports().get(1);
    assertThat(second.part1Offset(second.part1().get(0).slot("widebandCqi").orElseThrow()))
        .isEqualTo(4 + 1 + 6 + 2);
    assertThat(offsets(uci.reports().get(0), "i11", "subbandI2[0]", "subbandI2[1]"))
        .containsExactly(0, 7, 13)
        .inOrder();
    assertThat(offsets(second, "i11", "i13", "subbandI2[0]", "subbandI2[4]"))
        .containsExactly(3, 6, 17, 19)
        .inOrder();
    assertThat(uci.part2Size()).isEqualTo(20);
  }

  private static List<Integer> offsets(CsiLayout layout, String... fields) {
    Layout part2 = layout.part2().orElseThrow();
    return Stream.of(fields)
        .map(name -> layout.part2Offset(part2.slot(name).orElseThrow()))
        .toList();
  }
}
