package dev.dcigen.rrc.internal.state;

import static dev.dcigen.rrc.internal.state.CellGroups.MASTER;

import dev.dcigen.rrc.internal.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One RRC connection, from its setup or the addition of its NR cell group to its release. */
final class Connection {
  enum Phase {
    CONNECTED,
    SUSPENDED,
    RELEASED,
    /** Another connection has taken its identities, or its UE has another. */
    REPLACED
  }

  final Node start;
  final Ciphering ciphering;
  final Warnings warnings = new Warnings();
  Identities identities = Identities.NONE;
  UeConfiguration configuration = new UeConfiguration();

  /** Whether the same UE is known to have gone on in a later connection. */
  boolean superseded;

  /** Whether its UE has asked to resume or re-establish it, and awaits the answer. */
  boolean requested;

  /** Whether it has had no cell group but bare ones, such as a DU makes for a setup. */
  boolean onlyBare = true;

  /** Whether it has had nothing but its RRCSetup, which may then come again. */
  boolean onlySetUp;

  /** A container whose content has not come. */
  Node undecoded = Node.ABSENT;

  /** The latest container whose content was logged beside it. */
  String decodedHex = "";

  private Phase phase = Phase.CONNECTED;
  private Node release = Node.ABSENT;

  /** In NSA, the release of the one cell group that there is. */
  private Node secondaryRelease = Node.ABSENT;

  /** It takes effect with the next cell group, as a ciphered message can be dissected into one. */
  private Node reestablishment = Node.ABSENT;

  private Set<String> secondaryChannels = Set.of();
  private String secondaryRnti = "";

  Connection(Node start, Ciphering ciphering) {
    this.start = start.with(List.of());
    this.ciphering = ciphering;
  }

  Phase phase() {
    return phase;
  }

  boolean isOpen() {
    return phase == Phase.CONNECTED;
  }

  boolean hasEnded() {
    return phase == Phase.RELEASED || phase == Phase.REPLACED;
  }

  /** Whether it has had an NR cell group, and so counts. */
  boolean isConfigured() {
    return !configuration.groups.isEmpty() || undecoded.exists();
  }

  boolean lostSecondary() {
    return secondaryRelease.exists();
  }

  /** Takes what its cell has broadcast. Once ended, it takes only a first SIB1. */
  void followCell() {
    if (isOpen() || !configuration.information.sib1().exists()) {
      configuration.followCell();
    }
  }

  void end(Phase next, Node message) {
    followCell();
    phase = next;
    release = message.with(List.of());
  }

  void apply(Event event, Origin origin, KnownCells cells) {
    Node node = event.node();
    boolean wakes = phase == Phase.SUSPENDED && !event.is(Event.Kind.RELEASE);
    if (wakes || event.is(Event.Kind.RESUME)) {
      resumeWith(event, origin, cells);
    }
    switch (event.kind()) {
      case SETUP -> setUp(node, origin, cells);
      case RESUME -> configuration.resume(node);
      case REESTABLISHMENT -> reestablish(node);
      case RELEASE -> release(node, origin, cells);
      case CIPHERING -> ciphering.start(node);
      case FULL_CONFIG -> startAfresh();
      case SCG_REPLACEMENT -> replaceSecondary();
      case SCG_RELEASE -> releaseSecondary(node);
      case CELL_GROUP -> cellGroup(node, event.container(), origin, cells);
      case HEX -> undecoded = undecoded.or(node);
      case DELIVERED_SIB1 -> configuration.deliver(node, origin, cells);
      case CONDITIONAL -> configuration.conditional(node);
      case MOBILITY -> configuration.mobility(node, CellGroups.MASTER);
      case SCG_MOBILITY -> configuration.mobility(node, CellGroups.MASTER + 1);
      case SIDELINK -> configuration.sidelink(node);
      default -> {}
    }
  }

  private void resumeWith(Event event, Origin origin, KnownCells cells) {
    if (!event.is(Event.Kind.RESUME)) {
      warnings.add(
          event.node(),
          "this message is for a suspended UE, and the dumps lack its RRCResume. Sizes may be wrong.");
    }
    phase = Phase.CONNECTED;
    requested = false;
    configuration.enter(event.node(), origin, cells);
  }

  private void setUp(Node message, Origin origin, KnownCells cells) {
    configuration = new UeConfiguration();
    // LTE's setup has no NR cell.
    if (message.has("masterCellGroup")) {
      configuration.enter(message, origin, cells);
      startAfresh();
    }
  }

  private void startAfresh() {
    configuration.startAfresh();
    undecoded = Node.ABSENT;
    reestablishment = Node.ABSENT;
    secondaryChannels = Set.of();
  }

