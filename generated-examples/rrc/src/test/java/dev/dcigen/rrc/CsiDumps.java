package dev.dcigen.rrc;

import dev.dcigen.rrc.printed.Form;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A cell with CSI report 7, for the rows of the {@code csi-} files. Its sets 0 to 2 have one, two
 * and four resources of 8 ports, and its sets of SS/PBCH blocks have three and five.
 */
final class CsiDumps {
  static final String AND = " & ";

  private static final String LISTS =
      """
      csi-MeasConfig setup : {
        nzp-CSI-RS-ResourceToAddModList {
          { nzp-CSI-RS-ResourceId 0, resourceMapping { nrofPorts $ports } }, { nzp-CSI-RS-ResourceId 1, resourceMapping { nrofPorts $ports } },
          { nzp-CSI-RS-ResourceId 2, resourceMapping { nrofPorts $ports } }, { nzp-CSI-RS-ResourceId 3, resourceMapping { nrofPorts $ports } } },
        nzp-CSI-RS-ResourceSetToAddModList { { nzp-CSI-ResourceSetId 0, nzp-CSI-RS-Resources { 0 } },
          { nzp-CSI-ResourceSetId 1, nzp-CSI-RS-Resources { 0, 1 } },
          { nzp-CSI-ResourceSetId 2, nzp-CSI-RS-Resources { 0, 1, 2, 3 } $,set } },
        csi-SSB-ResourceSetToAddModList { { csi-SSB-ResourceSetId 0, csi-SSB-ResourceList { 0, 1, 2 } },
          { csi-SSB-ResourceSetId 1, csi-SSB-ResourceList { 3, 4, 5, 6, 7 } } },
        csi-ResourceConfigToAddModList { { csi-ResourceConfigId 1, csi-RS-ResourceSetList nzp-CSI-RS-SSB : {
          nzp-CSI-RS-ResourceSetList { $sets }, csi-SSB-ResourceSetList { 0 } }, bwp-Id 0, resourceType $resources $,setting } },
        csi-ReportConfigToAddModList { @report $,report } } $,lists }
      """;

  /** What rows write as {@code @name}. */
  private static final Map<String, String> PIECES =
      Map.ofEntries(
          Map.entry(
              "report",
              """
              { reportConfigId 7, resourcesForChannelMeasurement 1, reportConfigType $type : { }, reportQuantity $quantity : NULL,
                reportFreqConfiguration { cqi-FormatIndicator subbandCQI $,frequency, csi-ReportingBand subbands7 : '1111111'B },
                groupBasedBeamReporting disabled : { }, subbandSize value2
              """),
          Map.entry("groups", "groupBasedBeamReporting-v1710 { nrofReportedGroups-r17 n2 }"),
          Map.entry("pairing", "cmrGroupingAndPairing-r17 { nrofResourcesGroup1-r17"),
          Map.entry(
              "pair1",
              "pair1OfNZP-CSI-RS-r17 { nzp-CSI-RS-ResourceId1-r17 1, nzp-CSI-RS-ResourceId2-r17 1 }"),
          Map.entry("type1", "codebookConfig-r17 { codebookType type1 :"),
          Map.entry(
              "group1",
              "typeI-SinglePanel-Group1-r17 { nrOfAntennaPorts moreThanTwo : { n1-n2 four-one-TypeI-SinglePanel-Restriction1-r17 : 'FFFF'H } }"),
          Map.entry(
              "group2",
              "typeI-SinglePanel-Group2-r17 { nrOfAntennaPorts moreThanTwo : { n1-n2 four-one-TypeI-SinglePanel-Restriction2-r17 : 'FFFF'H } }"),
          Map.entry("mode", "codebookConfig-v1730 { codebookType type1 : { codebookMode 2 } }"),
          Map.entry("r18", "codebookConfig-r18 { codebookType type2 :"),
          Map.entry("eightPorts", singlePanel("four-one", "'FFFF'H", "'00100011'B", 2)),
          Map.entry("fourPorts", singlePanel("two-one", "'FF'H", "'11110110'B", 1)),
          Map.entry("subs", "csi-ReportSubConfigToAddModList-r18"),
          Map.entry("a1", "reportSubConfigParams-r18 a1-parameters :"),
          Map.entry("a2", "reportSubConfigParams-r18 a2-parameters :"),
          Map.entry(
              "threeSubs",
              """
              codebookConfig @eightPorts, @subs {
                { reportSubConfigId-r18 5, @a1 { portSubsetIndicator-r18 p8 : '10001000'B } },
                { reportSubConfigId-r18 0, powerOffset-r18 3 },
                { reportSubConfigId-r18 2, @a1 { codebookSubConfig-r18 @fourPorts, portSubsetIndicator-r18 p8 : '11001100'B } } }
              """),
          Map.entry("states", "aperiodicTriggerStateList setup :"),
          Map.entry(
              "info", "associatedReportConfigInfoList { { reportConfigId 7, resourcesForChannel"),
          Map.entry(
              "ltmReport",
              """
              ltm-CSI-ReportConfigToAddModList-r18 { { ltm-CSI-ReportConfigId-r18 7, ltm-ResourcesForChannelMeasurement-r18 1,
                ltm-ReportConfigType-r18 $ltmtype : { },
                ltm-ReportContent-r18 { nrOfReportedCells-r18 n2, nrOfReportedRS-PerCell-r18 n3, spCellInclusion-r18 true } } }
              """),
          Map.entry(
              "ltmBlocks",
              """
              ltm-CSI-ResourceConfigToAddModList-r18 { { ltm-CSI-ResourceConfigId-r18 1, ltm-CSI-SSB-ResourceSet-r18 {
                ltm-CSI-SSB-ResourceList-r18 { 0, 1, 2, 0, 1, 2 }, ltm-CandidateIdList-r18 { 1, 1, 1, 2, 2, 2 } } } }
              """));

