package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The time domain allocation lists of one link (TS 38.214, 5.1.2.1.1 and 6.1.2.1.1). */
final class TimeDomain {
  private static final int DEFAULT_ROWS = 16;
  private static final int SYMBOLS = 14;

  private TimeDomain() {}

  /**
   * Maps the common and the dedicated list, and gives the one that formats without a list of their
   * own use. The common list is the active part's, and never that of the initial one.
   */
  static Node mapBase(Keys keys, Bwp part, Link link, Node dedicated) {
    Node common = commonList(part.common(), link);
    Node initial = commonList(part.initial(), link);
    if (!dedicated.or(common).exists() && initial.exists()) {
      keys.warn(
          part.common(),
          "bandwidth part "
              + part.id()
              + " has no "
              + initial.name()
              + ", so the default table stands."
              + " If the cell uses the initial part's list there, set "
              + link.pick("downlink", "uplink")
              + ".timeDomainAllocations to "
              + rows(initial)
              + ".");
    }
    keys.count("timeDomainAllocations", dedicated.or(common));
    table(keys, "commonTimeDomainTable", common);
    table(keys, "timeDomainTable", dedicated);
    return dedicated.or(common);
  }

  /** The list in the common configuration of a bandwidth part. */
  static Node commonList(Node common, Link link) {
    return common
        .setup(link.pick("pdsch-ConfigCommon", "pusch-ConfigCommon"))
        .get(link.pick("pdsch-TimeDomainAllocationList", "pusch-TimeDomainAllocationList"));
  }

  /** The number of rows in a list, or in the default table where it is absent. */
  static int rows(Node list) {
    return list.exists() ? list.children().size() : DEFAULT_ROWS;
  }

  static void table(Keys keys, String key, Node list) {
    if (list.exists()) {
      keys.put(key, list.children().stream().map(TimeDomain::row).toList(), list);
    }
  }

  /** How many PDSCHs or PUSCHs each row schedules. */
  static List<Integer> counts(Node list) {
    return list.children().stream().map(row -> allocations(row).size()).toList();
  }

  private static List<Node> allocations(Node row) {
    Node several = row.get("puschAllocationList-r16").or(row.get("pdsch-TDRA-List-r17"));
    return several.children().isEmpty() ? List.of(row) : several.children();
  }

  private static Map<String, Object> row(Node row) {
    List<Node> entries = allocations(row);
    Node firstOffset = entries.get(0).get("extendedK2-r17").or(row.get("k2-r16"));
    List<Map<String, Object>> all =
        IntStream.range(0, entries.size())
            .mapToObj(i -> allocation(entries.get(i), firstOffset, i))
            .toList();
    Map<String, Object> first = new LinkedHashMap<>(all.get(0));
    if (all.size() > 1) {
      first.put("further", all.subList(1, all.size()));
    }
    return Collections.unmodifiableMap(first);
  }

  private static Map<String, Object> allocation(Node entry, Node firstOffset, int place) {
    Map<String, Object> keys = new LinkedHashMap<>();
    Node offset = Node.ABSENT;
    for (String name : List.of("extendedK2-r17", "k0-v1710", "k0-r16", "k0", "k2")) {
      offset = offset.or(entry.get(name));
    }
    if (offset.exists()) {
      keys.put("slotOffset", offset.integer(0, 128));
    } else if (firstOffset.exists()) { // The PUSCHs of the row take consecutive slots.
      keys.put("slotOffset", firstOffset.integer(0, 128) + place);
    }
    if (entry.has("startSymbol-r16")) { // Repetition type B, which has mapping type B.
      keys.put("mappingType", "typeB");
      keys.put("start", entry.get("startSymbol-r16").integer(0, 13));
      keys.put("length", entry.require("length-r16").integer(1, SYMBOLS));
    } else {
      boolean later = entry.has("mappingType-r16");
      keys.put(
          "mappingType",
          entry.require(later ? "mappingType-r16" : "mappingType").oneOf("typeA", "typeB"));
      int sliv =
          entry
              .require(later ? "startSymbolAndLength-r16" : "startSymbolAndLength")
              .integer(0, 127);
      boolean direct = sliv / SYMBOLS + sliv % SYMBOLS < SYMBOLS;
      keys.put("start", direct ? sliv % SYMBOLS : SYMBOLS - 1 - sliv % SYMBOLS);
      keys.put("length", direct ? sliv / SYMBOLS + 1 : SYMBOLS + 1 - sliv / SYMBOLS);
    }
    return Collections.unmodifiableMap(keys);
  }
}
