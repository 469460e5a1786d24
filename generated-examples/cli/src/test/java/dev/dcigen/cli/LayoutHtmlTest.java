package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutHtmlTest {
  private static final String SYSTEM_INFORMATION =
      "layout --html --format 1_0 --rnti SI --coreset0 48";

  @Test
  void drawsTheBitsOfTheConfiguration() {
    String page = Run.of(SYSTEM_INFORMATION).ok().replace("<wbr>", "");

    // 48 * 49 / 2 = 1176 allocations take 11 bits (7.3.1.2.1).
    assertThat(page).startsWith("<!DOCTYPE html>");
    assertThat(page)
        .contains("<td colspan=\"11\" class=\"field\">frequencyDomainAssignment<small>0-10<");
    assertThat(page).contains("<tr><th>32<td colspan=\"7\" class=\"reserved continued\">");
    assertThat(page).contains("coreset0Size = 48");
  }

  @Test
  void drawsEachVariant() {
    String page = Run.of("layout --html --format 1_0 --search-space common --coreset0 48").ok();

    assertThat(page).contains("<h2>Variant pdcchOrder");
    assertThat(page).contains("<h2>Variant assignment");
    assertThat(Pattern.compile("<figure>").matcher(page).results().count()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {" --json", " --batch -"})
  void refusesASecondKindOfOutput(String option) {
    assertThat(Run.of(SYSTEM_INFORMATION + option).wrongUsage()).contains("--html");
  }
}
