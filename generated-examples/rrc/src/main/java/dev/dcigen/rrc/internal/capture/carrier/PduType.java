package dev.dcigen.rrc.internal.capture.carrier;

/** What some bytes encode, with Wireshark's dissector for it. */
public enum PduType {
  BCCH_BCH("BCCH-BCH-Message", "nr-rrc.bcch.bch"),
  BCCH_DL_SCH("BCCH-DL-SCH-Message", "nr-rrc.bcch.dl.sch"),
  /** Wireshark 4.0 has no dissector for a bare SIB1, so it is put into a BCCH-DL-SCH-Message. */
  SIB1("SIB1", "nr-rrc.bcch.dl.sch"),
  MCCH("MCCH-Message-r17", "nr-rrc.mcch"),
  DL_CCCH("DL-CCCH-Message", "nr-rrc.dl.ccch"),
  DL_DCCH("DL-DCCH-Message", "nr-rrc.dl.dcch"),
  UL_CCCH("UL-CCCH-Message", "nr-rrc.ul.ccch"),
  UL_CCCH1("UL-CCCH1-Message", "nr-rrc.ul.ccch1"),
  RECONFIGURATION("RRCReconfiguration", "nr-rrc.rrc_reconf_msg"),
  CELL_GROUP("CellGroupConfig", "nr-rrc.cellgroupconfig_msg"),
  LTE_DL_CCCH("LTE-DL-CCCH-Message", "lte-rrc.dl.ccch"),
  LTE_DL_DCCH("LTE-DL-DCCH-Message", "lte-rrc.dl.dcch"),
  F1AP("F1AP", "f1ap"),
  X2AP("X2AP", "x2ap"),
  /** A UDP datagram with LTE's MAC or with PDCP, whose dissection depends on the ones before it. */
  DATAGRAM("UDP", "udp");

  private final String label;
  private final String dissector;

  PduType(String label, String dissector) {
    this.label = label;
    this.dissector = dissector;
  }

  /** The name for users, which is that of the ASN.1 type where there is one. */
  public String label() {
    return label;
  }

  public String dissector() {
    return dissector;
  }

  /** Whether a cell repeats such messages for every UE. */
  public boolean isBroadcast() {
    return this == BCCH_BCH || this == BCCH_DL_SCH || this == SIB1 || this == MCCH;
  }

  /** Whether a UE sends it. Such a request tells which earlier connection goes on. */
  public boolean isUplink() {
    return this == UL_CCCH || this == UL_CCCH1;
  }

  /** Whether it is a protocol that has RRC messages inside, and is not one itself. */
  public boolean isEnvelope() {
    return this == F1AP || this == X2AP || this == DATAGRAM;
  }
}
