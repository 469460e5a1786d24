package dev.dcigen.inspect;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.inspect.Lab.DOWNLINK;
import static dev.dcigen.inspect.Lab.RAR;
import static dev.dcigen.inspect.Lab.SIB1;
import static dev.dcigen.inspect.Lab.format;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.inspect.internal.choice.RntiNames;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 38.321, Table 7.1-1. */
final class RntiValueTest {
  private static Set<Rnti> types(String text) {
    return RntiNames.parse(text, List.of()).types();
  }

  @ParameterizedTest
  @CsvSource({
    "0xffff, SI",
    "65535, SI",
    "FFFF, SI",
    "0XFFFE, P",
    "0xfffd, MCCH",
    "65532, PEI",
    "0xfffb, MULTICAST_MCCH",
    "c, C"
  })
  void someValuesDecideTheType(String text, Rnti type) {
    assertThat(types(text)).containsExactly(type);
  }

  /** The last RA-RNTI is 1 + 13 + 14 * 79 + 14 * 80 * 7 + 14 * 80 * 8 (TS 38.321, 5.1.3). */
  @ParameterizedTest
  @CsvSource({
    "1, true, false",
    "17920, true, false",
    "17921, false, true",
    "35840, false, true",
    "35841, false, false",
    "0xfff2, false, false"
  })
  void randomAccessHasItsRanges(String text, boolean ra, boolean msgB) {
    assertThat(types(text).contains(Rnti.RA)).isEqualTo(ra);
    assertThat(types(text).contains(Rnti.MSG_B)).isEqualTo(msgB);
    assertThat(types(text)).containsAtLeast(Rnti.C, Rnti.TC, Rnti.CS, Rnti.G);
    assertThat(types(text))
        .containsNoneOf(Rnti.SI, Rnti.P, Rnti.MCCH, Rnti.PEI, Rnti.MULTICAST_MCCH);
  }

  @ParameterizedTest
  @CsvSource({
    "0, OUT_OF_RANGE",
    "-1, OUT_OF_RANGE",
    "65536, OUT_OF_RANGE",
    "0x1ffffffff, OUT_OF_RANGE",
    "0xfff3, OUT_OF_RANGE",
    "0xfffa, OUT_OF_RANGE",
    "0x, UNKNOWN_NAME"
  })
  void otherValuesAreRefused(String text, Reason reason) {
    assertThat(assertThrows(DciException.class, () -> types(text)).reason()).isEqualTo(reason);
  }

  @Test
  void aValueThatDecidesNeedsNoWarning() {
    Inspection dci = Lab.broadcast().decode(SIB1, Query.any().withRnti(0xffff));

    assertThat(dci.format().rnti()).hasValue(Rnti.SI);
    assertThat(dci.rntiValue()).hasValue(0xffff);
    assertThat(dci.warnings()).isEmpty();
  }

  @Test
  void theIdentifierBitCanLeaveOneType() {
    Inspection dci = Lab.broadcast().decode(RAR, format("1_0").withRnti(0x10f));

    assertThat(dci.format().rnti()).hasValue(Rnti.RA);
    assertThat(dci.warnings()).isEmpty();
  }

  @Test
  void cRntiIsTakenWithAWarningAboutTheTypesThatReadDifferently() {
    Query query = format("1_0").withRnti(0x9000);
    Inspection dci = Lab.cell().decode(DOWNLINK, query);

    assertThat(dci.format().rnti()).hasValue(Rnti.C);
    assertThat(dci.warnings()).hasSize(1);
    assertThat(Lab.rntis(dci.warnings().get(0).readings())).containsExactly("CS", "TC");
    assertThat(dci.warnings().get(0).message())
        .isEqualTo(
            "RNTI 0x9000 does not tell its type, so C-RNTI is taken; the payload reads differently"
                + " with RNTI CS or RNTI TC");
  }

  @Test
  void mcsCRntiCountsOnlyWhereTheUeHasOne() {
    Inspection dci =
        Lab.cell(Map.of("mcsCRnti", true)).decode(DOWNLINK, format("1_0").withRnti(0x9000));

    assertThat(Lab.rntis(dci.warnings().get(0).readings())).contains("MCS-C");
  }

  @Test
  void aPoorFitIsNotTakenWhileALikelierTypeLacksAKey() {
    String uplink = "0" + DOWNLINK.substring(1);

    assertThat(
            assertThrows(
                    ConfigException.class,
                    () -> Lab.broadcast().decode(uplink, Query.any().withRnti(0x4601)))
                .missingKey())
        .hasValue("uplink.initialBwpSize");
  }

  @Test
  void aValueThatTheFormatCannotHaveIsRefused() {
    assertThat(
            assertThrows(
                DciException.class, () -> Lab.cell().format(format("1_1").withRnti(65535))))
        .hasMessageThat()
        .contains("format 1_1 has no SI-RNTI 0xffff");
  }

  @Test
  void withoutAPayloadTheWarningIsAboutLayouts() {
    assertThat(Lab.cell().format(format("0_0").withRnti(0x4601)).warnings().toString())
        .containsMatch("C-RNTI is taken; the fields differ with RNTI TC");
    assertThat(
            Lab.monitoring("formats0-1-And-1-1").format(format("1_1").withRnti(0x4601)).warnings())
        .isEmpty();
  }
}
