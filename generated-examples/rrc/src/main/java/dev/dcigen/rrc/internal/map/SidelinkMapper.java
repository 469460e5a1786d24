package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.runtime.ConfigException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The keys of formats 3_0 to 3_2 and of the SCI formats (TS 38.212, 7.3.1.4, 8.3 and 8.4). */
final class SidelinkMapper {
  private final Cell cell;
  private final Node scheduled;
  private final Node part;
  private final Node structure;

  /** Takes the SL-ConfigDedicatedNR, which has one carrier with one bandwidth part. */
  SidelinkMapper(Node sidelink, Cell cell) {
    Node config = sidelink.get("sl-PHY-MAC-RLC-Config-r16");
    this.cell = cell;
    this.scheduled = config.setup("sl-ScheduledConfig-r16");
    this.part =
        config.get("sl-FreqInfoToAddModList-r16").item(0).get("sl-BWP-ToAddModList-r16").item(0);
    this.structure =
        part.get("sl-BWP-Generic-r16")
            .setup("sl-Unlicensed-r18")
            .or(part)
            .get("sl-TransmissionStructureForPSCCHandPSSCH-r18");
  }

  /** Maps them; {@code given} are the keys that the user has set. */
  void map(Keys keys, Set<String> given) {
    keys.flag("sidelinkGrants", scheduled.find("rrc-ConfiguredSidelinkGrant-r16"));
    Node config = part.get("sl-BWP-PoolConfig-r16");
    List<Node> pools = pools(config.get("sl-TxPoolScheduling-r16"));
    pools.addAll(pools(part.setup("sl-BWP-DiscPoolConfig-r17").get("sl-DiscTxPoolScheduling-r17")));

    Node nr = monitors("3-0");
    if (nr.exists()) {
      format3_0(keys.group("format3_0"));
      if (isInterlaced() && !pools.stream().allMatch(SidelinkMapper::hasRbSets)) {
        require(
            keys,
            given,
            "format3_0.pools",
            structure,
            "but a pool of 3_0 lacks sl-RBSetIndexOfResourcePool-r18");
      } else if (!pools.isEmpty() && pools.stream().allMatch(SidelinkMapper::isSized)) {
        keys.put(
            "format3_0.pools",
            pools.stream().map(pool -> keysOf(pool, false)).toList(),
            pools.get(0));
      } else {
        require(
            keys,
            given,
            "format3_0.pools",
            nr,
            "but the dumps lack its pools, or a pool's sl-NumSubchannel-r16 or sl-MaxNumPerReserve-r16");
      }
    }
    Node lte = monitors("3-1");
    if (lte.exists()) {
      require(
          keys,
          given,
          "format3_1.subchannels",
          lte,
          "whose pool is in an LTE message, which is not read");
    }

    positioning(keys, given);
    if (structure.exists()) {
      keys.put(
          "sidelink.transmissionStructure",
          isInterlaced() ? "interlaceRB" : "contiguousRB",
          structure);
    }
    pools.addAll(pools(config.get("sl-TxPoolSelectedNormal-r16")));
    if (!pools.isEmpty()) {
      Keys sci = keys.group("sidelink");
      sciPool(sci, pools.get(0));
      sci.number(
          "subcarrierSpacing", part.at("sl-BWP-Generic-r16", "sl-BWP-r16", "subcarrierSpacing"));
      if (pools.stream().map(pool -> keysOf(pool, true)).distinct().count() > 1) {
        keys.warn(
            pools.get(0), "the sidelink pools differ. The SCI formats follow this one, the first.");
      }
    }
  }

  private void positioning(Keys keys, Set<String> given) {
    SidelinkPrsMapper pools = new SidelinkPrsMapper(part.setup("sl-BWP-PRS-PoolConfig-r18"));
    pools.mapSci(keys.group("sidelinkPrs"));
    Node formats = monitors("3-2");
    if (formats.exists()) {
      keys.flag("format3_2.slPrsCsRnti", scheduled.get("sl-PRS-CS-RNTI-r18"));
      if (!pools.mapScheduled(keys.group("format3_2"))) {
        require(keys, given, "format3_2.pools", formats, "but the dumps lack its pools");
      }
    }
  }

  /** Version 18.0.0 misspells the other value. */
  private boolean isInterlaced() {
    return structure.exists()
        && structure.oneOf("contiguousRB", "contigousRB", "interlaceRB").equals("interlaceRB");
  }

