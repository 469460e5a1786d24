package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.CELL;
import static dev.dcigen.cli.Samples.FULL;
import static dev.dcigen.cli.Samples.zeros;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Variants with a row that depends on the frequency allocation. With 106 resource blocks that has
 * 13 bits, and the standard's 1_1 has 47 (TS 38.212, 7.3.1.2.2).
 */
class WideConditionTest {
  private static final String FREQUENCY = "frequencyDomainAssignment";
  private static final String OPTIONS = " --format 1_1 " + CELL + FULL + " --with";

  @TempDir static Path folder;
  private static Path high;
  private static Path odd;

  @BeforeAll
  static void buildTheJars() throws IOException {
    high = jar("High", ">= 5000");
    odd = jar("Odd", "% 2 == 1");
  }

  private static Path jar(String name, String comparison) throws IOException {
    String source =
        """
        package acme;
        import dev.dcigen.annotations.*;
        @DciFormat interface %s extends dev.dcigen.nr.dci.Dci1_1 {
          @After("frequencyDomainAssignment")
          @Field(bits = 3, when = "frequencyDomainAssignment %s") int beam();
        }""";
    return Javac.jar(folder.resolve(name), Map.of(name, source.formatted(name, comparison)));
  }

  @Test
  void theSizeIsThatOfTheLongerLayout() {
    assertThat(Run.of("sizes --json " + CELL + FULL + " --with", high).get("sizes", "1_1/ue"))
        .isEqualTo(50);
  }

  @Test
  void layoutGivesTheRangesOfEachLayout() {
    Run run = Run.of("layout --json" + OPTIONS, high);
    assertThat(run.get("layouts", 0, "conditions")).isEqualTo(List.of(Map.of(FREQUENCY, "0-4999")));
    assertThat(run.get("layouts", 0, "when")).isEqualTo(List.of(Map.of(FREQUENCY, 0)));
    assertThat(run.get("layouts", 0, "informationBits")).isEqualTo(47);
    assertThat(run.get("layouts", 1, "conditions"))
        .isEqualTo(List.of(Map.of(FREQUENCY, "5000-8191")));
    assertThat(run.get("layouts", 1, "informationBits")).isEqualTo(50);
    String title = "Layout, where " + FREQUENCY + " = 5000-8191";
    assertThat(Run.of("layout" + OPTIONS, high).ok()).contains(title);
    assertThat(Run.of("layout --html" + OPTIONS, high).ok()).contains(title);
  }

  @Test
  void aTitleLeavesThousandsOfRangesToTheJson() {
    assertThat(Run.of("layout" + OPTIONS, odd).ok().replace('\n', ' '))
        .containsMatch("= +1,3,5,7,9,11,13,15,17,19,21,23,25,27,29,31 +\\(4080 +more");
    assertThat(
            Run.of("layout --json" + OPTIONS, odd)
                .get("layouts", 1, "conditions", 0, FREQUENCY)
                .toString())
        .endsWith(",8189,8191");
  }

  @Test
  void theRowIsThereFromTheFirstValueThatMeetsItsCondition() {
    // Identifier, allocation, beam, time domain row and MCS.
    String with = "1" + "1001110001000" + "101" + "0000" + "01001" + zeros(24);
    String without = "1" + "1001110000111" + "0000" + "01001" + zeros(27);
    assertThat(encode(FREQUENCY + "=5000 beam=5").get("payload")).isEqualTo(with);
    assertThat(encode(FREQUENCY + "=4999").get("payload")).isEqualTo(without);
    assertThat(encode(FREQUENCY + "=4999 beam=5").refusal()).contains("beam");

    Run decoded = Run.of("decode --json" + OPTIONS, high, with);
    assertThat((Map<?, ?>) decoded.get("fields")).containsAtLeast("beam", 5, "tb1.mcs", 9);
    // TS 38.214, 5.1.2.2.2: 5000 = 106 * (48 - 1) + 18.
    assertThat((Map<?, ?>) decoded.get("meaning", FREQUENCY))
        .containsAtLeast("start", 18, "length", 48);
    Map<?, ?> fields = (Map<?, ?>) Run.of("decode --json" + OPTIONS, high, without).get("fields");
    assertThat(fields).containsAtLeast(FREQUENCY, 4999, "tb1.mcs", 9);
    assertThat(fields).doesNotContainKey("beam");
  }

  private static Run encode(String fields) {
    return Run.of("encode --json tb1.mcs=9 " + fields + OPTIONS, high);
  }
}
