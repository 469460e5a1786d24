package dev.dcigen.inspect;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.inspect.Lab.SIB1;
import static dev.dcigen.inspect.Lab.format;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a log's line says counts as a query does. */
final class LogLineTest {
  private final Inspector inspector = Lab.cell();

  private static String indication(String rnti, String bits, int crc) {
    return "dci indication (rnti %s,dci format 0,n_CCE 0,payloadSize 39,payload %x, is rnti: %d )"
        .formatted(rnti, Long.parseLong(bits, 2), crc);
  }

  private static String withoutFormat(BitString bits) {
    return "DCI has %d bits and the payload is %x"
        .formatted(bits.length(), bits.getLong(0, bits.length()));
  }

  private DciException refusal(String line, Query query) {
    return assertThrows(DciException.class, () -> inspector.decode(line, query));
  }

  @Test
  void theLineGivesFormatRntiAndOrder() {
    Inspection dci = inspector.decode(indication("ffff", SIB1, 1));

    assertThat(dci.format().toString()).isEqualTo("1_0 with SI-RNTI in a common search space");
    assertThat(dci.message().toBits().toString()).isEqualTo(SIB1);
    assertThat(dci.warnings()).isEmpty();
  }

  @Test
  void aQueryNarrowsWhatTheLineLeavesOpen() {
    Inspection dci =
        inspector.decode(indication("4601", Lab.DOWNLINK, 1), Query.any().withRnti(Rnti.TC));

    assertThat(dci.format().rnti()).hasValue(Rnti.TC);
    assertThat(dci.rntiValue()).hasValue(0x4601);
    assertThat(dci.warnings()).isEmpty();
  }

  @Test
  void aQueryThatContradictsTheLineIsRefused() {
    String line = indication("4601", Lab.DOWNLINK, 1);

    assertThat(refusal(line, format("0_0")).getMessage())
        .isEqualTo("the line has format 1_0, but format 0_0 is given");
    assertThat(refusal(line, Query.any().withRnti(0x4602)).getMessage())
        .isEqualTo("the line has RNTI 0x4601, but RNTI 0x4602 is given");
    assertThat(refusal(line, Query.any().withRnti(Rnti.RA)).reason()).isEqualTo(Reason.MISMATCH);
  }

  @Test
  void aFailedCrcIsNoGrant() {
    assertThat(refusal(indication("ffff", SIB1, 0), Query.any()).reason())
        .isEqualTo(Reason.WRONG_CRC);
  }

  @Test
  void aLineWithoutAnRntiIsNotTakenForCRntiSilently() {
    String line = withoutFormat(BitString.parse(SIB1));

    ChoiceException refusal = Lab.refusal(inspector, Payload.parse(line), format("1_0"));
    assertThat(refusal.reason()).isEqualTo(Reason.AMBIGUOUS);
    assertThat(Lab.rntis(refusal.candidates())).containsAtLeast("SI", "RA");
    assertThat(inspector.decode(line).warnings().toString()).contains("format 1_0, RNTI SI");
  }

  @Test
  void ofTwoFormatsOfOneSizeTheOnlyPlausibleOneIsTaken() {
    // An uplink part of 52 RB brings 0_1 to the 39 bits of 0_0.
    Inspector equalSizes =
        Lab.cell(Map.of("monitored", "formats0-1-And-1-1", "uplink.activeBwpSize", 52));
    BitString grant =
        equalSizes
            .format(format("0_1"))
            .codec()
            .builder()
            .set("ulSchIndicator", 1)
            .build()
            .toBits();
    assertThat(grant.length()).isEqualTo(39);

    Inspection dci = equalSizes.decode(withoutFormat(grant), Query.any().withRnti(Rnti.C));
    assertThat(dci.format().name()).isEqualTo("0_1");
    assertThat(dci.warnings().stream().map(Caveat::kind).toList())
        .containsExactly(Caveat.Kind.OTHER_FORMAT);
    assertThat(Lab.refusal(equalSizes, Payload.of(grant), Query.any()).reason())
        .isEqualTo(Reason.AMBIGUOUS);
  }
}
