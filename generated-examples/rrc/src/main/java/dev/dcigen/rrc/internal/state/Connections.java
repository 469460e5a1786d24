package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Connection.Phase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Every connection of the input, and the ways to find the one that a message is for. */
final class Connections {
  /** How many connections keep their trees unpacked. */
  private static final int IN_USE = 16;

  private final List<Connection> all = new ArrayList<>();
  private final Index<Map.Entry<Origin.Id, Long>, Connection> byId = new Index<>();
  private final Map<String, Connection> byResumeIdentity = new HashMap<>();
  private final BySim<Sim> sims = new BySim<>(Sim::new);
  private final Set<Connection> suspended = new LinkedHashSet<>();
  private final Set<Connection> inUse = new LinkedHashSet<>();

  private static final class Sim {
    final Set<Connection> open = new LinkedHashSet<>();
    Optional<Connection> latest = Optional.empty();
  }

  List<Connection> all() {
    return all;
  }

  Connection create(Node start, Ciphering ciphering) {
    Index.checkCount(all.size(), "connections", start);
    Connection connection = new Connection(start, ciphering);
    all.add(connection);
    return connection;
  }

  /** The connection that the identities around a message name. */
  Optional<Connection> shown(Origin origin) {
    return Origin.UE_IDS.stream()
        .filter(id -> origin.get(id).isPresent())
        .flatMap(id -> byId.latestFirst(Map.entry(id, origin.get(id).getAsLong())))
        .filter(connection -> !connection.hasEnded() && connection.identities.match(origin))
        .max(
            Comparator.comparing(Connection::isOpen)
                .thenComparingLong(connection -> connection.identities.score(origin)));
  }

  /** That one, or else the latest unless the identities rule it out. */
  Optional<Connection> of(Origin origin) {
    return shown(origin).or(() -> latest(origin));
  }

  private Optional<Connection> latest(Origin origin) {
    return sims.of(origin)
        .latest
        .filter(connection -> !connection.hasEnded() && !connection.identities.exclude(origin));
  }

  /** Whether a message that is taken to be for this connection could be for another. */
  boolean isInDoubt(Connection connection, Origin origin) {
    return !connection.identities.match(origin)
        && open(origin).stream()
            .anyMatch(other -> !other.equals(connection) && !other.identities.exclude(origin));
  }

  /** The connection that a request to resume or re-establish names. */
  Optional<Connection> requestedBy(Node identity) {
    if (!identity.has("c-RNTI")) {
      return Optional.ofNullable(byResumeIdentity.get(Identities.bits(identity)))
          .filter(suspended::contains);
    }
    Node rnti = identity.get("c-RNTI");
    Node pci = identity.get("physCellId");
    // LTE's is a BIT STRING. Its re-establishment keeps no NR cell group to find.
    if (!rnti.text().matches("\\d{1,5}")) {
      return Optional.empty();
    }
    Origin earlier = Origin.UNKNOWN.with(Origin.Id.C_RNTI, rnti.integer());
    return shown(pci.exists() ? earlier.with(Origin.Id.PCI, pci.integer()) : earlier);
  }

  /** The suspended connection, if there is just one. */
  Optional<Connection> onlySuspended() {
    return only(suspended);
  }

  /** The open connection, if there is just one. */
  Optional<Connection> onlyOpen(Origin origin) {
    return only(open(origin));
  }

  void noteSuspension(Connection connection, Node release) {
    Stream.of("fullI-RNTI", "shortI-RNTI")
        .map(release::find)
        .filter(Node::exists)
        .forEach(identity -> byResumeIdentity.put(Identities.bits(identity), connection));
  }

  /** Makes a connection the latest, after a message for it. */
  void touch(Connection connection, Origin origin) {
    sims.of(origin).latest = Optional.of(connection);
    for (Origin alias : connection.identities.aliases()) {
      alias.ids().entrySet().stream()
          .filter(id -> Origin.UE_IDS.contains(id.getKey()))
          .forEach(id -> byId.add(id, connection));
    }
    file(connection, origin);
    inUse.remove(connection);
    inUse.add(connection);
    if (inUse.size() > IN_USE) {
      Connection oldest = inUse.iterator().next();
      inUse.remove(oldest);
      oldest.configuration.pack();
    }
  }

  /** Notes the phase that a connection is in. */
  void file(Connection connection, Origin origin) {
    keep(open(origin), connection, connection.isOpen() && connection.isConfigured());
    keep(suspended, connection, connection.phase() == Phase.SUSPENDED);
  }

  private Set<Connection> open(Origin origin) {
    return sims.of(origin).open;
  }

  private static void keep(Set<Connection> set, Connection connection, boolean member) {
    if (member) {
      set.add(connection);
    } else {
      set.remove(connection);
    }
  }

  private static Optional<Connection> only(Set<Connection> set) {
    return set.size() == 1 ? Optional.of(set.iterator().next()) : Optional.empty();
  }
}
