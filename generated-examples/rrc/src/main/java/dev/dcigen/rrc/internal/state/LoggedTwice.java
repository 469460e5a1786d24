package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Event.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Pairs a container with its content. Stacks log a cell group as a message of its own, often
 * without its UE, just before or after the message that carries it.
 *
 * <p>A bare cell group is applied at once, as nothing may follow it. If its message does follow,
 * that is undone, and the group goes to the UE of the message.
 */
final class LoggedTwice {
  /** A bare cell group, with what held before it. */
  private record Bare(
      Node group,
      Connection connection,
      UeConfiguration configuration,
      Identities identities,
      Origin origin) {}

  private final Connections connections;
  private @Nullable Bare bare;
  private @Nullable Connection awaiting;
  private Node decoded = Node.ABSENT;

  LoggedTwice(Connections connections) {
    this.connections = connections;
  }

  /** Whether a message says only what the one before it said. */
  boolean isRepetition(List<Event> events, Origin origin) {
    if (events.size() == 1 && events.get(0).isBareGroup()) {
      boolean echo =
          decoded.exists() && !origin.showsUe() && Likeness.same(decoded, events.get(0).node());
      decoded = Node.ABSENT;
      return echo;
    }
    Optional<String> hex = first(events, Kind.HEX).map(event -> Containers.hexOf(event.node()));
    return bare == null
        && hex.isPresent()
        && hex.equals(connections.of(origin).map(connection -> connection.decodedHex));
  }

  /** The connection whose hex container has this message as its content. */
  Optional<Connection> awaiting(List<Event> events, Origin origin) {
    Connection connection = awaiting;
    Optional<Event> content = first(events, Kind.CELL_GROUP);
    if (connection == null || content.isEmpty()) {
      return Optional.empty();
    }
    Node container = connection.undecoded;
    boolean inMessage = content.get().container().name().equals("secondaryCellGroup");
    boolean fits = content.get().isBareGroup() || (inMessage && Containers.holdsMessage(container));
    boolean beside = container.file().equals(content.get().node().file());
    if (!fits || !beside || connection.identities.exclude(origin)) {
      return Optional.empty();
    }
    return Optional.of(connection);
  }

  /** Gives the events with their cell group inside the container that has awaited it. */
  List<Event> fill(Connection connection, List<Event> events) {
    Node container = connection.undecoded;
    awaiting = null;
    connection.undecoded = Node.ABSENT;
    return events.stream()
        .map(
            event ->
                event.is(Kind.CELL_GROUP)
                    ? new Event(event.kind(), event.node(), container)
                    : event)
        .toList();
  }

  /** Whether this message carries the bare cell group before it. */
  boolean carriesBare(List<Event> events, Origin origin) {
    Bare earlier = bare;
    if (earlier == null || Identities.NONE.with(earlier.origin()).exclude(origin)) {
      return false;
    }
    boolean afresh =
        first(events, Kind.SETUP).or(() -> first(events, Kind.FULL_CONFIG)).isPresent();
    return first(events, Kind.HEX)
        .map(hex -> afresh || hex.node().file().equals(earlier.group().file()))
        .or(
            () ->
                first(events, Kind.CELL_GROUP)
                    .map(
                        group ->
                            !group.isBareGroup() && Likeness.same(group.node(), earlier.group())))
        .orElse(false);
  }

  /** Undoes the bare cell group, and gives the events with it in place of their hex. */
  List<Event> takeBare(List<Event> events) {
    Bare earlier = bare;
    bare = null;
    List<Event> whole = new ArrayList<>(events);
    if (earlier != null) {
      earlier.connection().configuration = earlier.configuration();
      earlier.connection().identities = earlier.identities();
      connections.file(earlier.connection(), earlier.origin());
      first(events, Kind.HEX)
          .ifPresent(
              hex ->
                  whole.set(
                      events.indexOf(hex),
                      new Event(Kind.CELL_GROUP, earlier.group(), hex.node())));
    }
    return whole;
  }

  /** Takes note of an event before it is applied. */
  void before(Event event, Connection connection, Origin origin) {
    if (event.is(Kind.CELL_GROUP)) {
      cellGroup(event, connection, origin);
    } else if (event.is(Kind.HEX)) {
      Node earlier = connection.undecoded;
      boolean lost = earlier.exists() && !earlier.text().equals(event.node().text());
      awaiting = lost ? null : connection;
      decoded = Node.ABSENT;
    } else if (event.is(Kind.RELEASE)) {
      bare = bare != null && bare.connection().equals(connection) ? null : bare;
      decoded = Node.ABSENT;
    }
  }

  private void cellGroup(Event event, Connection connection, Origin origin) {
    boolean wasHex = event.container().exists() && event.container().children().isEmpty();
    decoded = event.isBareGroup() || wasHex ? Node.ABSENT : event.node();
    if (wasHex) {
      paired(connection, event.container());
    } else {
      connection.decodedHex = "";
    }
    if (event.isBareGroup()) {
      UeConfiguration before = connection.configuration.copy();
      bare = new Bare(event.node(), connection, before, connection.identities, origin);
    } else if (bare != null && bare.connection().equals(connection)) {
      bare = null;
    }
  }

  private static void paired(Connection connection, Node container) {
    connection.decodedHex = Containers.hexOf(container);
    if (!Containers.isConfirmed(container)) {
      connection.warnings.add(
          container,
          container.name() + " is hex. The CellGroupConfig beside it is taken as its content.");
    }
  }

  private static Optional<Event> first(List<Event> events, Kind kind) {
    return events.stream().filter(event -> event.is(kind)).findFirst();
  }
}
