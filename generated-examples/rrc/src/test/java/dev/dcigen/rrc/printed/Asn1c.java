package dev.dcigen.rrc.printed;

import dev.dcigen.rrc.printed.Value.Kind;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Prints as asn1c does, which shows an alternative's type in place of its name. A CHOICE that is
 * listed in neither table gets a type that tells nothing, so a mapper that reads it fails its test.
 */
final class Asn1c {
  /** The choices whose alternatives have types without a name. asn1c calls those after them. */
  private static final Set<String> ANONYMOUS =
      Set.of(
          "betaOffsets",
          "codebookType",
          "csi-RS-ResourceSetList",
          "dynamicDCI-0-2-r16",
          "four-one-r18",
          "groupBasedBeamReporting",
          "ltm-ReportConfigType-r18",
          "nrOfAntennaPorts",
          "prb-BundlingType",
          "prb-BundlingTypeDCI-1-2-r16",
          "reportConfigType",
          "reportQuantity",
          "reportSubConfigParams-r18",
          "resourcesForChannel",
          "resourcesForChannel2-r17",
          "schedulingCellInfo",
          "searchSpaceType",
          "searchSpaceType-r18",
          "srs-TPC-PDCCH-Group",
          "subType",
          "two-two-r18",
          "type2");

  /** The types of other alternatives, by their choice and name. */
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("message/mib", "MIB"),
          Map.entry("c1/rrcSetup", "RRCSetup"),
          Map.entry("c1/mbsBroadcastConfiguration-r17", "MBSBroadcastConfiguration-r17"),
          Map.entry("criticalExtensions/rrcSetup", "RRCSetup-IEs"),
          Map.entry("criticalExtensions/rrcReconfiguration", "RRCReconfiguration-IEs"),
          Map.entry(
              "criticalExtensions/mbsBroadcastConfiguration-r17",
              "MBSBroadcastConfiguration-r17-IEs"),
          Map.entry("betaOffsets/semiStatic", "BetaOffsets"),
          Map.entry("betaOffsetsDCI-0-2-r16/semiStaticDCI-0-2-r16", "BetaOffsets"),
          Map.entry("channelAccessMode-r16/semiStatic", "SemiStaticChannelAccessConfig-r16"),
          Map.entry("sdm-r18/setup", "SDM-Scheme-r18"),
          Map.entry("sfn-r18/setup", "SFN-Scheme-r18"),
          Map.entry("srs-TPC-PDCCH-Group/typeB", "SRS-TPC-PDCCH-Config"));

  private Asn1c() {}

  static String print(Value message) {
    return print(message, message.name(), "");
  }

  private static String print(Value value, String type, String indent) {
    return switch (value.kind()) {
      case SEQUENCE, LIST ->
          value.children().stream()
              .map(child -> line(child, value.kind() == Kind.LIST, indent + "    "))
              .collect(Collectors.joining("", type + " ::= {\n", indent + "}"));
      case CHOICE -> print(value.chosen(), typeOfAlternative(value), indent);
      case ENUMERATED -> "0 (" + value.text() + ")";
      case INTEGER, BOOLEAN -> value.text();
      case NULL -> "<present>";
      case BITS -> bits(value, indent);
    };
  }

  private static String line(Value value, boolean entry, String indent) {
    return indent + (entry ? "" : value.name() + ": ") + print(value, "Some-Type", indent) + "\n";
  }

  private static String typeOfAlternative(Value choice) {
    String name = choice.chosen().name();
    boolean anonymous = ANONYMOUS.contains(choice.name()) || name.startsWith("portIndex");
    return TYPES.getOrDefault(choice.name() + "/" + name, anonymous ? name : "Some-Type");
  }

  private static String bits(Value value, String indent) {
    String hex = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(value.octets());
    if (value.octets().length > 16) {
      hex = hex.replaceAll(".{1,48}", "\n" + indent + "    $0");
    }
    int unused = -value.text().length() & 7;
    return unused == 0 ? hex : hex + " (" + unused + (unused == 1 ? " bit" : " bits") + " unused)";
  }
}
