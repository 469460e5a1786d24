package dev.dcigen.rrc.internal.read.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.dcigen.rrc.internal.state.Origin;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OriginLinesTest {
  private static Map<Origin.Id, Long> ids(String text) {
    OriginLines lines = new OriginLines();
    text.lines().forEach(lines::note);
    return lines.ofPacket().ids();
  }

  @Test
  void onlyTheLatestLogEntryCounts() {
    assertEquals(
        Map.of(Origin.Id.UE_INDEX, 1L, Origin.Id.C_RNTI, 0x4602L),
        ids(
            """
             [CU-UEMNG] [D] ue=7: with pci=1 and rnti=0x4607
             [RRC     ] [D] ue=1 c-rnti=0x4602: Containerized rrcSetup: [
            value DL-CCCH-Message ::=
            """));
  }

  @Test
  void aFrameForgetsTheOneBefore() {
    assertEquals(
        Map.of(Origin.Id.CU_UE_F1AP_ID, 3L, Origin.Id.DU_UE_F1AP_ID, 10L),
        ids(
            """
                    [RNTI: 0x4601 (17921)]
            Frame 2: 10 bytes on wire
                GNB-CU-UE-F1AP-ID: 3
                GNB-DU-UE-F1AP-ID: 10
                [RNTI Type: C-RNTI (3)]
            """));
    assertEquals(Map.of(Origin.Id.C_RNTI, 0x4601L), ids("    [RNTI: 0x4601 (17921)]"));
  }

  @Test
  void aPhoneNamesTheCell() {
    assertEquals(
        Map.of(Origin.Id.PCI, 7L, Origin.Id.ARFCN, 630000L),
        ids("Radio Bearer ID = 0, Physical Cell ID = 7\nFreq = 630000"));
  }

  @Test
  void aValueThatStandsForNoneIsLeftOut() {
    assertEquals(
        Map.of(), ids("    [RNTI: 0xffff (65535)]\nPhysical Cell ID = 65535\nFreq = 4294967295"));
  }

  @Test
  void aLogEntryHoldsForOneMessage() {
    OriginLines lines = new OriginLines();
    lines.note(" [DU-MNG  ] [I] SIB1 cell=2: ");
    assertEquals(Map.of(Origin.Id.CELL_INDEX, 2L), lines.take().ids());
    assertEquals(Origin.UNKNOWN, lines.take());
  }
}
