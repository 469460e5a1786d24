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
   * Maps the common and the dedicated list of {@code channel}, which is pdsch or pusch, and gives
   * the one that formats without a list of their own use.
   */
  static Node mapBase(Keys keys, Bwp part, String channel, Node dedicated) {
    String config = channel + "-ConfigCommon";
    String name = channel + "-TimeDomainAllocationList";
    Node own = part.common().setup(config).get(name);
    Node common = own.or(part.initial().setup(config).get(name));
    if (!dedicated.exists() && !own.exists() && common.exists()) {
      keys.warn(
          common,
          "bandwidth part "
              + part.id()
              + " has no "
              + name
              + ", so that of the initial one stands. If the"
              + " cell uses the default table there, set timeDomainAllocations to "
              + DEFAULT_ROWS
              + ".");
    }
    keys.count("timeDomainAllocations", dedicated.or(common));
    table(keys, "commonTimeDomainTable", common);
    table(keys, "timeDomainTable", dedicated);
    return dedicated.or(common);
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
    List<Map<String, Object>> all =
        IntStream.range(0, entries.size())
            .mapToObj(i -> allocation(entries.get(i), row.get("k2-r16"), i))
            .toList();
    Map<String, Object> first = new LinkedHashMap<>(all.get(0));
    if (all.size() > 1) {
      first.put("further", all.subList(1, all.size()));
    }
    return Collections.unmodifiableMap(first);
  }

  private static Map<String, Object> allocation(Node entry, Node rowOffset, int place) {
    Map<String, Object> keys = new LinkedHashMap<>();
    Node offset = Node.ABSENT;
    for (String name : List.of("extendedK2-r17", "k0-v1710", "k0-r16", "k0", "k2")) {
      offset = offset.or(entry.get(name));
    }
    if (offset.exists()) {
      keys.put("slotOffset", offset.integer(0, 128));
    } else if (rowOffset.exists()) { // The PUSCHs of the row take consecutive slots.
      keys.put("slotOffset", rowOffset.integer(0, 32) + place);
    }
    if (entry.has("startSymbol-r16")) { // Repetition type B, which has mapping type B.
      keys.put("mappingType", "typeB");
      keys.put("start", entry.get("startSymbol-r16").integer(0, 13));
      keys.put("length", entry.require("length-r16").integer(1, SYMBOLS));
    } else {
      String suffix = entry.has("mappingType-r16") ? "-r16" : "";
      keys.put("mappingType", entry.require("mappingType" + suffix).oneOf("typeA", "typeB"));
      int sliv = entry.require("startSymbolAndLength" + suffix).integer(0, 127);
      boolean direct = sliv / SYMBOLS + sliv % SYMBOLS < SYMBOLS;
      keys.put("start", direct ? sliv % SYMBOLS : SYMBOLS - 1 - sliv % SYMBOLS);
      keys.put("length", direct ? sliv / SYMBOLS + 1 : SYMBOLS + 1 - sliv / SYMBOLS);
    }
    return Collections.unmodifiableMap(keys);
  }
}
