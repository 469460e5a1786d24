package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.dcigen.rrc.Dumps.refusal;

import dev.dcigen.runtime.DciException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One cell group in each form, with the quirks of the tool that prints it. */
final class FormsTest {
  private static final String JSON =
      """
      2025-03-01T10:00:00.100000 [RRC     ] [D] bearer TX=[sn_size=12] {"id": 1, "id": 2}
      2025-03-01T10:00:00.200000 [RRC     ] [D] Containerized MasterCellGroup: {
        "cellGroupId": 0,
        "physicalCellGroupConfig": {
          "pdsch-HARQ-ACK-Codebook": "dynamic",
          "cs-RNTI": { },
          "pdsch-HARQ-ACK-CodebookList-r16": { [ "semiStatic", "semiStatic" ] }
        },
        "spCellConfig": { "spCellConfigDedicated": {
          "uplinkConfig": {
            "initialUplinkBWP": { "pucch-Config": {
              {
                "dl-DataToUL-ACK": [ 7, 8 ]
              }
            } },
            "pusch-ServingCellConfig": { "setup": { "maxMIMO-Layers": 2 } }
          },
          "crossCarrierSchedulingConfig": { "schedulingCellInfo": { "own": { "cif-Presence": true } } },
          "tag-Id": 0
        } }
      }
      2025-03-01T10:00:00.300000 [CU-CP   ] [I] ue=0: UE created
      """;

  private static final String XER =
      """
      \033[0m[NR_RRC]   a < b
      \033[0m<CellGroupConfig>
      mars  1 10:00:00     <cellGroupId>0</cellGroupId>
      mars  1 10:00:00     <physicalCellGroupConfig>
      mars  1 10:00:00         <pdsch-HARQ-ACK-Codebook><dynamic/></pdsch-HARQ-ACK-Codebook>
      mars  1 10:00:00         <ext4><cs-RNTI><release></release></cs-RNTI>
      [NR_MAC]   Frame.Slot 128.0 <-- another thread
      mars  1 10:00:00         <pdsch-HARQ-ACK-CodebookList-r16><setup><semiStatic/><semiStatic/></setup>
      mars  1 10:00:00         </pdsch-HARQ-ACK-CodebookList-r16></ext4>
      mars  1 10:00:00     </physicalCellGroupConfig>
      <spCellConfig><spCellConfigDedicated><uplinkConfig>
        <initialUplinkBWP><pucch-Config><setup><dl-DataToUL-ACK>
          <INTEGER>7</INTEGER>
          <INTEGER>
      mars  1 10:00:00       8
          </INTEGER>
        </dl-DataToUL-ACK></setup></pucch-Config></initialUplinkBWP>
        <pusch-ServingCellConfig><setup><ext1><maxMIMO-Layers>2</maxMIMO-Layers></ext1></setup>
        </pusch-ServingCellConfig></uplinkConfig>
        <crossCarrierSchedulingConfig><schedulingCellInfo><own><cif-Presence><true/></cif-Presence></own>
        </schedulingCellInfo></crossCarrierSchedulingConfig>
        <tag-Id>0</tag-Id>
      </spCellConfigDedicated></spCellConfig>
      </CellGroupConfig>
      <RadioBearerConfig></RadioBearerConfig>
      0881325c40
      """;

  private static final String NOTATION =
      """
      10:00:00.100\t[0xB821]\tDL_CCCH / RRC Setup {free text}
      value DL-CCCH-Message ::=
      {
        message c1 : rrcSetup :
          { rrc-TransactionIdentifier 0, criticalExtensions rrcSetup : { radioBearerConfig { },
            masterCellGroup CONTAINING
            {
              cellGroupId 0, -- a comment
              bap-Address-r16 '10000000 00'B,
              physicalCellGroupConfig { pdsch-HARQ-ACK-Codebook dynamic, cs-RNTI release : NULL,
                pdsch-HARQ-ACK-CodebookList-r16 setup : { semiStatic, semiStatic } },
              spCellConfig { spCellConfigDedicated {
                uplinkConfig { initialUplinkBWP { pucch-Config setup :
                  { dl-DataToUL-ACK { 7, 8 } } },
                  pusch-ServingCellConfig setup: { maxMIMO-Layers 2 } },
                crossCarrierSchedulingConfig { schedulingCellInfo own : { cif-Presence TRUE } },
                tag-Id 0 } } } } }
      }
      Slot = 1, it's free text
      """;

