package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.FactTable;
import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;
import dev.dcigen.rrc.internal.map.Unmapped;
import dev.dcigen.runtime.Reason;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The parameters of Release 18 in a report, by where they stand in TS 38.331 V18.0.0 or V18.6.0.
 * Any other later one may change a width.
 */
final class ReportNames {
  /** Each row has parents, and their members that a mapper reads. */
  private static final Map<String, List<String>> MAPPED =
      FactTable.parse(
          """
          csi-ReportConfigToAddModList: groupBasedBeamReporting-v1800 reportQuantity-r18 codebookConfig-r18
              csi-ReportSubConfigToAddModList-r18
          reportQuantity-r18: delayDSetofLengthY-r18 phaseReporting-r18

          type2: typeII-CJT-r18 typeII-CJT-PortSelection-r18 typeII-Doppler-r18 typeII-DopplerPortSelection-r18
          typeII-CJT-r18: n1-n2-codebookSubsetRestrictionList-r18 paramCombination-CJT-r18 paramCombination-CJT-L-r18
          typeII-CJT-PortSelection-r18: paramCombination-CJT-PS-r18 paramCombination-CJT-PS-alpha-r18 valueOfN-CJT-r18
          typeII-Doppler-r18: n1-n2-codebookSubsetRestriction-r18 paramCombination-Doppler-r18
          typeII-DopplerPortSelection-r18: paramCombinationDoppler-PS-r18 valueOfN-Doppler-r18
          typeII-CJT-r18 typeII-CJT-PortSelection-r18: restrictedCMR-Selection-r18 valueOfO3-r18 codebookMode-r18
          typeII-Doppler-r18 typeII-DopplerPortSelection-r18: td-dd-config-r18
          typeII-CJT-r18 typeII-Doppler-r18: typeII-RI-Restriction-r18 numberOfPMI-SubbandsPerCQI-Subband-r18
          typeII-CJT-PortSelection-r18 typeII-DopplerPortSelection-r18:
              typeII-PortSelectionRI-Restriction-r18 numberOfPMI-SubbandsPerCQI-Subband-r18
          td-dd-config-r18: vectorLengthDD-r18 tdCQI-r18

          csi-ReportSubConfigToAddModList-r18: reportSubConfigId-r18 reportSubConfigParams-r18
          a1-parameters: codebookSubConfig-r18 non-PMI-PortIndication-r18
          csi-ReportSubConfigToAddModList-r18 a1-parameters: portSubsetIndicator-r18
          csi-ReportSubConfigToAddModList-r18 a2-parameters: nzp-CSI-RS-ResourceList-r18

          ltm-CSI-ReportConfigToAddModList-r18: ltm-CSI-ReportConfigId-r18 ltm-ResourcesForChannelMeasurement-r18
              ltm-ReportConfigType-r18 ltm-ReportContent-r18
          ltm-ReportContent-r18: nrOfReportedCells-r18 nrOfReportedRS-PerCell-r18
          ltm-CSI-ResourceConfigToAddModList-r18: ltm-CSI-ResourceConfigId-r18 ltm-CSI-SSB-ResourceSet-r18
          ltm-CSI-SSB-ResourceSet-r18: ltm-CSI-SSB-ResourceList-r18
          """);

  /** The same for members that change no width. */
  private static final Map<String, List<String>> WITHOUT_KEYS =
      FactTable.parse(
          """
          csi-ReportConfigToAddModList: csi-ReportSubConfigToReleaseList-r18
          groupBasedBeamReporting-v1800: reportingMode-r18
          typeII-Doppler-r18 typeII-DopplerPortSelection-r18: predictionDelay-r18
          td-dd-config-r18: unitDurationDD-r18 aperiodicResourceOffset-r18
          csi-ReportSubConfigToAddModList-r18: powerOffset-r18
          ltm-ReportContent-r18: spCellInclusion-r18
          ltm-CSI-SSB-ResourceSet-r18: ltm-CandidateIdList-r18
          """);

  /** Choices whose alternative is read by its name, and holds nothing that changes a width. */
  private static final Set<String> READ_BY_NAME =
      Set.of(
          "n1-n2-codebookSubsetRestriction-r18",
          "n1-n2-codebookSubsetRestrictionList-r18",
          "ltm-ReportConfigType-r18");

  private ReportNames() {}

  /** Refuses what is unknown in an entry of this list. */
  static void check(Node entry, String list) {
    for (Node member : entry.children()) {
      String name = member.name();
      if (Unmapped.isLater(name) && !isKnown(list, name)) {
        throw member.refusal(
            Reason.UNSUPPORTED, name + " may change the report's fields, and is not mapped.");
      }
      if (!READ_BY_NAME.contains(name)) {
        check(member, name.equals(Node.ITEM) ? list : name);
      }
    }
  }

  private static boolean isKnown(String parent, String member) {
    return MAPPED.getOrDefault(parent, List.of()).contains(member)
        || WITHOUT_KEYS.getOrDefault(parent, List.of()).contains(member);
  }

  /** Warns of what is too new in a resource set or a trigger state, which other reports share. */
  static void warnOfUnknown(Node shared, Keys keys) {
    for (Node member : shared.children()) {
      if (Unmapped.isAfterRelease18(member.name())) {
        keys.warn(
            member,
            member.name()
                + " is from after Release 18 and unknown here, so the report's fields may be wrong.");
      }
    }
  }
}
