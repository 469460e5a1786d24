package dev.dcigen.inspect;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.inspect.csi.CsiLayout;
import dev.dcigen.inspect.csi.CsiSizes;
import dev.dcigen.inspect.soft.BlindDecoder;
import dev.dcigen.inspect.soft.Reception;
import dev.dcigen.inspect.soft.Search;
import dev.dcigen.inspect.soft.SoftBits;
import dev.dcigen.nr.csi.CsiMultiplex;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.rrc.RrcDumps;
import dev.dcigen.rrc.TextInput;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs the examples of docs/inspect.md. */
final class ManualTest {
  @Test
  void threeLinesDecodeAPayload() {
    Path dump = Path.of("../../docs/examples/cell-group.asn1");

    Inspector inspector = Inspector.of(RrcDumps.create().add(dump).read());
    Inspection dci = inspector.decode("1100001001100001010010001010001000100010000");
    long mcs = dci.message().get("tb1.mcs");

    assertThat(mcs).isEqualTo(0b10100);
  }

  @Test
  void aQueryAndAPayloadSayWhatIsKnown() {
    Inspector inspector = Lab.broadcast();

    Payload payload = Payload.parse("0x2d01140000", BitOrder.RIGHT).withSize(39);
    Inspection sib1 = inspector.decode(payload, Query.any().withFormat("1_0").withRnti(0xffff));

    assertThat(sib1.message().toBits().toString()).isEqualTo(Lab.SIB1);
  }

  @Test
  void aLogIsScanned() {
    Inspector inspector = Lab.broadcast();
    String text =
        """
        dci indication (rnti ffff,dci format 0,n_CCE 0,payloadSize 39,payload 2d01140000)
        dci indication (rnti ffff,dci format 0,n_CCE 0,payloadSize 41,payload 2d01140000)
        """;
    TextInput log =
        TextInput.open("log", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    List<Inspection> grants = new ArrayList<>();
    List<Reason> reasons = new ArrayList<>();

    LogScanner.scan(
        log,
        line -> {
          try {
            grants.add(inspector.decode(line.payload(), Query.any()));
          } catch (DciException refusal) {
            reasons.add(refusal.reason());
          }
        });

    assertThat(grants).hasSize(1);
    assertThat(reasons).containsExactly(Reason.WRONG_LENGTH);
  }

  @Test
  void csiIsDecodedAndMeasured() {
    RrcConfiguration rrc =
        RrcDumps.create().add(Path.of("../../docs/examples/csi-pucch.asn1")).read();

    CsiReport report = CsiReport.of(rrc.csiReport(0));
    CsiInspection csi =
        CsiInspector.of(report).decode(Payload.parse("011001"), Payload.parse("0xb4"));
    Caveat.Kind doubt = csi.warnings().get(0).kind();

    CsiMultiplex pucch = CsiMultiplex.onPucch(List.of(report)).withHarqAck(2);
    Payload part2 = Payload.parse("0xb4").withSize(6);
    UciInspection uci = UciInspector.of(pucch).decode(Payload.parse("10011001"), part2);
    int omitted = uci.multiplex().omittedLevels();

    int ofRank2 = CsiLayout.of(report, Map.of("ri", 1)).part2Size();
    int largest = CsiSizes.of(report).part2().get(0).largest();

    assertThat(doubt).isEqualTo(Caveat.Kind.OMISSION);
    assertThat(List.of(omitted, ofRank2, largest)).containsExactly(1, 7, 9).inOrder();
  }

  @Test
  void softBitsAreDecodedBlindly() throws IOException {
    Inspector inspector =
        Inspector.of(RrcDumps.create().add(Path.of("../../docs/examples/cell-group.asn1")).read());
    InputStream in = Files.newInputStream(Path.of("../../docs/examples/pdcch.txt"));

    BlindDecoder decoder = BlindDecoder.create();
    Search search = Search.in(inspector).withScrambling(500);
    Reception found = decoder.decode(SoftBits.read("pdcch.txt", in), search);
    Optional<Inspection> dci = found.crcOk() ? found.best().inspection() : Optional.empty();

    assertThat(dci.orElseThrow().message().get("tb1.mcs")).isEqualTo(0b10100);
    assertThat(found.checkBits()).isEqualTo(24); // The dump has the C-RNTI.
  }

  @Test
  void theManualHasNoOtherExample() throws IOException {
    String source = Files.readString(Path.of("src/test/java/dev/dcigen/inspect/ManualTest.java"));
    List<String> examples =
        Pattern.compile("(?s)`{3}java(.*?)`{3}")
            .matcher(Files.readString(Path.of("../../docs/inspect.md")))
            .results()
            .map(match -> match.group(1))
            .toList();

    assertThat(examples).hasSize(5);
    for (String example : examples) {
      assertThat(source.replaceAll("\\s", "")).contains(example.replaceAll("\\s", ""));
    }
  }
}
