package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps cells apart, by the identity in SIB1 and by what stands around their messages. */
final class KnownCells {
  private static final int CELL_IDENTITY_BITS = 36;

  private final List<KnownCell> all = new ArrayList<>();
  private final Index<String, KnownCell> byName = new Index<>();
  private final Index<Map.Entry<Origin.Id, Long>, KnownCell> byId = new Index<>();
  private final BySim<Receiver> receivers = new BySim<>(Receiver::new);

  /** What one SIM, or a log that names none, has heard. */
  private static final class Receiver {
    /** The cell that was heard last, which a message is from unless it shows another. */
    @Nullable KnownCell latest;

    /** Whether another cell, with another SIB1, was heard as well since a UE last went idle. */
    boolean contested;

    boolean idleSinceHeard;

    /** A MIB names no cell. It goes with the next SIB1 if that follows at once. */
    Node looseMib = Node.ABSENT;

    boolean mibIsLent;

    /** The target of a handover that no SIB1 is known to be of, and what the handover says. */
    @Nullable KnownCell target;

    Node targetCommon = Node.ABSENT;
  }

  /** The cells that no connection was on. One without a SIB1 counts only if none has any. */
  List<KnownCell> unused() {
    boolean anySib1 = all.stream().anyMatch(KnownCell::hasSib1);
    return all.stream().filter(cell -> !cell.used && (cell.hasSib1() || !anySib1)).toList();
  }

  /** A MIB that differs from that of the latest cell, and that no SIB1 has followed. */
  Node strayMib() {
    return receivers.all().stream()
        .filter(receiver -> receiver.latest != null && differs(receiver.looseMib, receiver.latest))
        .map(receiver -> receiver.looseMib)
        .findFirst()
        .orElse(Node.ABSENT);
  }

  void broadcast(Event event, Origin origin) {
    switch (event.kind()) {
      case MIB -> mib(event.node(), origin);
      case SIB1 -> sib1(event.node(), origin);
      default -> {
        KnownCell cell = sender(event.node(), origin);
        cell.information = cell.information.with(event);
      }
    }
  }

  /** The cell that a message is from: the one that it shows, or else the one heard last. */
  KnownCell sender(Node message, Origin origin) {
    Receiver receiver = receivers.of(origin);
    KnownCell cell = shown(origin);
    if (cell == null && receiver.latest != null && !receiver.latest.ids.isOtherCell(origin)) {
      cell = receiver.latest;
    }
    if (cell == null) {
      cell = create(message, origin);
    }
    if (receiver.latest == null) {
      receiver.latest = cell;
    }
    return cell;
  }

  /** Whether {@link #sender} has to guess between cells that differ. */
  boolean isContested(Origin origin) {
    return receivers.of(origin).contested && shown(origin) == null;
  }

  /** Notes a message for one UE, after which no SIB1 takes the MIB before it. */
  void interrupt(Origin origin) {
    Receiver receiver = receivers.of(origin);
    if (receiver.mibIsLent) {
      receiver.looseMib = Node.ABSENT;
      receiver.mibIsLent = false;
    }
  }

  /** Notes that a UE has gone idle, so that the next SIB1 may be of a cell that it moved to. */
  void idle(Origin origin) {
    receivers.of(origin).idleSinceHeard = true;
  }

  /** The cell that a handover leads to, which {@code target} names by its PCI. */
  KnownCell target(Node common, Origin target) {
    KnownCell cell = shown(target);
    if (cell == null) {
      cell = create(common, target);
    }
    if (!cell.broadcaster().hasSib1()) {
      receivers.of(target).target = cell;
      receivers.of(target).targetCommon = common;
    }
    return cell;
  }

  /** The cell of a SIB1 that is delivered to a UE on {@code serving}. */
  KnownCell delivered(Node sib1, KnownCell serving) {
    KnownCell cell = named(sib1, serving.ids);
    if (cell == null) {
      cell = serving.hasSib1() ? create(sib1, serving.ids) : serving;
    }
    take(sib1, cell, Origin.UNKNOWN);
    return cell;
  }

  private void mib(Node mib, Origin origin) {
    Receiver receiver = receivers.of(origin);
    KnownCell cell = shown(origin);
    if (cell == null && !origin.ofCell().ids().isEmpty()) {
      cell = create(mib, origin);
    }
    if (cell != null) {
      cell.information = cell.information.withMib(mib);
      receiver.latest = receiver.latest == null ? cell : receiver.latest;
      return;
    }
    KnownCell latest = sender(mib, origin);
    receiver.looseMib = mib;
    receiver.mibIsLent |= !latest.information.mib().exists() || !latest.hasSib1();
    if (receiver.mibIsLent) {
      latest.information = latest.information.withMib(mib);
    }
  }

