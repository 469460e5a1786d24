package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.ServingCell;
import dev.dcigen.rrc.internal.state.Snapshot;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;

/** One CSI-ReportConfig, in the cell group whose resources it refers to. */
record Report(Snapshot snapshot, Node config, ReportQuery query) {
  ReportType type() {
    return ReportType.of(config.require("reportConfigType"));
  }

  /** The parameter that says what is reported. A later one replaces the first. */
  Node quantityParameter() {
    Node tdcp = config.get("reportQuantity-r18");
    Node beams = config.get("reportQuantity-r17").or(config.get("reportQuantity-r16"));
    requireOne(tdcp, beams);
    return tdcp.or(beams).or(config.require("reportQuantity"));
  }

  /** The value of the key {@code reportQuantity}. */
  String quantity() {
    Node parameter = quantityParameter();
    Object given = query.overrides().get("reportQuantity");
    String word = given != null ? given.toString() : shown(parameter);
    if (word.isEmpty()) {
      throw new ConfigException(
          parameter.say(
              "srsRAN's JSON and asn1c's text do not show which reportQuantity this is. Set that key, to cri-RI-PMI-CQI for example."),
          "reportQuantity");
    }
    if (word.equals("none")) {
      undecoded().refuseAsHolding("the quantity if a report is sent, as reportQuantity is none");
      throw parameter.refusal(
          Reason.NOT_ALLOWED, "reportQuantity is none, so the UE sends no report.");
    }
    return word;
  }

  private static String shown(Node quantity) {
    if (quantity.name().equals("reportQuantity-r18")) {
      return "tdcp";
    }
    return quantity.possibleWords().size() == 1 ? quantity.word().replaceFirst("-r1[67]$", "") : "";
  }

  Undecoded undecoded() {
    return Undecoded.in(config);
  }

  boolean measuresBeams() {
    return quantity().contains("RSRP") || quantity().contains("SINR");
  }

  boolean measuresSsbs() {
    return quantity().startsWith("ssb-");
  }

  /** The parameter that asks for groups of beams from two resource sets, if there is one. */
  Node beamGroups() {
    return config
        .get("groupBasedBeamReporting-v1710")
        .or(config.get("groupBasedBeamReporting-v1800"));
  }

  Node subConfigs() {
    return config.get("csi-ReportSubConfigToAddModList-r18");
  }

  /** The one codebook, of whichever release. */
  Node codebook() {
    Node early = config.get("codebookConfig-r16").or(config.get("codebookConfig"));
    Node release17 = config.get("codebookConfig-r17");
    Node release18 = config.get("codebookConfig-r18");
    requireOne(release18, release17);
    requireOne(release18.or(release17), early);
    return release18.or(release17).or(early);
  }

  private static void requireOne(Node parameter, Node other) {
    forbidBoth(parameter, other, "TS 38.331, CSI-ReportConfig");
  }

  /** Refuses a parameter that would change the fields, where another leaves no place for it. */
  static void forbidBoth(Node parameter, Node other) {
    forbidBoth(parameter, other, "TS 38.214, 5.2.1.4.2");
  }

  private static void forbidBoth(Node parameter, Node other, String clause) {
    if (parameter.exists() && other.exists()) {
      throw parameter.refusal(
          Reason.NOT_ALLOWED,
          parameter.name() + " does not go with " + other.name() + " (" + clause + ").");
    }
  }

  /** Refuses those of these parameters that are present, as the quantity has no place for them. */
  void forbid(Node... parameters) {
    for (Node parameter : parameters) {
      forbidBoth(parameter, quantityParameter().named("the quantity " + quantity()));
    }
  }

  /** Without a carrier, the resources are in the cell of the report's configuration. */
  ServingCell measuredCell() {
    Node carrier = config.get("carrier");
    return carrier.exists()
        ? ServingCell.named(carrier, ServingCell.all(snapshot))
        : ServingCell.scheduled(snapshot);
  }

  /** The CSI-ResourceConfig for channel measurement. */
  Node setting() {
    return Lists.referred(
        Lists.of(measuredCell()).get("csi-ResourceConfigToAddModList"),
        "csi-ResourceConfigId",
        config.require("resourcesForChannelMeasurement"));
  }
}
