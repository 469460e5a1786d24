package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.nr.csi.internal.Kind;
import dev.dcigen.runtime.BitString;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CsiRoundTripTest {
  private static final List<String> OF_ONE_PART = List.of("beams", "groups", "ltm", "tdcp");
  private static final List<String> OF_TWO_PARTS =
      List.of(
          "typeI-SinglePanel",
          "typeI-MultiPanel",
          "pair",
          "mode1",
          "mode2",
          "subReports",
          "typeII",
          "typeII-PortSelection",
          "typeII-r16",
          "typeII-PortSelection-r16",
          "typeII-PortSelection-r17",
          "typeII-CJT-r18",
          "typeII-CJT-PortSelection-r18",
          "typeII-Doppler-r18",
          "typeII-Doppler-PortSelection-r18");
  // For a longer run, raise it with -Dcsi.draws.
  private static final int DRAWS = Integer.getInteger("csi.draws", 8);
  private static final Map<String, List<CsiReport>> REPORTS = new LinkedHashMap<>();

  private final RandomReports random = new RandomReports(38212);

  static Stream<String> kinds() {
    return Stream.concat(OF_ONE_PART.stream(), OF_TWO_PARTS.stream());
  }

  @BeforeAll
  static void drawReports() {
    for (String kind : kinds().toList()) {
      RandomReports draws = new RandomReports(kind.hashCode());
      REPORTS.put(kind, Stream.generate(() -> draws.report(kind)).limit(DRAWS).toList());
    }
  }

  private static List<CsiReport> allReports() {
    return REPORTS.values().stream().flatMap(List::stream).toList();
  }

  @Test
  void everyKindAndCodebookIsDrawn() {
    List<CsiConfig> configs = allReports().stream().map(CsiReport::config).toList();
    assertThat(configs.stream().map(Kind::of).distinct().toList())
        .containsExactlyElementsIn(Kind.values());
    assertThat(
            configs.stream()
                .filter(CsiConfig::reportsPmi)
                .map(CsiConfig::codebookType)
                .distinct()
                .toList())
        .containsExactlyElementsIn(CodebookType.values());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void anyPayloadComesBackFromItsFieldsWithEveryOmission(String kind) {
    Set<Omission> thatTookBits = new HashSet<>();
    for (CsiReport report : REPORTS.get(kind)) {
      for (int payloads = 0; payloads < 2; payloads++) {
        CsiMessage whole = random.message(report);
        check(whole);
        String longer = whole.part2Fields().toString();
        for (CsiReport omitting : report.omissions()) {
          CsiMessage shorter = whole.as(omitting);
          check(shorter);
          assertThat(longer).startsWith(shorter.part2Fields().toString());
          if (shorter.part2Fields().length() < longer.length()) {
            thatTookBits.add(Omission.of(omitting.config()));
          }
          longer = shorter.part2Fields().toString();
        }
        assertThat(longer).isEmpty();
      }
    }
    if (OF_ONE_PART.contains(kind)) {
      assertThat(thatTookBits).isEmpty();
    } else {
      assertThat(thatTookBits).containsAtLeast(new Omission(1, 0), Omission.SUBBANDS, Omission.ALL);
    }
    assertThat(thatTookBits.contains(new Omission(1, 1))).isEqualTo(kind.equals("subReports"));
  }

  private static void check(CsiMessage message) {
    CsiReport report = message.report();
    CsiMessage encoded = report.encode(message.fields());
    assertWithMessage("%s", report).that(encoded).isEqualTo(message);
    assertThat(report.decode(encoded.part1Bits(), encoded.part2Bits())).isEqualTo(message);
    // Random bits are seldom meaningful, but must be read without a failure.
    CsiInterpretation meaning = CsiInterpretation.of(message);
    assertWithMessage("%s of %s", message, report).that(meaning.toString()).isNotEmpty();
    if (!report.config().multiTrp()) {
      meaning.rank().ifPresent(rank -> assertThat(rank).isIn(report.config().allowedRanks()));
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aReportSharesItsChannelWithAnyOthers(String kind) {
    List<CsiReport> all = allReports();
    for (CsiReport report : REPORTS.get(kind).subList(0, DRAWS / 2)) {
      boolean pucch = report.config().channel() == CsiChannel.PUCCH;
      List<CsiReport> others =
          all.stream()
              .filter(other -> !pucch || other.config().channel() == CsiChannel.PUCCH)
              .toList();
      List<CsiReport> reports = new ArrayList<>();
      for (int n = random.between(1, 3); n > 0; n--) {
        reports.add(others.get(random.between(0, others.size() - 1)));
      }
      reports.add(random.between(0, reports.size()), report);
      BitString harqAck = random.bits(pucch ? random.between(0, 5) : 0);
      CsiMultiplex channel = pucch ? CsiMultiplex.onPucch(reports) : CsiMultiplex.onPusch(reports);
      checkEveryOmission(
          channel.withHarqAck(harqAck.length()),
          harqAck,
          reports.stream().map(random::message).toList());
    }
  }

  /** Asks for one bit less each time, which finds every omission that takes any. */
  private static void checkEveryOmission(
      CsiMultiplex channel, BitString harqAck, List<CsiMessage> messages) {
    BitString part1 = channel.encode(harqAck, BitString.EMPTY, messages).part1Bits();
    String whole = inTableOrder(messages);
    int size = Integer.MAX_VALUE;
    while (size > 0) {
      int before = size;
      CsiMultiplex omitting = channel.omittingUntil(part1, bits -> bits < before);
      MultiplexedCsi sent = omitting.encode(harqAck, BitString.EMPTY, messages);
      size = sent.part2Bits().length();
      assertThat(size).isLessThan(before);
      assertThat(omitting.decode(part1, sent.part2Bits())).isEqualTo(sent);
      String fields = inTableOrder(sent.reports());
      assertThat(sent.part2Bits().toString()).startsWith(fields);
      assertThat(whole).startsWith(fields);
      // The padding of PUCCH can hide which omission gave 3 bits.
      if (size != 3) {
        assertThat(channel.omittingTo(part1, size).decode(part1, sent.part2Bits())).isEqualTo(sent);
      }
    }
  }

  /** Part 2 as TS 38.212 orders it in Tables 6.3.1.1.2-14 and 6.3.2.1.2-7. */
  private static String inTableOrder(List<CsiMessage> messages) {
    StringBuilder wideband = new StringBuilder();
    StringBuilder subband = new StringBuilder();
    for (CsiMessage message : messages) {
      String fields = message.part2Fields().toString();
      int head = fields.isEmpty() ? 0 : message.omitting(2).part2Fields().length();
      wideband.append(fields, 0, head);
      subband.append(fields.substring(head));
    }
    return wideband.append(subband).toString();
  }
}
