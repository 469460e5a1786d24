package dev.dcigen.rrc.internal.read.text;

import dev.dcigen.rrc.internal.state.Origin;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks the UE and the cell out of the lines that stand before a message. */
public final class OriginLines {
  private static final String NUMBER = "(0x\\p{XDigit}{1,8}|\\d{1,12})\\b";

  /** TS 38.321, Table 7.1-1. */
  private static final int LAST_C_RNTI = 0xFFF2;

  private static final int LAST_PCI = 1007;
  private static final int LAST_ARFCN = 3_279_165;

  /** No identity stands further into a line, and a message may fill the rest of it. */
  private static final int HEAD = 400;

  /** The start of a frame, of a PDU in a frame, or of a packet of QXDM's. */
  private static final Pattern PACKET =
      Pattern.compile(
          "\\s*+(?:Frame \\d++: |F1 Application Protocol|MAC-(?:NR|LTE) )|.*\\[?0xB\\p{XDigit}{3}[]\\s]");

  /** The layer and the level that start a log entry of srsRAN or OCUDU. */
  private static final Pattern LOG_ENTRY = Pattern.compile("\\[[\\w :-]{1,20}] \\[[DIWE]] ");

  private static final Pattern LOG_ID =
      Pattern.compile("(?<![\\w-])([a-z][a-z1_-]{1,15})=" + NUMBER);
  private static final Map<String, Origin.Id> LOG_IDS =
      Map.of(
          "c-rnti", Origin.Id.C_RNTI,
          "rnti", Origin.Id.C_RNTI,
          "ue", Origin.Id.UE_INDEX,
          "cu_ue_id", Origin.Id.CU_UE_F1AP_ID,
          "cu_ue", Origin.Id.CU_UE_F1AP_ID,
          "du_ue_id", Origin.Id.DU_UE_F1AP_ID,
          "du_ue", Origin.Id.DU_UE_F1AP_ID,
          "pci", Origin.Id.PCI,
          "cell", Origin.Id.CELL_INDEX);

  private static final Pattern FIELD =
      Pattern.compile("(?:^\\s*+\\[?|, ++)([A-Za-z][\\w -]{1,24}?)(?::| =) ++" + NUMBER);

  /** The labels of Wireshark and QXDM. */
  private static final Map<String, Origin.Id> FIELDS =
      Map.of(
          "RNTI", Origin.Id.C_RNTI,
          "C-RNTI", Origin.Id.C_RNTI,
          "UEId", Origin.Id.UE_INDEX,
          "UE", Origin.Id.UE_INDEX,
          "GNB-CU-UE-F1AP-ID", Origin.Id.CU_UE_F1AP_ID,
          "GNB-DU-UE-F1AP-ID", Origin.Id.DU_UE_F1AP_ID,
          "nRPCI", Origin.Id.PCI,
          "Physical Cell ID", Origin.Id.PCI,
          "Freq", Origin.Id.ARFCN,
          "Subscription ID", Origin.Id.SUBSCRIPTION);

  private Origin origin = Origin.UNKNOWN;

  /** Takes note of a line, or of the part of one, that belongs to no message. */
  public void note(String line) {
    String head = line.substring(0, Math.min(line.length(), HEAD));
    if (LOG_ENTRY.matcher(head).find()) {
      origin = Origin.UNKNOWN;
      collect(LOG_ID.matcher(head), LOG_IDS);
    } else if (PACKET.matcher(head).lookingAt()) {
      origin = Origin.UNKNOWN;
    } else {
      collect(FIELD.matcher(head), FIELDS);
    }
  }

  /** The origin of a message of Wireshark's, which holds for the rest of its packet too. */
  public Origin ofPacket() {
    return origin;
  }

  /** The origin of a message of a log, which says nothing about the next one. */
  public Origin take() {
    Origin taken = origin;
    origin = Origin.UNKNOWN;
    return taken;
  }

  private void collect(Matcher pairs, Map<String, Origin.Id> names) {
    while (pairs.find()) {
      Origin.Id id = names.get(pairs.group(1));
      if (id != null && !standsForNone(id, number(pairs.group(2)))) {
        origin = origin.with(id, number(pairs.group(2)));
      }
    }
  }

  /** A broadcast is shown with an RNTI of its own, and QXDM fills in all ones for no cell. */
  private static boolean standsForNone(Origin.Id id, long value) {
    return switch (id) {
      case C_RNTI -> value == 0 || value > LAST_C_RNTI;
      case PCI -> value > LAST_PCI;
      case ARFCN -> value == 0 || value > LAST_ARFCN;
      default -> false;
    };
  }

  private static long number(String text) {
    return text.startsWith("0x") ? Long.parseLong(text.substring(2), 16) : Long.parseLong(text);
  }
}