  private static final String WIRESHARK =
      """
      Frame 1: 40 bytes on wire (320 bits)
      NR Radio Resource Control (RRC) protocol
        DL-CCCH-Message
          message: c1 (0)
            c1: rrcSetup (1)
              rrcSetup
                radioBearerConfig
                masterCellGroup: 0c00b001…
                  CellGroupConfig
                    cellGroupId: 0
                    physicalCellGroupConfig
                      p-NR-FR1: 23 dBm
                      pdsch-HARQ-ACK-Codebook: dynamic (1)
                      cs-RNTI: release (0)
                        release: NULL
                      pdsch-HARQ-ACK-CodebookList-r16: setup (1)
                        setup: 2 items
                          Item 0
                            PDSCH-HARQ-ACK-CodebookList-r16 item: semiStatic (0)
                          Item 1
                            PDSCH-HARQ-ACK-CodebookList-r16 item: semiStatic (0)
                    spCellConfig
                      spCellConfigDedicated
                        uplinkConfig
                          initialUplinkBWP
                            pucch-Config: setup (1)
                              setup
                                dl-DataToUL-ACK: 2 items
                                  Item 0
                                    dl-DataToUL-ACK item: 3.5ms (7)
                                  Item 1
                                    dl-DataToUL-ACK item: 8 slots
                          pusch-ServingCellConfig: setup (1)
                            setup
                              maxMIMO-Layers: 2
                        crossCarrierSchedulingConfig
                          schedulingCellInfo: own (0)
                            own
                              .1.. .... cif-Presence: True
                        tag-Id: 0

      """;

  static Stream<String> forms() {
    return Stream.of(JSON, XER, NOTATION, WIRESHARK);
  }

