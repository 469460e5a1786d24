package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.dcigen.nr.SampleCell.SCHEDULING;
import static dev.dcigen.nr.SampleCell.cell;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.meaning.PuschMeanings;
import dev.dcigen.nr.ratematching.CodeRate;
import dev.dcigen.nr.ratematching.LimitedBuffer;
import dev.dcigen.nr.ratematching.TransportBlockSize;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Every refusal has a cause that a program can test. */
class ReasonsTest {
  private static final Pattern REFUSAL =
      Pattern.compile("new (?:Dci|Config)Exception\\((?s:(.*?));\\R");

  /** A reason, or a missing key as the last argument. */
  private static final Pattern WITH_REASON =
      Pattern.compile(
          "Reason\\.(?!UNSPECIFIED)|\\.reason\\(\\)|(\",\\s+(\\w+|\"\\w+\")|: group)\\)$");

  private static Reason reason(Executable action) {
    return assertThrows(DciException.class, action).reason();
  }

  @Test
  void aCellSaysWhyItRefuses() {
    NrCell cell = cell("", SCHEDULING);
    assertThat(reason(() -> cell.formats().get("9_9", Rnti.C))).isEqualTo(Reason.UNKNOWN_NAME);
    assertThat(reason(() -> cell.formats().get("1_1", Rnti.SI))).isEqualTo(Reason.NOT_ALLOWED);
    assertThat(reason(() -> cell.decode(BitString.EMPTY, Rnti.C, SearchSpace.UE)))
        .isEqualTo(Reason.NO_FORMAT);
    assertThat(reason(() -> cell.codec(AcmeTimerCodec.table()))).isEqualTo(Reason.MISMATCH);
    assertThat(reason(cell::format1_2)).isEqualTo(Reason.MISSING_KEY);
    assertThat(assertThrows(DciException.class, () -> cell("pdcch.rnti=CS")).subject())
        .hasValue("pdcch.rnti");
  }

  @Test
  void meaningsAndRateMatchingSayWhyTheyRefuse() {
    PuschMeanings pusch = PuschMeanings.format0_1(cell("", SCHEDULING).config());
    assertThat(reason(() -> pusch.mcs().meaning(32))).isEqualTo(Reason.OUT_OF_RANGE);
    assertThat(reason(() -> CodeRate.per1024(1024))).isEqualTo(Reason.OUT_OF_RANGE);
    assertThat(reason(() -> LimitedBuffer.downlink().maxRank(1))).isEqualTo(Reason.NOT_ALLOWED);
    assertThat(reason(() -> TransportBlockSize.builder().bits())).isEqualTo(Reason.MISSING_KEY);
  }

  @Test
  void noRefusalInTheSourcesLacksAReason() throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    int refusals = 0;
    for (Path source : sources) {
      Matcher refusal = REFUSAL.matcher(Files.readString(source));
      for (; refusal.find(); refusals++) {
        assertWithMessage("%s", source).that(refusal.group(1)).containsMatch(WITH_REASON);
      }
    }
    assertThat(refusals).isGreaterThan(40);
  }
}