  private static final String LTM_CONFIG =
      "value RRCReconfiguration ::= { rrc-TransactionIdentifier 0, criticalExtensions rrcReconfiguration : { "
          + "nonCriticalExtension { ".repeat(6)
          + "ltm-Config-r18 %s"
          + " }".repeat(8);

  private final Map<String, String> slots =
      new HashMap<>(
          Map.of(
              "ports",
              "p8",
              "sets",
              "0",
              "resources",
              "periodic",
              "type",
              "aperiodic",
              "ltmtype",
              "aperiodic-r18",
              "quantity",
              "cri-RI-PMI-CQI"));
  private final Map<String, Object> overrides = new HashMap<>();
  private final StringBuilder later = new StringBuilder();

  /**
   * Each change is {@code slot: text}. Beside the slots of the template there are {@code later} and
   * {@code ltm} for further messages, and the user's {@code state}, {@code subConfigs}, {@code key}
   * and {@code ltmReport}.
   */
  CsiDumps(String changes) {
    for (String change : changes.split(AND, -1)) {
      String[] slot = change.split(": ", 2);
      switch (slot[0]) {
        case "later" -> later.append(Dumps.change("csi-MeasConfig setup : { " + slot[1] + " }"));
        case "ltm" -> later.append(LTM_CONFIG.formatted(slot[1]));
        case "key" ->
            overrides.put(slot[1].split(" ", 2)[0], Integer.valueOf(slot[1].split(" ", 2)[1]));
        default -> slots.put(slot[0], slot[1]);
      }
    }
  }

  private static String singlePanel(String array, String beams, String ranks, int mode) {
    return """
        { codebookType type1 : { subType typeI-SinglePanel : {
          nrOfAntennaPorts moreThanTwo : { n1-n2 %s-TypeI-SinglePanel-Restriction : %s },
          typeI-SinglePanel-ri-Restriction %s }, codebookMode %d } }
        """
        .formatted(array, beams, ranks, mode);
  }

  /** The messages in value notation. */
  String text() {
    return fill(expand(Dumps.sib1() + Dumps.change(LISTS) + later));
  }

  private static String expand(String text) {
    return Pattern.compile("@(\\w+)")
        .matcher(text)
        .replaceAll(piece -> Matcher.quoteReplacement(expand(PIECES.get(piece.group(1)))));
  }

  private String fill(String text) {
    return Pattern.compile("\\$(,?)([a-z]+)")
        .matcher(text)
        .replaceAll(
            slot ->
                slots.containsKey(slot.group(2))
                    ? slot.group(1) + fill(expand(slots.get(slot.group(2))))
                    : "");
  }

  RrcCsiReport report() {
    return report(text());
  }

  /** The same from another form, which may not show the quantity. */
  RrcCsiReport report(Form form) {
    RrcCsiReport report = report(form.print(text()));
    return form == Form.ASN1C && !slots.containsKey("ltmReport")
        ? report.overriding(Map.of("reportQuantity", report().keys().get("reportQuantity")))
        : report;
  }

  private RrcCsiReport report(String dump) {
    RrcConfiguration rrc = RrcDumps.create().add("dump", dump).read();
    String ltm = slots.get("ltmReport");
    RrcCsiReport report = ltm == null ? rrc.csi(7) : rrc.ltmCsi(Integer.parseInt(ltm));
    if (slots.containsKey("state")) {
      report = report.triggerState(Integer.parseInt(slots.get("state")));
    }
    if (slots.containsKey("subConfigs")) {
      report =
          report.subConfigs(
              Stream.of(slots.get("subConfigs").split(" ")).map(Integer::valueOf).toList());
    }
    return report.overriding(overrides);
  }
}
