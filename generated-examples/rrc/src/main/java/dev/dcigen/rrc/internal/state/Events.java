package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.Spelling;
import dev.dcigen.rrc.internal.state.Event.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what a tree tells. Messages are known by their members, in any envelope. */
final class Events {
  /** Configurations of another node, or for later, which the UE does not apply on reception. */
  private static final Set<String> NOT_APPLIED = Set.of("sourceConfigSCG", "measConfig");

  private static final Set<String> RELEASES = Set.of("rrcRelease", "mobilityFromNRCommand");

  private static final Set<String> SECONDARY_CONFIGS =
      Set.of("mrdc-SecondaryCellGroupConfig", "nr-Config-r15");

  private static final Set<String> NULL_CIPHERS = Set.of("nea0", "eea0");

  private static final Set<Kind> OWN_MESSAGES =
      Set.of(Kind.SETUP, Kind.REQUEST, Kind.RESUME, Kind.REESTABLISHMENT, Kind.RELEASE);

  private final List<Event> found = new ArrayList<>();

  /** How many of the values around the current one are messages of the secondary node. */
  private int secondaryDepth;

  /** How the names of the ciphers start in the protocol of the message at hand. */
  private String cipherFamily = "nea";

  private Events() {}

  /**
   * The events of a tree, in the order in which a UE applies them.
   *
   * @throws dev.dcigen.runtime.DciException if a message lacks a mandatory member
   */
  static List<Event> in(Node root) {
    Events events = new Events();
    events.visit(root, Node.ABSENT);
    return events.found;
  }

  /** The same for a message that the UE sent. */
  static List<Event> inUplink(Node root) {
    return Stream.of(root.find("resumeIdentity"), root.find("ue-Identity"))
        .filter(Events::namesEarlierConnection)
        .map(identity -> new Event(Kind.REQUEST, identity, Node.ABSENT))
        .toList();
  }

  /** Splits the events of a tree that holds several messages, as a JSON list does. */
  static List<List<Event>> byMessage(List<Event> events) {
    List<List<Event>> messages = new ArrayList<>();
    boolean ended = true;
    for (Event event : events) {
      if (ended || OWN_MESSAGES.contains(event.kind()) || event.isBareGroup()) {
        messages.add(new ArrayList<>());
      }
      messages.get(messages.size() - 1).add(event);
      ended = event.is(Kind.RELEASE) || event.is(Kind.REQUEST) || event.isBareGroup();
    }
    return messages;
  }

  private static boolean namesEarlierConnection(Node node) {
    return node.name().equals("resumeIdentity")
        || (node.name().equals("ue-Identity") && node.has("c-RNTI"));
  }

  private void visit(Node node, Node container) {
    if (NOT_APPLIED.contains(node.name())
        || isSystemInformation(node)
        || isWhole(node, container)) {
      return;
    }
    if (node.name().equals("tag-Id") || node.name().equals("ss-PBCH-BlockPower")) {
      throw node.refusal("this line belongs to a message whose start is cut off or damaged.");
    }
    connectionControl(node);
    releases(node);
    Node within = Containers.isContainer(node) ? node : container;
    int secondary = node.name().equals("nr-SCG") || node.has("secondaryCellGroup") ? 1 : 0;
    secondaryDepth += secondary;
    node.children().forEach(child -> visit(child, within));
    secondaryDepth -= secondary;
    Node energySaving = node.get("measConfig").find("nesEvent-r18");
    if (energySaving.exists()) {
      add(Kind.MOBILITY, energySaving);
    }
  }

  private boolean isSystemInformation(Node node) {
    if (node.name().equals("dedicatedSIB1-Delivery")) {
      Node sib1 = node.children().size() == 1 && node.has("SIB1") ? node.get("SIB1") : node;
      if (!sib1.children().isEmpty()) {
        Completeness.checkSib1(sib1);
      }
      add(Kind.DELIVERED_SIB1, sib1);
    } else if (node.has("subCarrierSpacingCommon") && node.has("ssb-SubcarrierOffset")) {
      node.require("cellBarred");
      add(Kind.MIB, node);
    } else if (isSib1(node)) {
      Completeness.checkSib1(node);
      add(Kind.SIB1, node);
    } else if (node.has("trs-ResourceSetConfig-r17") || node.has("trs-ResourceSetConfig-r18")) {
      add(
          Kind.SIB17,
          node.get("trs-ResourceSetConfig-r18").or(node.get("trs-ResourceSetConfig-r17")));
    } else if (node.has("mcch-Config-r17")) {
      add(Kind.SIB20, node);
    } else if (node.has("multicastMCCH-Config-r18") || node.has("cfr-ConfigMCCH-MTCH-r18")) {
      add(Kind.SIB24, node);
    } else if (node.name().equals("mbsBroadcastConfiguration-r17")) {
      add(Kind.MCCH, node);
    } else {
      return false;
    }
    return true;
  }