  private void sib1(Node sib1, Origin origin) {
    Receiver receiver = receivers.of(origin);
    KnownCell latest = receiver.latest;
    KnownCell cell = named(sib1, origin);
    presumeTarget(receiver, cell, origin);
    if (cell == null) {
      cell = awaitingSib1(sib1, origin, latest);
      presumeNewTarget(receiver, cell, sib1, origin);
    }
    take(sib1, cell, origin);
    if (receiver.looseMib.exists()) {
      if (receiver.mibIsLent && latest != null) {
        latest.information = latest.information.withMib(Node.ABSENT);
      }
      cell.information = cell.information.withMib(receiver.looseMib);
    }
    if (latest != null && !latest.equals(cell)) {
      boolean rival = latest.hasSib1() && !broadcastAlike(latest, cell);
      receiver.contested = !receiver.idleSinceHeard && (receiver.contested || rival);
    }
    receiver.latest = cell;
    receiver.idleSinceHeard = false;
    receiver.looseMib = Node.ABSENT;
    receiver.mibIsLent = false;
  }

  /** A known cell can be the target of a handover if it has been broadcasting what that says. */
  private static void presumeTarget(Receiver receiver, @Nullable KnownCell known, Origin origin) {
    if (known != null && receiver.target != null) {
      Node earlier = known.information.sib1().node();
      if (Likeness.sameCommon(earlier, receiver.targetCommon)) {
        presume(receiver, known, origin);
      }
    }
  }

  /** After a handover a UE reads the target's SIB1, so a new one on that carrier is likely it. */
  private static void presumeNewTarget(
      Receiver receiver, KnownCell cell, Node sib1, Origin origin) {
    if (Likeness.sameCarrier(sib1.get("servingCellConfigCommon"), receiver.targetCommon)) {
      presume(receiver, cell, origin);
    }
  }

  private static void presume(Receiver receiver, KnownCell cell, Origin origin) {
    KnownCell target = receiver.target;
    if (target != null && !target.ids.isOtherCell(cell.ids.and(origin))) {
      target.presumed = cell;
      cell.used |= target.used;
      receiver.target = null;
    }
  }

  /** The cell that a SIB1 of a new name is of. */
  private KnownCell awaitingSib1(Node sib1, Origin origin, @Nullable KnownCell latest) {
    KnownCell cell = shown(origin);
    if (cell == null && latest != null && !latest.ids.isOtherCell(origin)) {
      cell = latest;
    }
    return cell == null || cell.hasSib1() ? create(sib1, origin) : cell;
  }

  private void take(Node sib1, KnownCell cell, Origin origin) {
    if (!cell.hasSib1()) {
      byName.add(name(sib1), cell);
      cell.cellIdentity = cellIdentity(sib1);
    }
    cell.ids = cell.ids.and(origin.ofCell());
    cell.ids.ids().entrySet().forEach(id -> byId.add(id, cell));
    cell.hear(sib1.get("servingCellConfigCommon"));
  }

  private @Nullable KnownCell named(Node sib1, Origin origin) {
    Node common = sib1.get("servingCellConfigCommon");
    return byName
        .latestFirst(name(sib1))
        .filter(cell -> !cell.ids.isOtherCell(origin))
        .filter(cell -> Likeness.sameCarrier(cell.information.sib1().node(), common))
        .findFirst()
        .orElse(null);
  }

  /** An ARFCN alone names no cell. */
  private @Nullable KnownCell shown(Origin origin) {
    return Stream.of(Origin.Id.PCI, Origin.Id.CELL_INDEX)
        .filter(id -> origin.get(id).isPresent())
        .flatMap(id -> byId.latestFirst(Map.entry(id, origin.get(id).getAsLong())))
        .filter(cell -> !cell.ids.isOtherCell(origin))
        .findFirst()
        .orElse(null);
  }

  private KnownCell create(Node message, Origin origin) {
    Index.checkCount(all.size(), "cells", message);
    KnownCell cell = new KnownCell(message, origin);
    all.add(cell);
    cell.ids.ids().entrySet().forEach(id -> byId.add(id, cell));
    return cell;
  }

  private static boolean broadcastAlike(KnownCell first, KnownCell second) {
    return Likeness.sameCommon(first.information.sib1().node(), second.information.sib1().node())
        && !differs(first.information.mib(), second);
  }

  private static boolean differs(Node mib, KnownCell cell) {
    Node known = cell.information.mib();
    return !Stream.of("subCarrierSpacingCommon", "dmrs-TypeA-Position", "controlResourceSetZero")
        .allMatch(member -> Likeness.same(mib.find(member), known.find(member)));
  }

  /** The first PLMN of a SIB1, and the cell's identity in it. */
  private static String name(Node sib1) {
    Node access = sib1.get("cellAccessRelatedInfo");
    String plmn =
        Stream.of(access.find("mcc"), access.find("mnc"))
            .flatMap(digits -> digits.children().stream())
            .map(Node::text)
            .collect(Collectors.joining());
    OptionalLong identity = cellIdentity(sib1);
    return plmn + " " + (identity.isPresent() ? identity : access.find("cellIdentity").text());
  }

  private static OptionalLong cellIdentity(Node sib1) {
    Node identity = sib1.get("cellAccessRelatedInfo").find("cellIdentity");
    try {
      return OptionalLong.of(Long.parseLong(identity.bits(CELL_IDENTITY_BITS), 2));
    } catch (DciException e) {
      // It sizes nothing, and people blank it before they share a log.
      return OptionalLong.empty();
    }
  }
}
