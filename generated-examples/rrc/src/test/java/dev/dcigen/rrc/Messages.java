package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;

import java.util.Collections;

/**
 * The messages of a connection in value notation. Two counts tell configurations apart: the rows of
 * the common time domain list for cells, and the feedback timings for UEs.
 */
final class Messages {
  static final String ROWS = "downlink.timeDomainAllocations";
  static final String TIMINGS = "downlink.dlDataToUlAckEntries";

  static final String RELEASE = message("rrcRelease", "");
  static final String REESTABLISHMENT = message("rrcReestablishment", "nextHopChainingCount 0");
  static final String RESUME = message("rrcResume", "");

  private Messages() {}

  static RrcDumps log(String... messages) {
    return RrcDumps.create().add("log", String.join("\n", messages));
  }

  static Object key(RrcDumps dumps, String key) {
    return Dumps.keys(dumps).get(key);
  }

  static String warnings(RrcDumps dumps) {
    return String.join("\n", dumps.read().warnings());
  }

  /** Asserts the two counts, and that nothing is warned of. */
  static void assertClean(RrcDumps dumps, int rows, int timings) {
    assertThat(Dumps.keys(dumps)).containsAtLeast(ROWS, rows, TIMINGS, timings);
    assertThat(dumps.read().warnings()).isEmpty();
  }

  /** A message under a log line of srsRAN's with these identities. */
  static String to(String ids, String message) {
    return "[RRC     ] [D] " + ids + ": Tx\n" + message;
  }

  static String message(String name, String members) {
    return "{ message c1 : %s : { criticalExtensions %s : { %s } } }"
        .formatted(name, name, members);
  }

  static String sib1(int cellIdentity, int rows) {
    return """
        { cellAccessRelatedInfo { plmn-IdentityInfoList { { cellIdentity '%09X'H } } },
          servingCellConfigCommon { %s } }"""
        .formatted(cellIdentity, common("{ freqBandIndicatorNR 78 }", rows, "searchSpaceSIB1 0"));
  }

  /** A SIB1 that also gives CORESET 0, so that it needs no MIB. */
  static String cell(int cellIdentity, int rows) {
    return sib1(cellIdentity, rows).replace("searchSpaceSIB1 0", "controlResourceSetZero 10");
  }

  static String common(int rows) {
    return common("78", rows, "controlResourceSetZero 10");
  }

  private static String common(String band, int rows, String pdcch) {
    String part = "genericParameters { locationAndBandwidth 28875, subcarrierSpacing kHz30 }";
    String carriers = "scs-SpecificCarrierList { { offsetToCarrier 0, subcarrierSpacing kHz30 } }";
    return """
        downlinkConfigCommon { frequencyInfoDL { frequencyBandList { %s }, %s },
          initialDownlinkBWP { %s, pdcch-ConfigCommon setup : { %s },
            pdsch-ConfigCommon setup : { pdsch-TimeDomainAllocationList { %s } } } },
        uplinkConfigCommon { frequencyInfoUL { %s }, initialUplinkBWP { %s } },
        ss-PBCH-BlockPower 0"""
        .formatted(
            band,
            carriers,
            part,
            pdcch,
            repeat("{ mappingType typeA, startSymbolAndLength 40 }", rows),
            carriers,
            part);
  }

  /** A whole cell group. */
  static String group(int timings) {
    return Dumps.cell().text().replace("{ 4, 5, 6 }", "{ " + repeat("4", timings) + " }");
  }

  static String setup(int timings) {
    return setup(group(timings));
  }

  static String setup(String group) {
    return message("rrcSetup", "radioBearerConfig { }, masterCellGroup " + group);
  }

  static String reconfiguration(String group) {
    return message("rrcReconfiguration", "nonCriticalExtension { masterCellGroup " + group + " }");
  }

  /** A cell group that changes the feedback timings alone. */
  static String timings(int count) {
    return Dumps.change(
        "uplinkConfig { initialUplinkBWP { pucch-Config setup : { dl-DataToUL-ACK { %s } } } }"
            .formatted(repeat("4", count)));
  }

  /** A cell group with a reconfigurationWithSync; {@code cell} may give the physCellId. */
  static String withSync(String group, String cell, int rows, int rnti) {
    String sync =
        "reconfigurationWithSync { spCellConfigCommon { %s dmrs-TypeA-Position pos3, %s }, newUE-Identity %d, t304 ms100 }"
            .formatted(cell, common(rows), rnti);
    return group.replace("spCellConfig {", "spCellConfig { " + sync + ",");
  }

  static String handover(int pci, int rows, int rnti) {
    return reconfiguration(
        withSync(
            Dumps.change("firstActiveDownlinkBWP-Id 0"), "physCellId " + pci + ",", rows, rnti));
  }

  static String suspend(int identity) {
    return message("rrcRelease", "suspendConfig { shortI-RNTI '%06X'H }".formatted(identity));
  }

  static String securityMode(String algorithm) {
    return message(
        "securityModeCommand",
        "securityConfigSMC { securityAlgorithmConfig { cipheringAlgorithm " + algorithm + " } }");
  }

  static String lte(String name, String members) {
    return "{ message c1 : %s : { criticalExtensions c1 : %s-r8 : { %s } } }"
        .formatted(name, name, members);
  }

  /** The RRCReconfiguration of NSA. */
  static String secondary(String group) {
    return "{ rrc-TransactionIdentifier 0, criticalExtensions rrcReconfiguration : { secondaryCellGroup %s } }"
        .formatted(group.replace("cellGroupId 0", "cellGroupId 1"));
  }

  /** The same inside LTE's message. */
  static String nsa(String group) {
    return lte(
        "rrcConnectionReconfiguration",
        "nr-Config-r15 setup : { endc-ReleaseAndAdd-r15 FALSE, nr-SecondaryCellGroupConfig-r15 %s }"
            .formatted(secondary(group)));
  }

  private static String repeat(String entry, int count) {
    return String.join(", ", Collections.nCopies(count, entry));
  }
}
