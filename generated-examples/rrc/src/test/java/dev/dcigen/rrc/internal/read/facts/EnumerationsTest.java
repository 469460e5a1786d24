package dev.dcigen.rrc.internal.read.facts;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

final class EnumerationsTest {
  @Test
  void aNameDependsOnTheParentWhereTheMemberHasSeveralMeanings() {
    assertThat(Enumerations.names(new Place("pdsch-Config", "rbg-Size")).get(0))
        .isEqualTo("config1");
    assertThat(Enumerations.names(new Place("pusch-Config", "rbg-Size")).get(0))
        .isEqualTo("config2");
    assertThat(Enumerations.names(new Place("a-Config-r19", "rbg-Size"))).isEmpty();
  }

  @Test
  void eachNameHasTheIndexThatWiresharkGivesIt() throws IOException {
    Set<String> theirs = wiresharksValues();
    Set<String> fields =
        theirs.stream().map(value -> value.split("\t", -1)[0]).collect(Collectors.toSet());
    Set<String> compared = new HashSet<>();
    Enumerations.all()
        .forEach(
            (place, names) -> {
              String field = "nr-rrc." + place.substring(place.indexOf('/') + 1).replace('-', '_');
              // The list has no BOOLEAN, and has a list's entries under another name.
              if (fields.contains(field) && !theirs.contains(field + "\t1\tsetup")) {
                compared.add(place);
                assertHas(theirs, field, names);
              }
            });
    // Wireshark 4.0 predates Release 18.
    long earlier =
        Enumerations.all().keySet().stream().filter(place -> !place.endsWith("-r18")).count();
    assertThat((long) compared.size()).isGreaterThan(earlier * 3 / 4);
  }

  private static void assertHas(Set<String> theirs, String field, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      String value = field + "\t" + i + "\t" + names.get(i);
      assertWithMessage("tshark -G values has %s", value).that(theirs.contains(value)).isTrue();
    }
  }

  /** Each is a field, an index and a name, with tabs between them. */
  private static Set<String> wiresharksValues() throws IOException {
    Process tshark;
    try {
      tshark =
          new ProcessBuilder("tshark", "-G", "values")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      return abort("tshark is not installed, so the indices are not compared with its own.");
    }
    try (BufferedReader output = tshark.inputReader(UTF_8)) {
      return output
          .lines()
          .filter(line -> line.startsWith("V\tnr-rrc."))
          .map(line -> line.substring(2))
          .collect(Collectors.toSet());
    }
  }
}
