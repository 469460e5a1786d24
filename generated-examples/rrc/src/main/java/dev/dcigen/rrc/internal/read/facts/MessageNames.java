package dev.dcigen.rrc.internal.read.facts;

import java.util.Set;

/** The names by which a message is found in a log. */
public final class MessageNames {
  /** A regular expression for the types that a message is printed under. */
  public static final String TYPES =
      "(?:CellGroupConfig(?:Rrc)?|SIB1|MIB|SIB17-IEs-r17|SIB17bis-IEs-r18|SIB20-r17|SIB24-r18"
          + "|RRC(?:Setup|Reconfiguration|Resume|Reestablishment|Release)|SecurityModeCommand"
          + "|MCCH-Message-r17|MBSBroadcastConfiguration-r17"
          + "|(?:BCCH-BCH|BCCH-DL-SCH|DL-CCCH|DL-DCCH|UL-CCCH1?)-Message(?:Type)?)";

  private static final Set<String> MEMBERS =
      Set.of(
          "cellGroupId",
          "spCellConfig",
          "tag-Id",
          "ss-PBCH-BlockPower",
          "masterCellGroup",
          "secondaryCellGroup",
          "rrcSetup",
          "rrcReconfiguration",
          "rrcResume",
          "rrcReestablishment",
          "rrcRelease",
          "mobilityFromNRCommand",
          "securityConfigSMC",
          "rrcConnectionSetup-r8",
          "rrcConnectionRelease-r8",
          "rrcConnectionReestablishment-r8",
          "nr-Config-r15",
          "sl-ConfigDedicatedNR-r16",
          "mcch-Config-r17",
          "multicastMCCH-Config-r18",
          "mbsBroadcastConfiguration-r17",
          "mib",
          "systemFrameNumber",
          "systemInformationBlockType1",
          "cellSelectionInfo",
          "cellAccessRelatedInfo",
          "servingCellConfigCommon",
          "subCarrierSpacingCommon",
          "pdcch-ConfigSIB1",
          "trs-ResourceSetConfig-r17",
          "trs-ResourceSetConfig-r18",
          "nr-SecondaryCellGroupConfig-r15");

  private MessageNames() {}

  /** Whether a value with this member bears on a cell, so that a fault in it is to be refused. */
  public static boolean isMember(String name) {
    return MEMBERS.contains(name);
  }
}