  private static boolean isSib1(Node node) {
    boolean startsAsOne = node.has("cellSelectionInfo") || node.has("cellAccessRelatedInfo");
    // LTE's SIB1 starts alike, but names its band here.
    return node.has("servingCellConfigCommon") || (startsAsOne && !node.has("freqBandIndicator"));
  }

  /** Takes a value that holds no further event. */
  private boolean isWhole(Node node, Node outer) {
    Node container = Containers.isContainer(node) ? node : outer;
    // FailureInformation names a cell group too.
    if (node.has("cellGroupId") && !node.has("failureType")) {
      Completeness.checkCellGroup(node, container);
      found.add(new Event(Kind.CELL_GROUP, node, container));
    } else if (Containers.isContainer(node) && node.children().isEmpty()) {
      if (node.text().isEmpty()) {
        throw node.refusal(node.name() + " is empty. The dump is cut off or incomplete.");
      }
      found.add(new Event(Kind.HEX, node, node));
    } else if (node.name().equals("sl-ConfigDedicatedNR-r16")) {
      add(Kind.SIDELINK, node);
    } else if (node.name().equals("conditionalReconfiguration-r16")) {
      add(Kind.CONDITIONAL, node);
    } else if (node.name().equals("ltm-Config-r18")) {
      add(secondaryDepth > 0 ? Kind.SCG_MOBILITY : Kind.MOBILITY, node);
    } else if (namesEarlierConnection(node)) {
      add(Kind.REQUEST, node);
    } else {
      return false;
    }
    return true;
  }

  private void connectionControl(Node node) {
    Node extensions = node.get("criticalExtensions");
    if (isSetup(node)) {
      add(Kind.SETUP, node);
    } else if (extensions.has("rrcResume")) {
      add(Kind.RESUME, node);
    } else if (isReestablishment(node)) {
      add(Kind.REESTABLISHMENT, node);
    } else if (isRelease(node)) {
      add(Kind.RELEASE, node);
    } else if (node.name().equals("securityModeCommand-r8")) {
      cipherFamily = "eea";
    } else if (node.name().equals("securityConfigSMC")) {
      ciphering(node.find("cipheringAlgorithm"));
    } else if (isNonsense(node)) {
      add(Kind.NONSENSE, node);
    }
  }

  private void ciphering(Node algorithm) {
    // Wireshark's JSON gives only the index, which is the number in the name.
    String name = (algorithm.spelling() == Spelling.INDEX ? cipherFamily : "") + shown(algorithm);
    if (algorithm.exists() && !NULL_CIPHERS.contains(name)) {
      add(
          Kind.CIPHERING,
          new Node(algorithm.name(), name, List.of(), algorithm.file(), algorithm.line()));
    }
  }

  private static boolean isSetup(Node node) {
    if (node.name().equals("rrcSetup") && node.has("radioBearerConfig")) {
      node.require("masterCellGroup");
    }
    return (node.name().equals("rrcSetup") && node.has("masterCellGroup"))
        || node.name().equals("rrcConnectionSetup-r8");
  }

  private static boolean isReestablishment(Node node) {
    return (node.name().equals("rrcReestablishment") && node.has("nextHopChainingCount"))
        || node.name().equals("rrcConnectionReestablishment-r8");
  }

  /** By the alternative of criticalExtensions, which a message without its envelope has too. */
  private static boolean isRelease(Node node) {
    if (!node.name().equals("criticalExtensions")) {
      return false;
    }
    return RELEASES.contains(shown(node))
        || shown(node.get("c1")).equals("rrcConnectionRelease-r8");
  }

  private static boolean isNonsense(Node node) {
    return switch (node.name()) {
      case "criticalExtensions" -> shown(node).equals("criticalExtensionsFuture");
      // The uplink has messages in its extension.
      case "messageClassExtension" -> node.children().isEmpty();
      case "c1" -> shown(node).startsWith("spare");
      default -> false;
    };
  }

  /** A value's name, or what a form prints in its place. */
  private static String shown(Node node) {
    return node.spelling().hidesName() ? node.text() : node.word();
  }

  /** What a reconfiguration says to forget, before the cell groups that it holds. */
  private void releases(Node node) {
    // fullConfig stands in an extension, but also governs the secondaryCellGroup before it.
    Node holder = node.has("fullConfig") ? node : node.get("nonCriticalExtension");
    if (holder.has("fullConfig") && !node.name().equals("nonCriticalExtension")) {
      add(holder.has("masterCellGroup") ? Kind.FULL_CONFIG : Kind.SCG_REPLACEMENT, holder);
    } else if (node.has("mrdc-ReleaseAndAdd") || node.get("endc-ReleaseAndAdd-r15").isTrue()) {
      add(Kind.SCG_REPLACEMENT, node);
    } else if (node.has("fullConfig-r9")
        || (SECONDARY_CONFIGS.contains(node.name()) && node.isRelease())) {
      add(Kind.SCG_RELEASE, node);
    }
  }

  private void add(Kind kind, Node node) {
    found.add(new Event(kind, node, Node.ABSENT));
  }
}
