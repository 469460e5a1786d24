package dev.dcigen.inspect;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.ImmutableCellConfig;
import java.util.List;
import java.util.Map;

/** Cells and payloads that several tests use. The payloads' parts are the rows of their tables. */
final class Lab {
  /** RBs 0 to 15 of 48, time assignment 1, MCS 5. */
  static final String SIB1 = "01011010000" + "0001" + "0" + "00101" + "00" + "0" + "0".repeat(15);

  /** The same blocks with MCS 2, and no scaling. */
  static final String RAR = "01011010000" + "0001" + "0" + "00010" + "00" + "0".repeat(16);

  /** 1_0 with MCS 5, NDI 1, HARQ process 3 and DAI 0. */
  static final String DOWNLINK =
      "1" + "01011010000" + "0001" + "0" + "00101" + "1" + "00" + "0011" + "00" + "01" + "000101";

  private Lab() {}

  /** CORESET 0 of 48 RB, and nothing else. */
  static Inspector broadcast() {
    return Inspector.of(ImmutableCellConfig.schema().bind(Map.of("coreset0Size", 48)));
  }

  /** 0_0 and 1_0 have 39 bits in a common search space, and 41 in a UE-specific one. */
  static Inspector cell(Map<String, ?> more) {
    Map<String, ?> parts = Map.of("initialBwpSize", 106, "activeBwpSize", 106);
    Map<String, ?> keys = Map.of("coreset0Size", 48, "downlink", parts, "uplink", parts);
    return Inspector.of(ImmutableCellConfig.schema().bind(List.of(keys, more)));
  }

  static Inspector cell() {
    return cell(Map.of());
  }

  static Inspector monitoring(String pairs) {
    return cell(Map.of("monitored", pairs));
  }

  static Query format(String name) {
    return Query.any().withFormat(name);
  }

  static List<Caveat> warnings(Inspection dci, Caveat.Kind kind) {
    return dci.warnings().stream().filter(warning -> warning.kind() == kind).toList();
  }

  static ChoiceException refusal(Inspector inspector, Payload payload, Query query) {
    return assertThrows(ChoiceException.class, () -> inspector.decode(payload, query));
  }

  static List<String> rntis(List<Candidate> readings) {
    return readings.stream().map(each -> each.format().rntiName().orElseThrow()).toList();
  }
}
