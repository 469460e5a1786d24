package dev.dcigen.rrc.internal.capture;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.capture.carrier.PduType;
import dev.dcigen.rrc.internal.state.Containers;
import dev.dcigen.rrc.internal.state.Likeness;
import dev.dcigen.rrc.internal.state.MessageSink;
import dev.dcigen.rrc.internal.state.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the containers that a printed dump leaves as hex, on their way to a sink.
 *
 * <p>Stacks print the content of a container as a message of its own, just before or after it.
 * There tshark only checks that the two belong together, so messages wait here until the neighbour
 * is known. A container that cannot be decoded goes on as hex, and the sink refuses it if it is
 * needed.
 */
final class HexContainers implements MessageSink {
  private static final int MAX_WAITING = 64;

  /** A long log is read many times faster without tshark, so only its first pairs are checked. */
  private static final int MAX_PAIRS = 500;

  private static final Pattern HEX = Pattern.compile("(?:\\p{XDigit}{2}){1,45000}+");

  private static final Map<String, PduType> TYPES =
      Map.of(
          "masterCellGroup", PduType.CELL_GROUP,
          "secondaryCellGroup", PduType.CELL_GROUP,
          "nr-SCG", PduType.RECONFIGURATION,
          "nr-SecondaryCellGroupConfig-r15", PduType.RECONFIGURATION,
          "dedicatedSIB1-Delivery", PduType.SIB1);

  private record Container(PduType type, String hex) {}

  private final String name;
  private final Dissector dissector;
  private final MessageSink sink;
  private final List<Runnable> waiting = new ArrayList<>();
  private final Set<Container> wanted = new LinkedHashSet<>();
  private final Map<Container, Trial> decoded = new HashMap<>();

  /** The bare cell group that is printed beside a wanted container. */
  private final Map<Container, Node> neighbours = new HashMap<>();

  private int pairs;
  private Node latestBareGroup = Node.ABSENT;

  /** The latest container, if no bare cell group has come since. */
  private @Nullable Container open;

  /** The latest container whose content the dump prints. */
  private @Nullable Container printed;

  private boolean afterBareGroup;

  /** Why the dissector has failed. It is not tried again. */
  private @Nullable String failure;

  HexContainers(String name, Dissector dissector, MessageSink sink) {
    this.name = name;
    this.dissector = dissector;
    this.sink = sink;
  }

  @Override
  public boolean accept(Node root, Origin origin) {
    List<Node> containers = new ArrayList<>();
    collect(root, containers);
    Node group = containers.isEmpty() ? cellGroupIn(root) : Node.ABSENT;
    if (group.exists()) {
      bareGroup(group);
    }
    containers.forEach(node -> containerOf(node).ifPresent(this::note));
    if (wanted.isEmpty() && waiting.isEmpty()) {
      return sink.accept(root, origin);
    }
    later(() -> sink.accept(filled(root, origin), origin));
    return !containers.isEmpty() || MessageSink.holdsMessage(root);
  }

  @Override
  public boolean mayBeCiphered(Origin origin) {
    flush();
    return sink.mayBeCiphered(origin);
  }

  @Override
  public void unreadable(Node root, Origin origin) {
    later(() -> sink.unreadable(root, origin));
  }

  @Override
  public void warn(Node where, Origin origin, String sentence) {
    later(() -> sink.warn(where, origin, sentence));
  }

  /** Decodes what is still wanted, and hands on all that waits. */
  void flush() {
    while (!wanted.isEmpty() && failure == null) {
      decodeSome();
    }
    waiting.forEach(Runnable::run);
    waiting.clear();
    wanted.clear();
    decoded.clear();
    neighbours.clear();
  }

  private void later(Runnable step) {
    waiting.add(step);
    // The content of an open container may be the next message.
    if (wanted.isEmpty() || waiting.size() >= (open == null ? MAX_WAITING : 2 * MAX_WAITING)) {
      flush();
    }
  }

  private void bareGroup(Node group) {
    latestBareGroup = group;
    afterBareGroup = open == null;
    if (open != null) {
      pair(open);
      open = null;
    }
  }

  private void note(Container container) {
    if (container.type == PduType.SIB1) {
      wanted.add(container);
    } else if (afterBareGroup || container.equals(printed)) {
      afterBareGroup = false;
      pair(container);
    } else {
      wanted.add(container);
      open = container;
    }
  }

  private void pair(Container container) {
    printed = container;
    if (pairs++ < MAX_PAIRS) {
      wanted.add(container);
      neighbours.put(container, latestBareGroup);
    } else if (!neighbours.containsKey(container)) {
      wanted.remove(container);
    }
  }

  private void decodeSome() {
    Batch batch = new Batch(name);
    Map<Container, Supplier<Trial>> trials = new HashMap<>();
    for (Container container : wanted) {
      if (!batch.isFull()) {
        trials.put(
            container, batch.trialOfPasted(container.type, HexFormat.of().parseHex(container.hex)));
      }
    }
    wanted.removeAll(trials.keySet());
    try {
      batch.run(dissector);
      trials.forEach((container, trial) -> decoded.put(container, trial.get()));
    } catch (Dissector.Failure e) {
      failure = "It needs Wireshark's tshark. " + e.getMessage();
    }
  }

  /** The tree with the content of each container that is decoded, on the container's line. */
  private Node filled(Node node, Origin origin) {
    Optional<Container> container = containerOf(node);
    if (container.isEmpty()) {
      return node.with(node.children().stream().map(child -> filled(child, origin)).toList());
    }
    Trial trial = decoded.get(container.get());
    if (trial == null) {
      return failure == null ? node : Containers.undecoded(node, failure);
    }
    if (!trial.fills() && !trial.isWholeCell()) {
      return Containers.undecoded(
          node, "tshark finds no " + trial.type().label() + " in it, so it is cut off or damaged.");
    }
    Node neighbour = neighbours.get(container.get());
    Node group = cellGroupIn(trial.decoded().root());
    if (neighbour != null && group.exists() && Likeness.same(group, neighbour)) {
      // The printed one is used, since it gives each parameter a line of its own.
      return Containers.confirmed(node);
    }
    if (neighbour != null && (!trial.isWholeCell() || trial.decoded().hasNotes())) {
      // The hex may be a mere start, or of a later release than this tshark.
      return node;
    }
    trial.decoded().warn(sink, origin, node.line());
    Node content = trial.decoded().root().inFrame(node.line());
    if (trial.type() == PduType.SIB1) {
      content = content.find("systemInformationBlockType1").named("SIB1");
    }
    return new Node(node.name(), container.get().hex, List.of(content), node.file(), node.line());
  }

  private static Node cellGroupIn(Node node) {
    if (node.has("cellGroupId")) {
      return node;
    }
    return node.children().stream()
        .map(HexContainers::cellGroupIn)
        .filter(Node::exists)
        .findFirst()
        .orElse(Node.ABSENT);
  }

  private static void collect(Node node, List<Node> containers) {
    if (TYPES.containsKey(node.name())) {
      containers.add(node);
    }
    node.children().forEach(child -> collect(child, containers));
  }

  private static Optional<Container> containerOf(Node node) {
    PduType type = TYPES.get(node.name());
    if (type == null || !node.children().isEmpty()) {
      return Optional.empty();
    }
    String hex = Containers.hexOf(node);
    return HEX.matcher(hex).matches() ? Optional.of(new Container(type, hex)) : Optional.empty();
  }
}
