package dev.dcigen.inspect;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.inspect.Lab.DOWNLINK;
import static dev.dcigen.inspect.Lab.SIB1;
import static dev.dcigen.inspect.Lab.format;
import static dev.dcigen.inspect.Lab.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci1_0;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import org.junit.jupiter.api.Test;

final class InspectorTest {
  private static final String FALLBACK = "formats0-0-And-1-0";

  @Test
  void sizeAndIdentifierPickTheFormat() {
    Inspection dci = Lab.broadcast().decode(DOWNLINK);

    assertThat(dci.format().toString()).isEqualTo("1_0 with C-RNTI in a common search space");
    assertThat(((Dci1_0.Assignment) dci.message()).harqProcess()).isEqualTo(3);
    assertThat(dci.warnings()).isEmpty();
    assertThat(Lab.rntis(dci.candidates())).containsExactly("TC", "P", "SI", "RA");
  }

  @Test
  void aRefusalHasItsReasonAndCandidatesAndNamesNoOption() {
    ChoiceException none = refusal(Lab.broadcast(), Payload.parse(SIB1), Query.any());
    assertThat(none.reason()).isEqualTo(Reason.NO_FORMAT);
    assertThat(none.getMessage()).contains("format 1_0, RNTI SI (39 bits, plausible)");
    assertThat(none.getMessage()).doesNotContain("--");

    // A number shows no length, so it is an uplink format of any size.
    Payload number = Payload.parse("0x2", BitOrder.RIGHT);
    Inspector inspector = Lab.monitoring("formats0-1-And-1-1");
    ChoiceException several = refusal(inspector, number, Query.any().withRnti(Rnti.C));
    assertThat(several.reason()).isEqualTo(Reason.AMBIGUOUS);
    assertThat(several.candidates().stream().map(each -> each.format().name()).toList())
        .containsExactly("0_0", "0_1");
    for (Candidate candidate : several.candidates()) {
      assertThat(inspector.decode(number, candidate.format().query()).message())
          .isEqualTo(candidate.message());
    }
  }

  @Test
  void aMisfitOfANamedFormatHasTheReasonOfItsCause() {
    assertThat(refusal(Lab.broadcast(), Payload.parse(SIB1), format("1_0")).reason())
        .isEqualTo(Reason.WRONG_CONSTANT);
    assertThat(
            assertThrows(ConfigException.class, () -> Lab.broadcast().decode(SIB1, format("0_0")))
                .missingKey())
        .hasValue("uplink.initialBwpSize");
    assertThat(
            assertThrows(DciException.class, () -> Lab.cell().decode(SIB1, format("1_9"))).reason())
        .isEqualTo(Reason.UNKNOWN_NAME);
  }

  @Test
  void aStatedSizeChoosesAmongFormats() {
    Inspector inspector = Lab.monitoring(FALLBACK);
    Payload payload = Payload.parse("800000000000");

    // Six bytes hold 41 bits, or 39 with a spare byte.
    assertThat(inspector.decode(payload, Query.any()).format().size()).isEqualTo(41);
    assertThat(inspector.decode(payload.withSize(39), Query.any()).format().searchSpace())
        .hasValue(SearchSpace.COMMON);
  }

  @Test
  void aStatedSizeThatNothingHasIsRefusedWithBothSizes() {
    Query si = Query.any().withRnti(Rnti.SI);
    Payload hex = Payload.parse("5a02280000").withSize(37);

    ChoiceException named = refusal(Lab.broadcast(), hex, si.withFormat("1_0"));
    assertThat(named.reason()).isEqualTo(Reason.WRONG_LENGTH);
    assertThat(named.getMessage()).containsMatch("has 39 bits.* 37");
    assertThat(refusal(Lab.broadcast(), hex, si).getMessage())
        .containsMatch("of 37 bits.*1_0/common has 39");
    assertThat(refusal(Lab.broadcast(), Payload.parse("5a0228").withSize(39), si).getMessage())
        .contains("only 24 bits");
  }

  @Test
  void aFormatWithoutAPayloadSaysWhichSearchSpaceWasTaken() {
    BoundFormat format = Lab.monitoring(FALLBACK).format(format("1_0"));

    assertThat(format.size()).isEqualTo(39);
    assertThat(format.warnings().stream().map(Caveat::kind).toList())
        .containsExactly(Caveat.Kind.OTHER_SEARCH_SPACE);
  }

  @Test
  void warningsAboutTheConfigurationGoWithEachResult() {
    Inspector inspector =
        Inspector.builder(CellConfig.builder().coreset0Size(48).build())
            .warnings(List.of("the log is cut off"))
            .build();

    assertThat(inspector.decode(DOWNLINK).warnings().toString()).isEqualTo("[the log is cut off]");
  }
}