  private void reestablish(Node message) {
    requested = false;
    if (message.name().equals("rrcConnectionReestablishment-r8")) {
      releaseSecondary(message);
      return;
    }
    reestablishment = message.with(List.of());
  }

  private void release(Node message, Origin origin, KnownCells cells) {
    end(message.find("suspendConfig").exists() ? Phase.SUSPENDED : Phase.RELEASED, message);
    cells.idle(origin);
  }

  private void replaceSecondary() {
    configuration.groups = configuration.groups.withoutSecondary();
    secondaryChannels = Set.of();
  }

  /** Without a master group nothing would be left, so NSA keeps what last held. */
  private void releaseSecondary(Node message) {
    if (configuration.groups.has(MASTER)) {
      replaceSecondary();
    } else if (isConfigured()) {
      secondaryRelease = secondaryRelease.or(message.with(List.of()));
    }
  }

  private void cellGroup(Node group, Node container, Origin origin, KnownCells cells) {
    if (reestablishment.exists()) {
      Node message = reestablishment;
      warnings.add(
          message, "RRCReestablishment drops the earlier cell groups. Only later messages count.");
      configuration.enter(message, origin, cells);
      startAfresh();
    }
    boolean hasEarlier = configuration.groups.has(group.get("cellGroupId").integer());
    if (hasEarlier && Completeness.stopsAfterSync(group, container)) {
      warnings.add(
          group,
          "this reconfiguration with sync lacks spCellConfigDedicated. If the text is cut off,"
              + " sizes may be wrong.");
    }
    configuration.cellGroup(group, container, origin, cells);
    onlyBare &= !container.exists();
    Node sync = group.at("spCellConfig", "reconfigurationWithSync");
    Node rnti = sync.get("newUE-Identity");
    boolean master = group.get("cellGroupId").integer() == MASTER;
    if (rnti.exists() && (master || !configuration.groups.has(MASTER))) {
      Origin alias = origin.lasting().with(Origin.Id.C_RNTI, rnti.integer());
      Node pci = sync.at("spCellConfigCommon", "physCellId");
      identities =
          identities.withNew(pci.exists() ? alias.with(Origin.Id.PCI, pci.integer()) : alias);
    }
    if (!master) {
      Set<String> channels = new HashSet<>(secondaryChannels);
      channels.removeAll(releasedChannels(group));
      channels.addAll(createdChannels(group));
      secondaryChannels = channels;
      secondaryRnti = rnti.exists() ? rnti.text() : secondaryRnti;
    }
  }

  /**
   * Whether a secondary cell group is a whole one for another connection, where a log of NR alone
   * shows no release. Cond LCH-SetupOnly gives servedRadioBearer only to a new logical channel.
   */
  boolean isAddedAnew(Node group) {
    Node rnti = group.at("spCellConfig", "reconfigurationWithSync", "newUE-Identity");
    if (!rnti.exists() || rnti.text().equals(secondaryRnti) || configuration.groups.has(MASTER)) {
      return false;
    }
    Set<String> again = createdChannels(group);
    again.removeAll(releasedChannels(group));
    again.retainAll(secondaryChannels);
    return !again.isEmpty() && group.has("physicalCellGroupConfig");
  }

  private static Set<String> createdChannels(Node group) {
    Set<String> channels = new HashSet<>();
    for (Node bearer : group.get("rlc-BearerToAddModList").children()) {
      if (bearer.has("servedRadioBearer")) {
        channels.add(bearer.get("logicalChannelIdentity").text());
      }
    }
    return channels;
  }

  private static List<String> releasedChannels(Node group) {
    return group.get("rlc-BearerToReleaseList").children().stream().map(Node::text).toList();
  }

  /** All that the user should know about it. */
  Warnings allWarnings() {
    Warnings all = new Warnings();
    all.addAll(configuration.warnings);
    all.addAll(warnings);
    ciphering.addTo(all);
    String before = " Sizes are those that held before; after it only the common ones apply.";
    if (reestablishment.exists()) {
      all.add(
          reestablishment,
          "RRCReestablishment releases the cell groups, and no new one follows." + before);
    } else if (secondaryRelease.exists()) {
      all.add(
          secondaryRelease,
          "this message releases the NR cell group. Sizes are those that held before.");
    } else if (phase == Phase.SUSPENDED) {
      all.add(release, "this release suspends the connection." + before);
    } else if (phase == Phase.RELEASED) {
      all.add(release, "this message releases the connection." + before);
    }
    return all;
  }
}
