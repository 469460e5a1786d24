package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.List;
import java.util.stream.Stream;

/** The dedicated SL PRS pools of format 3_2 and SCI 1-B (TS 38.212, 7.3.1.4.3 and 8.3.1.2). */
final class SidelinkPrsMapper {
  private final List<Node> scheduled;
  private final List<Node> selected;

  /** Takes the SL-BWP-PRS-PoolConfig. */
  SidelinkPrsMapper(Node config) {
    this.scheduled = pools(config.get("sl-PRS-TxPoolScheduling-r18"));
    this.selected = pools(config.get("sl-PRS-TxPoolSelectedNormal-r18"));
  }

  /** Maps the pools of 3_2, and says whether there are any. */
  boolean mapScheduled(Keys keys) {
    if (!scheduled.isEmpty()) {
      keys.put(
          "pools",
          scheduled.stream().map(pool -> assignment(keys.entry(), pool).values()).toList(),
          scheduled.get(0));
    }
    return !scheduled.isEmpty();
  }

  void mapSci(Keys keys) {
    List<Node> pools = Stream.concat(scheduled.stream(), selected.stream()).toList();
    if (pools.isEmpty()) {
      return;
    }
    sci(keys, pools.get(0));
    if (pools.stream().map(pool -> sci(keys.entry(), pool).values()).distinct().count() > 1) {
      keys.warn(pools.get(0), "the SL PRS pools differ. SCI 1-B follows this one, the first.");
    }
  }

  private static List<Node> pools(Node dedicated) {
    return dedicated.get("sl-PRS-PoolToAddModList-r18").children().stream()
        .map(entry -> entry.require("sl-PRS-ResourcePool-r18"))
        .toList();
  }

  private static Keys assignment(Keys keys, Node pool) {
    keys.count("prsResources", pool.get("sl-PRS-ResourcesDedicatedSL-PRS-RP-r18"));
    keys.number("maxReservations", pool.get("sl-MaxNumPerReserveDedicatedSL-PRS-RP-r18"));
    return keys;
  }

  private static Keys sci(Keys keys, Node pool) {
    assignment(keys, pool);
    keys.number("sourceIdBits", pool.get("sl-SRC-ID-LenDedicatedSL-PRS-RP-r18"));
    keys.count("reservationPeriods", pool.get("sl-PRS-ResourceReservePeriodList-r18"));
    keys.integer("reservedBits", pool.get("sl-NumReservedBitsSCI1B-DedicatedSL-PRS-RP-r18"));
    Node request = pool.get("sl-SCI-basedSL-PRS-TxTriggerSCI1-B-r18");
    keys.flag("prsRequest", request, request.isTrue());
    return keys;
  }
}
