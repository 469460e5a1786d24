package dev.dcigen.inspect.csi;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.Caveat;
import dev.dcigen.inspect.Payload;
import dev.dcigen.inspect.UciInspection;
import dev.dcigen.inspect.UciInspector;
import dev.dcigen.nr.csi.CsiMultiplex;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.rrc.RrcCsiReport;
import dev.dcigen.rrc.RrcDumps;
import dev.dcigen.runtime.DciException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

final class UciInspectorTest {
  private static final CsiReport TYPE_I = Reports.of(Reports.TYPE_I);
  private static final UciInspector PUCCH =
      UciInspector.of(CsiMultiplex.onPucch(List.of(TYPE_I, TYPE_I)).withHarqAck(2));

  /** Both reports are of rank 2: 4 wideband bits, 3 of even subbands and 2 of odd ones. */
  private static final Payload PART_1 = Payload.parse("10 011001 010111");

  @Test
  void aStatedSizeTellsWhatWasOmitted() {
    UciInspection uci = PUCCH.decode(PART_1, Payload.parse("1011 0100 101").withSize(11));

    assertThat(uci.multiplex().omittedLevels()).isEqualTo(3);
    assertThat(uci.message().harqAck().toString()).isEqualTo("10");
    assertThat(uci.message().reports().get(0).fields().get("subbandI2").toString())
        .isEqualTo("[1, null, 0, null, 1]");
    assertThat(uci.message().reports().get(1).fields()).containsEntry("i11", 2L);
    assertThat(uci.warnings()).isEmpty();
  }

  @Test
  void aShortPart2IsNoOmissionUnasked() {
    Payload part2 = Payload.parse("1011 0100 101");

    assertThat(assertThrows(DciException.class, () -> PUCCH.decode(PART_1, part2)))
        .hasMessageThat()
        .contains("must have 18 after this part 1; if the UE sent only these, set omittedLevels=3");
    assertThrows(
        DciException.class, () -> PUCCH.withFixedOmission().decode(PART_1, part2.withSize(11)));
    assertThat(
            assertThrows(
                DciException.class,
                () -> PUCCH.decode(PART_1, Payload.parse("0xb4a").withSize(12))))
        .hasMessageThat()
        .contains("must be one of [18, 16, 13, 11, 8, 0]");
  }

  @Test
  void spareBitsOfHexMayHideAnOmission() {
    UciInspection uci = PUCCH.decode(PART_1, Payload.parse("b4a000", BitOrder.LEFT));
    UciInspection snug = PUCCH.decode(PART_1, Payload.parse("b4afc0", BitOrder.LEFT));

    assertThat(uci.warnings().get(0).message()).contains("omittedLevels=1 for 16 bits");
    assertThat(snug.warnings()).isEmpty();
  }

  /** At rank 2 the three subbands have 3 bits, and the two even ones 2 and one of padding. */
  @Test
  void paddingMayHideAnOmission() {
    UciInspector inspector =
        UciInspector.of(CsiMultiplex.onPucch(List.of(Reports.of(Reports.TWO_PORTS))));
    Payload part1 = Payload.parse("11001");

    UciInspection padded = inspector.decode(part1, Payload.parse("110").withSize(3));

    assertThat(padded.multiplex().omittedLevels()).isEqualTo(0);
    assertThat(padded.warnings().get(0).kind()).isEqualTo(Caveat.Kind.OMISSION);
    assertThat(inspector.decode(part1, Payload.parse("111").withSize(3)).warnings()).isEmpty();
  }

  @Test
  void aBeamReportGoesBeforeALowerId() {
    RrcConfiguration rrc =
        RrcDumps.create().add(Path.of("../../docs/examples/csi-pucch.asn1")).read();

    CsiOrder order = CsiOrder.of(List.of(rrc.csi(0), rrc.csi(1)));

    assertThat(order.reports().stream().map(RrcCsiReport::id).toList())
        .containsExactly(1, 0)
        .inOrder();
    assertThat(order.warnings()).isEmpty();
    assertThrows(DciException.class, () -> CsiOrder.of(List.of(rrc.csi(0), rrc.csi(0))));
  }
}
