package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.MissingMember;
import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Event.Kind;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What every UE and cell of the input has been told so far. */
public final class RrcState implements MessageSink {
  private final KnownCells cells = new KnownCells();
  private final Connections connections = new Connections();
  private final Routing routing = new Routing(connections);
  private final LoggedTwice twice = new LoggedTwice(connections);
  private final Warnings warnings = new Warnings();

  /** The latest message that could have been for another UE. */
  private Node inDoubt = Node.ABSENT;

  /** The same without the latest bare cell group, whose own message may yet show its UE. */
  private Node inDoubtBeforeBare = Node.ABSENT;

  @Override
  public boolean accept(Node tree, Origin origin) {
    Node root = tree.inFrame(origin.frame());
    List<Event> events;
    try {
      events = origin.uplink() ? Events.inUplink(root) : Events.in(root);
    } catch (DciException e) {
      // Ciphered bytes give odd values. A missing member comes of a cut.
      if (!mayBeCiphered(origin) || e instanceof MissingMember) {
        throw e;
      }
      unreadable(tree, origin);
      return false;
    }
    boolean found = false;
    List<Event> dedicated = new ArrayList<>();
    for (Event event : events) {
      if (event.isBroadcast()) {
        cells.broadcast(event, origin);
        found = true;
      } else {
        dedicated.add(event);
      }
    }
    for (List<Event> message : Events.byMessage(dedicated)) {
      found |= receive(message, origin);
    }
    return found;
  }

  @Override
  public boolean mayBeCiphered(Origin origin) {
    return connections.of(origin).filter(known -> known.ciphering.isSuspect()).isPresent();
  }

  @Override
  public void unreadable(Node root, Origin origin) {
    if (mayBeCiphered(origin)) {
      Node place = root.with(List.of()).inFrame(origin.frame());
      connections.of(origin).ifPresent(connection -> connection.ciphering.garbled(place));
    } else {
      warn(
          root,
          origin,
          "this message is damaged or ciphered. If it changed the cell, sizes may be wrong.");
    }
  }

  @Override
  public void warn(Node where, Origin origin, String sentence) {
    connections
        .shown(origin)
        .filter(Connection::isConfigured)
        .map(connection -> connection.warnings)
        .orElse(warnings)
        .add(where.with(List.of()).inFrame(origin.frame()), sentence);
  }

  /** The connections and cells that a user can choose from, as they stand. */
  public Subjects subjects() {
    Warnings general = new Warnings();
    general.addAll(warnings);
    if (inDoubt.exists()) {
      general.add(
          inDoubt,
          "the input has several UEs, and does not show which this message is for. It is applied to"
              + " that of the message before it; if it is for another, sizes may be wrong.");
    }
    if (cells.strayMib().exists()) {
      general.add(
          cells.strayMib(),
          "this MIB differs from the cell's, and no SIB1 follows to tell whose it is. It is not used.");
    }
    connections.all().forEach(Connection::followCell);
    return new Subjects(connections.all(), cells.unused(), general);
  }

  /** Applies a message for one UE, and says whether that UE has an NR cell group. */
  private boolean receive(List<Event> message, Origin origin) {
    cells.interrupt(origin);
    if (twice.isRepetition(message, origin)) {
      return true;
    }
    List<Event> events = message;
    Optional<Connection> awaiting = twice.awaiting(events, origin);
    if (awaiting.isPresent()) {
      events = twice.fill(awaiting.get(), events);
    } else if (twice.carriesBare(events, origin)) {
      events = twice.takeBare(events);
      inDoubt = inDoubtBeforeBare;
    }
    Event first = events.get(0);
    Connection connection = awaiting.or(() -> routing.of(first, origin)).orElse(null);
    if (connection == null) {
      return false;
    }
    if (first.isBareGroup()) {
      inDoubtBeforeBare = inDoubt;
    }
    if (awaiting.isEmpty()
        && goesOn(connection, first)
        && connections.isInDoubt(connection, origin)) {
      inDoubt = first.node().with(List.of());
    }
    if (first.is(Kind.REQUEST)) {
      connection.requested = true;
    } else if (connection.ciphering.believes(events)) {
      connection = apply(events, connection, origin);
    }
    connections.touch(connection, origin);
    return connection.isConfigured();
  }

  /** Whether a message changes what a connection already has. */
  private static boolean goesOn(Connection connection, Event first) {
    return connection.isConfigured()
        && !List.of(Kind.REQUEST, Kind.NONSENSE, Kind.CIPHERING).contains(first.kind());
  }

  private Connection apply(List<Event> events, Connection first, Origin origin) {
    Connection connection = first;
    connection.followCell();
    for (Event event : events) {
      if (event.is(Kind.CELL_GROUP) || event.is(Kind.HEX)) {
        connection = routing.ofCellGroup(event, connection, origin);
      }
      connection.identities = connection.identities.with(origin);
      twice.before(event, connection, origin);
      connection.apply(event, origin, cells);
      if (event.is(Kind.RELEASE)) {
        connections.noteSuspension(connection, event.node());
      }
    }
    connection.onlySetUp = events.get(0).is(Kind.SETUP);
    return connection;
  }
}
