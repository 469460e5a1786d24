package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.dcigen.nr.csi.Reports.LI_PMI;
import static dev.dcigen.nr.csi.Reports.PMI;
import static dev.dcigen.nr.csi.Reports.report;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Slot;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsiRoundTripTest {
  private static final List<String> ARRAYS =
      List.of(
          "2,1", "2,2", "4,1", "3,2", "6,1", "4,2", "8,1", "4,3", "6,2", "12,1", "4,4", "8,2",
          "16,1");
  private static final List<String> PANELS =
      List.of("2,1,2", "4,1,2", "2,1,4", "2,2,2", "8,1,2", "4,1,4", "4,2,2", "2,2,4");

  private final Random random = new Random(38212);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "typeI-SinglePanel",
        "typeI-MultiPanel",
        "typeII",
        "typeII-PortSelection",
        "typeII-r16",
        "typeII-PortSelection-r16"
      })
  void anyPayloadComesBackFromItsFieldsWithAnyOmission(String codebook) {
    for (int configs = 0; configs < 15; configs++) {
      CsiReport report = report(keys(codebook));
      for (int payloads = 0; payloads < 10; payloads++) {
        Message part1 = part1(report);
        CsiMessage whole = report.decode(part1, randomBits(report.part2Size(part1)));
        check(whole);
        CsiMessage shorter = whole.omitting(1 + random.nextInt(3));
        assertThat(whole.part2Fields().toString()).startsWith(shorter.part2Fields().toString());
        check(shorter);
      }
    }
  }

  @Test
  void anyBeamReportComesBackFromItsFields() {
    for (int k = 0; k < 100; k++) {
      CsiReport report =
          report(
              "reportQuantity="
                  + pick("cri", "ssb-Index")
                  + pick("-RSRP", "-SINR")
                  + pick("", "-Index")
                  + " resources="
                  + between(4, 64)
                  + " reportedResources="
                  + between(1, 4));
      check(report.decode(randomBits(report.part1Size()), BitString.EMPTY));
    }
  }

  private static void check(CsiMessage message) {
    CsiReport report = message.report();
    CsiMessage encoded = report.encode(message.fields());
    assertWithMessage("%s", report).that(encoded).isEqualTo(message);
    assertThat(report.decode(encoded.part1Bits(), encoded.part2Bits())).isEqualTo(message);
    // Random bits are seldom meaningful, but must be read without a failure.
    assertThat(CsiInterpretation.of(message).rank().orElse(1))
        .isIn(report.config().reportsBeams() ? List.of(1) : report.config().allowedRanks());
  }

  private String keys(String codebook) {
    boolean multi = codebook.endsWith("MultiPanel");
    boolean typeI = codebook.startsWith("typeI-");
    boolean enhanced = codebook.endsWith("r16");
    List<String> shapes = multi ? PANELS : ARRAYS;
    String[] shape = shapes.get(random.nextInt(shapes.size())).split(",", -1);
    int panels = multi ? Integer.parseInt(shape[2]) : 1;
    int ports = 2 * panels * Integer.parseInt(shape[0]) * Integer.parseInt(shape[1]);
    int combination =
        between(1, ports == 4 ? 2 : ports == 32 && !codebook.contains("Port") ? 8 : 6);
    int highest = Math.min(ports, enhanced ? (combination > 6 ? 2 : 4) : multi ? 4 : typeI ? 8 : 2);
    int ranks = between(1, (1 << highest) - 1) | (enhanced ? 1 : 0);
    return String.join(
        " ",
        enhanced ? PMI : pick(PMI, LI_PMI),
        "codebookType=" + codebook,
        "channel=" + (typeI ? pick("pucch", "pusch") : "pusch"),
        "resources=" + (typeI ? between(1, 8) : 1),
        "ports="
            + ports
            + " n1="
            + shape[0]
            + " n2="
            + shape[1]
            + (multi ? " panels=" + panels : ""),
        "codebookMode=" + (panels == 4 ? 1 : between(1, 2)),
        "allowedRanks="
            + IntStream.rangeClosed(1, 8)
                .filter(rank -> (ranks >> (rank - 1) & 1) == 1)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(",")),
        "subbands=" + between(2, 19),
        "subbandPmi=" + random.nextBoolean(),
        "subbandCqi=" + random.nextBoolean(),
        "cqiBitsPerSubband=" + pick("2", "4"),
        "beams=" + (ports == 4 ? 2 : between(2, 4)),
        "phaseAlphabetSize=" + pick("4", "8"),
        "subbandAmplitude=" + random.nextBoolean(),
        "portSelectionSamplingSize=" + between(1, 2),
        "paramCombination=" + combination,
        "pmiSubbandsPerCqiSubband=" + (combination > 6 ? 1 : between(1, 2)),
        "narrowEdgeSubbands=" + between(0, 2));
  }

  /** Random bits, with the fields that decide part 2 set to one of the allowed cases. */
  private Message part1(CsiReport report) {
    List<Map<String, Long>> cases =
        report.part1Codec().layouts().stream().flatMap(layout -> layout.cases().stream()).toList();
    Map<String, Long> chosen = cases.get(random.nextInt(cases.size()));
    StringBuilder bits = new StringBuilder(randomBits(report.part1Size()).toString());
    for (Slot slot : report.part1Codec().layouts().get(0).slots()) {
      if (chosen.containsKey(slot.name())) {
        bits.replace(
            slot.offset(),
            slot.offset() + slot.width(),
            BitString.of(chosen.get(slot.name()), slot.width()).toString());
      }
    }
    return report.decodePart1(BitString.parse(bits));
  }

  private BitString randomBits(int length) {
    return BitString.parse(
        random.ints(length, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining()));
  }

  private int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  private String pick(String one, String other) {
    return random.nextBoolean() ? one : other;
  }
}