  private static RrcDumps read(String dump) {
    return RrcDumps.withoutTshark().add("sib1", Dumps.sib1()).add("dump", dump);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void eachFormGivesTheSameCell(String dump) {
    assertThat(Dumps.keys(read(dump)))
        .containsAtLeast(
            "harqAckCodebook",
            "semiStatic",
            "highPriority.harqAckCodebook",
            "semiStatic",
            "crossCarrierScheduling",
            true,
            "downlink.dlDataToUlAck",
            List.of(7, 8),
            "uplink.maxMimoLayers",
            2);
    assertThat(read(dump).read().cellKeys()).isEqualTo(read(JSON).read().cellKeys());
    assertThat(read(dump).read().warnings()).isEmpty();
    assertThat(RrcDumps.isDump(dump)).isTrue();
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aKeyNamesTheLineThatItCameFrom(String dump) {
    Source source = read(dump).read().sources().get("uplink.maxMimoLayers");

    assertThat(source.file()).isEqualTo("dump");
    assertThat(source.parameter()).isEqualTo("maxMIMO-Layers");
    assertThat(dump.lines().toList().get(source.line() - 1)).contains("maxMIMO-Layers");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void theWayThatAFileWasSavedMakesNoDifference(String dump) {
    Map<String, Object> expected = read(dump).read().cellKeys();
    for (String saved :
        List.of(
            dump.replace("\n", "\r\n"),
            dump.replace("\n", "\n\n"),
            dump.replace("  ", "\t"),
            dump.replace(' ', (char) 0xa0),
            dump.replace("\n", "  \033[0m\n\033[1;32m"),
            dump.replaceAll("(?m)^(?=[ {}<])", "Mar 01 10:00:00 host gnb[17]: "))) {
      assertWithMessage(saved).that(read(saved).read().cellKeys()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aDumpThatIsCutAnywhereBeforeItsLastMemberIsRefusedOrWarnedOf(String dump) {
    for (int end = 0; end < dump.indexOf("tag-Id"); end++) {
      String cut = dump.substring(0, end);
      List<String> complaints;
      try {
        complaints = read(cut).read().warnings();
      } catch (DciException e) {
        complaints = List.of(e.getMessage());
      }
      assertWithMessage(cut)
          .that(String.join("", complaints))
          .containsMatch("cut off|is empty|raw UPER|left as hex");
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aMessageWithoutItsStartIsRefusedThoughAnotherIsWhole(String dump) {
    String tail =
        dump.substring(dump.indexOf("spCellConfig")).replace("tag-Id 0 }", "\ntag-Id 0\n}");

    assertThat(refusal(() -> read(Dumps.sib1() + tail))).contains("start is cut off");
  }

  @Test
  void wiresharksTextThatEndsWithoutItsEmptyLineIsWarnedOf() {
    assertThat(read(WIRESHARK.stripTrailing()).read().warnings().get(0)).contains("cut off");
  }

  @Test
  void aListWithFewerItemsThanWiresharkCountedIsRefused() {
    assertThat(refusal(() -> read(WIRESHARK.replace("ACK: 2 items", "ACK: 3 items"))))
        .contains("dl-DataToUL-ACK has 2 of its 3 items");
  }

  @Test
  void anEnumeratedSetupHasNoChildButASetupReleaseMust() {
    String withFlag =
        WIRESHARK.replace(
            "        radioBearerConfig\n",
            "        radioBearerConfig\n            aFlag: setup (0)\n");

    assertThat(read(withFlag).read().cellKeys()).isEqualTo(read(JSON).read().cellKeys());
    assertThat(refusal(() -> read(withFlag.replace("setup (0)", "setup (1)"))))
        .contains("aFlag lacks its setup");
  }

  @Test
  void aMalformedPacketIsRefused() {
    assertThat(refusal(() -> read(WIRESHARK + "[Malformed Packet: NR RRC]\n")))
        .contains("could not decode");
  }

  @Test
  void severalMessagesOfDifferentFormsMayShareAFile() {
    RrcDumps dumps = RrcDumps.create().add("log", Dumps.mib(10) + Dumps.sib1() + XER);

    assertThat(Dumps.keys(dumps))
        .containsAtLeast("dmrsTypeAPosition", 3, "coreset0Size", 48, "uplink.maxMimoLayers", 2);
  }

  @Test
  void aFaultyMessageThatConfiguresNoCellIsPassedOver() {
    String other = "value UL-DCCH-Message ::= { message c1 : measurementReport : { a = b } }\n";

    assertThat(Dumps.keys(read(other + NOTATION))).containsEntry("uplink.maxMimoLayers", 2);
  }

  @Test
  void jsonMayHaveATrailingCommaAndWholeNumbersWithAPoint() {
    assertThat(Dumps.keys(read(JSON.replace("[ 7, 8 ]", "[ 7.0, 8, ]"))))
        .containsEntry("downlink.dlDataToUlAck", List.of(7, 8));
    assertThat(refusal(() -> Dumps.keys(read(JSON.replace("[ 7, 8 ]", "[ 7.5 ]")))))
        .contains("must be an integer");
  }

  @Test
  void aDuplicateJsonKeyIsRefused() {
    assertThat(refusal(() -> read(JSON.replace("\"tag-Id\": 0", "\"tag-Id\": 0, \"tag-Id\": 1"))))
        .isEqualTo("dump:19: duplicate JSON key 'tag-Id'.");
  }

  @Test
  void xmlEntitiesAreNotResolved() {
    String dump = "<!DOCTYPE CellGroupConfig [<!ENTITY n \"2\">]>\n" + XER.replace(">2<", ">&n;<");

    assertThat(refusal(() -> read(dump))).contains("entities and DTDs are not resolved");
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    for (String deep :
        List.of(
            "{\"cellGroupId\": " + "[".repeat(300) + "]".repeat(300) + "}",
            "{\"cellGroupId\": " + "{\"a\":".repeat(100_000),
            "<MIB>" + "<a>".repeat(100_000) + "</MIB>",
            "{ message c1 : " + "a : ".repeat(100_000),
            "MIB\n"
                + IntStream.range(1, 300)
                    .mapToObj(i -> " ".repeat(i) + "a\n")
                    .collect(Collectors.joining()))) {
      assertThat(refusal(() -> read(deep)))
          .matches("dump:\\d+: values are nested deeper than the limit of 200\\.");
    }
  }

  @Test
  void aConfigurationFileIsNotADump() {
    assertThat(RrcDumps.isDump("\n {\n\"coreset0Size\": 48, \"downlink\": {}}")).isFalse();
    assertThat(RrcDumps.isDump("{\"reportQuantity\": \"cri-RSRP\"}")).isFalse();
    assertThat(RrcDumps.isDump("{\"misspelt\": ")).isFalse();
    assertThat(RrcDumps.isDump("{\"cellGroupId\": 0}")).isTrue();
    assertThat(RrcDumps.isDump("{\n  cellGroupId 0 }")).isTrue();
  }
}
