package dev.dcigen.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The CSI tables of 0.1.0, and a vendor's that it compiled, with the kinds of report since. */
class LaterCsiKindsTest {
  private static final Path FOLDER = Path.of("growth", "csi");
  private static final String REFUSED = "refused: ";
  private static final List<String> KINDS =
      Disk.entries(FOLDER.resolve("kinds.txt")).stream()
          .map(line -> line.split(" ", 2)[0])
          .toList();

  private static Map<String, String> before;
  private static Map<String, String> today;

  @BeforeAll
  static void run() {
    Build release = Release.first().build();
    Path classes = Jdk.generate(release, release.classPath(), Disk.sources(FOLDER));
    before = results(release.classPath(classes));
    today = results(Build.today().classPath(classes));
  }

  private static Map<String, String> results(List<Path> classPath) {
    List<String> arguments = List.of("--class-path", Jdk.joined(classPath), "csi.CsiUser");
    return Results.ofLines(Jdk.java(FOLDER, "", arguments).outOfSuccess()).values();
  }

  @Test
  void whatTheReleaseBoundKeepsItsBits() {
    Map<String, String> bound = new HashMap<>(before);
    bound.values().removeIf(outcome -> outcome.startsWith(REFUSED));

    assertThat(bound).hasSize(23);
    new Results(bound).assertKeptIn(new Results(today));
  }

  @ParameterizedTest
  @CsvSource({
    "BeamReport, beams",
    "WidebandReport, wideband",
    "TypeIPart1, typeI",
    "TypeIPart2, typeI wideband",
    "TypeIIPart1, typeII",
    "TypeIIPart2, typeII",
    "EnhancedTypeIIPart1, r16 portSelection cjt cjtPortSelection doppler dopplerPortSelection",
    "EnhancedTypeIIPart2, r16"
  })
  void aTableAndThoseDerivedFromItRefuseEveryOtherKind(String table, String described) {
    for (String kind : KINDS) {
      if (List.of(described.split(" ")).contains(kind)) {
        assertThat(today.get(table + "." + kind)).startsWith("[");
        continue;
      }
      assertWithMessage(kind).that(today.get(table + "." + kind)).contains("this table is for");
      for (String vendor : List.of("Own", "Twice", "Keyed")) {
        String name = vendor + table + "." + kind;
        assertWithMessage(name).that(today.getOrDefault(name, REFUSED)).startsWith(REFUSED);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "OwnBeamReport.groups, OwnBeamReport derives from .*BeamReport.*this table is for",
    "OwnTypeIPart2.multiTrp, OwnTypeIPart2 derives from .*TypeIPart2.*this table is for",
    "TwiceTypeIPart2.subReports, OwnTypeIPart2 derives from .*TypeIPart2.*this table is for",
    "OwnEnhancedTypeIIPart2.doppler, OwnEnhancedTypeIIPart2 derives from .*this table is for",
    "KeyedEnhancedTypeIIPart2.doppler, KeyedEnhancedTypeIIPart2 derives from .*this table is for",
    "KeyedEnhancedTypeIIPart2.cjt, Keys was generated from another version of .*CsiConfig",
    "OwnEnhancedTypeIIPart1.cjt, OwnEnhancedTypeIIPart1 .* selectedResources is new"
  })
  void aRefusalNamesTheVendorsType(String result, String refusal) {
    assertThat(today.get(result)).containsMatch(refusal);
  }

  /** K0 is 2 L M1 Q beta = 2 * 4 * 2 * 2 / 4, so Table 6.3.2.1.2-8B gives the count 4 bits. */
  @Test
  void aVendorsPart1ServesALaterCodebookThatAddsNoRow() {
    assertThat(today.get("OwnEnhancedTypeIIPart1.doppler"))
        .isEqualTo("[ri@0+1, widebandCqi@1+4, nonZeroCoefficients@5+4, own@9+1]");
  }
}
