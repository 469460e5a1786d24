package dev.dcigen.nr;

import dev.dcigen.nr.config.BandwidthPartKeys;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.DownlinkConfig;
import dev.dcigen.nr.config.Format0_2Config;
import dev.dcigen.nr.config.Format0_3CellConfig;
import dev.dcigen.nr.config.Format1_2Config;
import dev.dcigen.nr.config.MulticastConfig;
import dev.dcigen.nr.config.PuschKeys;
import dev.dcigen.nr.config.TimeDomainRow;
import dev.dcigen.nr.config.UplinkConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/** Finds a count and a list that stand for one RRC parameter and disagree. */
final class Contradictions {
  private static final String ROWS = "timeDomainAllocations";
  private static final String TABLE = "timeDomainTable";
  private static final String EXTENDED = "extendedTimeDomainTable";

  private final CellConfig config;
  private final List<String> warnings = new ArrayList<>();

  private Contradictions(CellConfig config) {
    this.config = config;
  }

  /** A sentence for each such pair. */
  static List<String> in(CellConfig config) {
    Contradictions found = new Contradictions(config);
    found.checkDownlink(config.downlink());
    found.checkUplink("uplink", config.uplink());
    found.checkUplink("supplementaryUplink", config.supplementaryUplink());
    found.checkMulticast(config.multicast());
    List<Format0_3CellConfig> uplinks = config.format0_3().cells();
    for (int i = 0; i < uplinks.size(); i++) {
      found.checkUplink("format0_3.cells[" + i + "]", uplinks.get(i));
    }
    return found.warnings;
  }

  private void checkDownlink(DownlinkConfig link) {
    Format1_2Config compact = link.format1_2();
    checkCount("downlink", ROWS, link::timeDomainAllocations, TABLE, link.timeDomainTable());
    checkMultiple("downlink", "multiPdschCounts", link.multiPdschCounts(), link);
    checkTimings("downlink", link::dlDataToUlAckEntries, link.dlDataToUlAck());
    String group = "downlink.format1_2";
    checkCount(group, ROWS, compact::timeDomainAllocations, TABLE, compact.timeDomainTable());
    checkTimings(group, compact::dlDataToUlAckEntries, compact.dlDataToUlAck());
  }

  private void checkUplink(String path, UplinkConfig link) {
    // The count is that of the list that 0_1 uses.
    List<TimeDomainRow> extended = link.extendedTimeDomainTable();
    if (extended.isEmpty()) {
      checkCount(path, ROWS, link::timeDomainAllocations, TABLE, link.timeDomainTable());
    } else if (link.multiPuschCounts().isEmpty()) {
      checkCount(path, ROWS, link::timeDomainAllocations, EXTENDED, extended);
    }
    checkMultiple(path, "multiPuschCounts", link.multiPuschCounts(), link);
    checkSrs(path, link);
    Format0_2Config compact = link.format0_2();
    String group = path + ".format0_2";
    checkCount(group, ROWS, compact::timeDomainAllocations, TABLE, compact.timeDomainTable());
    checkSrs(group, compact);
  }

  private void checkMulticast(MulticastConfig link) {
    checkCount("multicast", ROWS, link::timeDomainAllocations, TABLE, link.timeDomainTable());
    checkTimings("multicast", link::dlDataToUlAckEntries, link.dlDataToUlAck());
  }

  private void checkTimings(String group, IntSupplier count, List<Integer> list) {
    checkCount(group, "dlDataToUlAckEntries", count, "dlDataToUlAck", list);
  }

  /** Widths never follow the lists of ports, so a default that differs counts too. */
  private void checkSrs(String group, PuschKeys keys) {
    List<Integer> first = keys.srsResourcePorts();
    List<Integer> second = keys.secondSrsResourcePorts();
    checkLength(group, "srsResources", keys.srsResources(), "srsResourcePorts", first);
    checkLength(
        group, "secondSrsResources", keys.secondSrsResources(), "secondSrsResourcePorts", second);
    checkPorts(group, "srsPorts", keys.srsPorts(), "srsResourcePorts", first);
    boolean own = isGiven(group, "secondSrsPorts");
    checkPorts(
        group,
        own ? "secondSrsPorts" : "srsPorts",
        own ? keys.secondSrsPorts() : keys.srsPorts(),
        "secondSrsResourcePorts",
        second);
  }

  private void checkCount(String group, String key, IntSupplier count, String list, List<?> rows) {
    if (isGiven(group, key)) {
      checkLength(group, key, count.getAsInt(), list, rows);
    }
  }

  private void checkLength(String group, String key, int count, String list, List<?> rows) {
    if (!rows.isEmpty() && count != rows.size()) {
      warn(group, key, "is " + count, list, "has a length of " + rows.size());
    }
  }

  private void checkPorts(String group, String key, int most, String list, List<Integer> ports) {
    if (ports.stream().anyMatch(count -> count > most)) {
      warn(group, key, "is " + most, list, "is " + ports);
    }
  }

  private void checkMultiple(
      String group, String key, List<Integer> counts, BandwidthPartKeys link) {
    List<Integer> listed =
        link.extendedTimeDomainTable().stream().map(row -> row.further().size() + 1).toList();
    boolean single = listed.stream().allMatch(count -> count == 1);
    if (listed.isEmpty() || counts.equals(listed) || (single && counts.isEmpty())) {
      return;
    }
    String value = counts.isEmpty() ? "is not set" : "is " + counts;
    warn(group, key, value, EXTENDED, "has rows that schedule " + listed);
  }

  private boolean isGiven(String group, String key) {
    return Reception.has(config, group + "." + key);
  }

  private void warn(String group, String key, String value, String list, String listed) {
    warnings.add(
        "%1$s.%2$s %3$s, but %1$s.%4$s %5$s. Both stand for one RRC parameter, and widths follow %2$s"
            .formatted(group, key, value, list, listed));
  }
}
