package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.DownlinkConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.ScheduledCellKeys;
import dev.dcigen.nr.config.SpectrumKeys;
import dev.dcigen.nr.config.UplinkConfig;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.ConfigKey;
import dev.dcigen.runtime.ConfigSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A key that no dump can set would keep its default without a word. */
final class KeyCoverageTest {
  private static final String ADVICE =
      "Keys that no dump sets. Map a new one and add its parameter to the dumps here, or list it";

  @Test
  void everyKeyOfACellIsMappedOrIsOneThatRrcCannotTell() throws IOException {
    ConfigSchema<?> schema = ImmutableCellConfig.schema();
    Set<String> unset = keysOf(schema);
    for (RrcDumps dumps :
        List.of(
            RichDumps.connected(1),
            RichDumps.connected(2),
            ServingCellTest.downlinkOnly(),
            RrcDumps.create().add("sib1", RichDumps.SIB1_FR2))) {
      strikeOut(unset, schema, ImmutableCellConfig.schema().toMap(dumps.read().cell()));
    }
    for (String log : release18()) {
      strikeOut(
          unset,
          schema,
          ImmutableCellConfig.schema().toMap(RrcDumps.create().add("log", log).read().cell()));
    }
    assertWithMessage(ADVICE)
        .that(unset)
        .containsExactly(
            // The user's choice
            "CellConfig.sizeAlignmentProposal",
            // Of one DCI or one transmission
            "CellConfig.pdcch",
            "PdcchContext.rnti",
            "PdcchContext.searchSpace",
            "PdcchContext.fallbackReduced",
            "PdcchContext.commonSize",
            "PdcchContext.coreset",
            "PdcchContext.coresetPool",
            "PdcchContext.onSchedulingSCell",
            "ConfiguredGrantConfig.harqAckBits",
            "SidelinkConfig.cotSharing",
            // Decided in the MAC layer
            "DownlinkConfig.twoTciStates",
            "UplinkConfig.msg3Repetition",
            "CellConfig.msg4HarqAckRepetitions",
            // In a message of LTE, so a dump that monitors 3_1 is refused
            "CellConfig.format3_1",
            "Format3_1Config.subchannels",
            "Format3_1Config.slIndexAbsent");
  }

  @Test
  void everyKeyOfACsiReportIsMappedOrIsOneThatRrcCannotTell() throws IOException {
    String subbands =
        """
        reportQuantity cri-RI-PMI-CQI : NULL, subbandSize value1, cqi-BitsPerSubband-r17 bits4, reportFreqConfiguration {
          cqi-FormatIndicator subbandCQI, pmi-FormatIndicator subbandPMI, csi-ReportingBand subbands3 : '111'B },
        """;
    Map<String, String> setOfReport =
        Map.of(
            "reportQuantity cri-RSRP : NULL, groupBasedBeamReporting enabled : NULL",
            "5",
            subbands
                + """
                codebookConfig { codebookType type1 : { codebookMode 1, subType typeI-MultiPanel : {
                  ng-n1-n2 two-two-one-TypeI-MultiPanel-Restriction : 'FF'H, ri-Restriction '0011'B } } }
                """,
            "4",
            subbands
                + """
                codebookConfig { codebookType type2 : { phaseAlphabetSize n4, subbandAmplitude TRUE, numberOfBeams two,
                  subType typeII-PortSelection : { portSelectionSamplingSize n1, typeII-PortSelectionRI-Restriction '11'B } } }
                """,
            "4",
            subbands
                + """
                codebookConfig-r16 { codebookType type2 : { numberOfPMI-SubbandsPerCQI-Subband-r16 2, paramCombination-r16 1,
                  subType typeII-r16 : { n1-n2-codebookSubsetRestriction-r16 four-one : 'FFFFFFFF'H, typeII-RI-Restriction-r16 '0011'B } } }
                """,
            "4");
    Set<String> unset = keysOf(ImmutableCsiConfig.schema());
    setOfReport.forEach(
        (report, set) -> {
          RrcDumps dumps =
              CsiReportsTest.dumps("reportConfigType aperiodic : { }, " + report, set, "");
          strikeOut(
              unset,
              ImmutableCsiConfig.schema(),
              ImmutableCsiConfig.schema()
                  .toMap(dumps.add("sib1", Dumps.sib1()).read().csiReport(7)));
        });
    for (String changes : changes("csi-keys.csv")) {
      strikeOut(unset, ImmutableCsiConfig.schema(), new CsiDumps(changes).report().keys());
    }
    // What is omitted depends on the room in one PUSCH.
    assertWithMessage(ADVICE)
        .that(unset)
        .containsExactly("CsiConfig.omittedLevels", "CsiConfig.omittedSubReports");
  }

  /** Keys go by their type, as one mapper serves each group of that type. */
  private static String name(ConfigSchema<?> schema, ConfigKey key) {
    // A cell of 0_3 or 1_3 has the mappers of its link and of a cell as a whole.
    boolean scheduled = ScheduledCellKeys.class.isAssignableFrom(schema.type());
    Class<?> owner =
        Stream.<Class<?>>of(UplinkConfig.class, DownlinkConfig.class, SpectrumKeys.class)
            .filter(type -> scheduled && type.isAssignableFrom(schema.type()))
            .filter(
                type ->
                    Stream.of(type.getMethods())
                        .anyMatch(method -> method.getName().equals(key.name())))
            .findFirst()
            .orElse(schema.type());
    return (owner == SpectrumKeys.class ? CellConfig.class : owner).getSimpleName()
        + "."
        + key.name();
  }

  private static List<String> release18() throws IOException {
    Stream<String> rows = changes("release-18.csv").stream().map(ParametersTest::messages);
    return Stream.concat(rows, Stream.of(CellSetsTest.FULL, SidelinkRelease18Test.FULL)).toList();
  }

  private static List<String> changes(String file) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/parameters", file)).stream()
        .filter(row -> row.contains(" | "))
        .map(row -> row.substring(0, row.indexOf(" | ")))
        .toList();
  }

  private static Set<String> keysOf(ConfigSchema<?> schema) {
    Set<String> names = new TreeSet<>();
    for (ConfigKey key : schema.keys()) {
      names.add(name(schema, key));
      key.group().ifPresent(group -> names.addAll(keysOf(group)));
    }
    return names;
  }

  private static void strikeOut(Set<String> unset, ConfigSchema<?> schema, Object value) {
    if (value instanceof List<?> entries) {
      entries.forEach(entry -> strikeOut(unset, schema, entry));
    } else if (value instanceof Map<?, ?> given) {
      for (ConfigKey key : schema.keys()) {
        if (given.containsKey(key.name())) {
          unset.remove(name(schema, key));
          key.group().ifPresent(group -> strikeOut(unset, group, given.get(key.name())));
        }
      }
    }
  }
}
