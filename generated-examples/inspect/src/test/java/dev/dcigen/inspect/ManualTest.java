package dev.dcigen.inspect;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.rrc.RrcDumps;
import dev.dcigen.rrc.TextInput;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
  void theManualHasNoOtherExample() throws IOException {
    String source = Files.readString(Path.of("src/test/java/dev/dcigen/inspect/ManualTest.java"));
    List<String> examples =
        Pattern.compile("(?s)`{3}java(.*?)`{3}")
            .matcher(Files.readString(Path.of("../../docs/inspect.md")))
            .results()
            .map(match -> match.group(1))
            .toList();

    assertThat(examples).hasSize(3);
    for (String example : examples) {
      assertThat(source.replaceAll("\\s", "")).contains(example.replaceAll("\\s", ""));
    }
  }
}
