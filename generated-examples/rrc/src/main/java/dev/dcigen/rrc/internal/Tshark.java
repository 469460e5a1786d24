package dev.dcigen.rrc.internal;

/** The commands that print an encoded message in a form that can be read. */
public final class Tshark {
  /** Wireshark's dissector for a CellGroupConfig. */
  public static final String CELL_GROUP = "nr-rrc.cellgroupconfig_msg";

  /** Wireshark's dissector for an RRCReconfiguration without a DL-DCCH-Message around it. */
  public static final String RECONFIGURATION = "nr-rrc.rrc_reconf_msg";

  private static final String INTRODUCTION =
      "This command prints it in a form that can be read:\n  ";

  private Tshark() {}

  /** For a capture file. */
  public static String forCapture(String file) {
    return INTRODUCTION + "tshark -V -r " + file;
  }

  /** For the bytes that a shell command writes. */
  public static String forMessage(String bytes, String dissector) {
    return INTRODUCTION
        + bytes
        + " | od -Ax -tx1 -v | text2pcap -q -P "
        + dissector
        + " - - | tshark -V -r -";
  }

  /** For bytes that do not say which message they are. */
  public static String forUnknownMessage(String bytes) {
    return forMessage(bytes, RECONFIGURATION)
        + "\nThat is for an RRCReconfiguration as NSA sends it. Otherwise give -P nr-rrc.dl.dcch"
        + " (RRCReconfiguration), nr-rrc.dl.ccch (RRCSetup), nr-rrc.bcch.dl.sch (SIB1),"
        + " nr-rrc.bcch.bch (MIB) or "
        + CELL_GROUP
        + ".";
  }

  /** A file name as one word of a shell command. */
  public static String quote(String file) {
    return file.matches("[\\w./][\\w./-]*") ? file : "'" + file.replace("'", "'\\''") + "'";
  }
}