  private static boolean hasRbSets(Node pool) {
    return pool.has("sl-RBSetIndexOfResourcePool-r18");
  }

  private Node monitors(String format) {
    return Stream.of("dci-FormatsSL-PRS-r18", "dci-FormatsSL-r16")
        .flatMap(name -> cell.downlink().dedicated().findAll(name).stream())
        .filter(formats -> formats.word().contains(format))
        .findFirst()
        .orElse(Node.ABSENT);
  }

  private static void require(
      Keys keys, Set<String> given, String key, Node formats, String cause) {
    String group = key.substring(0, key.indexOf('.'));
    if (given.stream().noneMatch(name -> name.startsWith(group))) {
      keys.unsettled(
          key,
          new ConfigException(
              formats.say(
                  formats.name()
                      + " is "
                      + formats.word()
                      + ", "
                      + cause
                      + ". Set the keys of "
                      + group
                      + "."),
              group));
    }
  }

  private void format3_0(Keys keys) {
    keys.count("psfchToPucchEntries", scheduled.get("sl-PSFCH-ToPUCCH-r16"));
    keys.flag("slCsRnti", scheduled.get("sl-CS-RNTI-r16"));
  }

  /** Each SL-ResourcePool of an SL-TxPoolDedicated, in the order of their ids. */
  private static List<Node> pools(Node dedicated) {
    List<Node> pools = new ArrayList<>();
    for (Node entry : dedicated.get("sl-PoolToAddModList-r16").children()) {
      pools.add(entry.require("sl-ResourcePool-r16"));
    }
    return pools;
  }

  private static boolean isSized(Node pool) {
    return pool.has("sl-NumSubchannel-r16") && reservations(pool).exists();
  }

  private static Node reservations(Node pool) {
    return pool.at("sl-UE-SelectedConfigRP-r16", "sl-MaxNumPerReserve-r16");
  }

  private static Map<String, Object> keysOf(Node pool, boolean forSci) {
    Keys keys = new Keys();
    if (forSci) {
      sciPool(keys, pool);
    } else {
      assignment(keys, pool);
    }
    return keys.finish(Map.of()).values();
  }

  private static void assignment(Keys keys, Node pool) {
    keys.integer("subchannels", pool.get("sl-NumSubchannel-r16"));
    keys.number("maxReservations", reservations(pool));
    keys.count("rbSets", pool.get("sl-RBSetIndexOfResourcePool-r18"));
  }

  private static void sciPool(Keys keys, Node pool) {
    assignment(keys, pool);
    Node selection = pool.get("sl-UE-SelectedConfigRP-r16");
    if (selection.has("sl-MultiReserveResource-r16")) {
      keys.count("reservationPeriods", selection.get("sl-ResourceReservePeriodList-r16"));
    }
    keys.count(
        "dmrsPatterns", pool.setup("sl-PSSCH-Config-r16").get("sl-PSSCH-DMRS-TimePatternList-r16"));
    Node tables = pool.get("sl-Additional-MCS-Table-r16");
    if (tables.exists()) {
      String both = "qam256-qam64LowSE";
      keys.put(
          "additionalMcsTables",
          tables.oneOf("qam256", "qam64LowSE", both).equals(both) ? 2 : 1,
          tables);
    }
    keys.number("psfchPeriod", pool.setup("sl-PSFCH-Config-r16").get("sl-PSFCH-Period-r16"));
    keys.integer("reservedBits", pool.setup("sl-PSCCH-Config-r16").get("sl-NumReservedBits-r16"));
    Node coordination = pool.setup("sl-InterUE-CoordinationConfig-r17");
    Node flag = coordination.at("sl-InterUE-CoordinationScheme2-r17", "sl-IndicationUE-B-r17");
    keys.flag("conflictReceiverFlag", flag, flag.is("enabled"));
    Node type =
        coordination.at("sl-InterUE-CoordinationScheme1-r17", "sl-DetermineResourceType-r17");
    keys.flag("requestedResourceSetType", type, type.is("ueb"));
    keys.count("prsResources", pool.get("sl-PRS-ResourcesSharedSL-PRS-RP-r18"));
    Node request =
        pool.get("sl-SCI-basedSL-PRS-TxTriggerSCI2-D-r18")
            .or(pool.find("sl-SCI-based-SL-PRS-Tx-Trigger-SCI2-D-r18"));
    keys.flag("prsRequest", request, request.isTrue());
  }
}
