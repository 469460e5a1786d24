package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Connection.Phase;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which connection a message goes on, and where a new one starts. */
final class Routing {
  private final Connections connections;

  Routing(Connections connections) {
    this.connections = connections;
  }

  /** The connection of a message whose first event is this one; none if it needs none. */
  Optional<Connection> of(Event first, Origin origin) {
    Optional<Connection> current = connections.of(origin);
    return switch (first.kind()) {
      case SETUP -> setUp(first.node(), origin, current);
      case REQUEST -> request(first.node(), origin);
      case RESUME -> Optional.of(resumed(first.node(), origin, current));
      case REESTABLISHMENT -> Optional.of(current.orElseGet(() -> reestablished(first, origin)));
      case RELEASE, NONSENSE -> current;
      default -> Optional.of(current.orElseGet(() -> create(first.node())));
    };
  }

  /** In NSA, the connection of a cell group, which is a new one after the earlier group's end. */
  Connection ofCellGroup(Event event, Connection current, Origin origin) {
    boolean sameUe = current.lostSecondary();
    if (!sameUe && !current.isAddedAnew(event.node())) {
      return current;
    }
    Connection next = connections.create(event.node(), current.ciphering);
    // The identities in LTE stay.
    next.identities = Identities.NONE.with(origin);
    replace(current, event.node(), origin, sameUe);
    return next;
  }

  private Optional<Connection> setUp(Node message, Origin origin, Optional<Connection> current) {
    if (current.isEmpty()) {
      return Optional.of(create(message));
    }
    Connection earlier = current.get();
    boolean shown = earlier.identities.match(origin);
    // A setup is sent again, or captured on two interfaces; a DU makes its cell group before it.
    if (shown && earlier.isOpen() && (earlier.onlyBare || isRepeated(message, earlier))) {
      return current;
    }
    // 5.3.3.4: a setup in answer to a resumption or re-establishment discards the context.
    boolean fallback = earlier.requested || earlier.phase() == Phase.SUSPENDED;
    if (fallback || shown) {
      replace(earlier, message, origin, fallback);
    }
    return Optional.of(create(message));
  }

  private static boolean isRepeated(Node setup, Connection earlier) {
    Node held = earlier.configuration.groups.get(CellGroups.MASTER);
    return earlier.onlySetUp
        && Stream.of("physicalCellGroupConfig", "spCellConfig")
            .allMatch(member -> Likeness.same(held.get(member), setup.find(member)));
  }

  private Optional<Connection> request(Node identity, Origin origin) {
    Optional<Connection> named = connections.requestedBy(identity);
    named.ifPresent(connection -> connection.identities = connection.identities.withNew(origin));
    return origin.showsUe() ? named : named.or(() -> connections.of(origin));
  }

  /** A resumption comes with a new C-RNTI. */
  private Connection resumed(Node message, Origin origin, Optional<Connection> current) {
    Optional<Connection> suspended = current.filter(known -> known.phase() == Phase.SUSPENDED);
    return connections
        .shown(origin)
        .or(() -> suspended)
        .or(connections::onlySuspended)
        .or(() -> current)
        .orElseGet(() -> create(message));
  }

  /** So does a re-establishment, which keeps nothing of a cell group. */
  private Connection reestablished(Event event, Origin origin) {
    connections.onlyOpen(origin).ifPresent(only -> replace(only, event.node(), origin, true));
    return create(event.node());
  }

  private void replace(Connection earlier, Node message, Origin origin, boolean sameUe) {
    earlier.end(Phase.REPLACED, message);
    earlier.superseded = sameUe;
    connections.file(earlier, origin);
  }

  private Connection create(Node message) {
    return connections.create(message, new Ciphering());
  }
}
