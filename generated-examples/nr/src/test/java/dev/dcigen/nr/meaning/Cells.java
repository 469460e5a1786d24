package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Configurations for the tests, written as {@code key=value} words. */
final class Cells {
  private static final String BASE =
      "coreset0Size=48 monitored=formats0-1-And-1-1 downlink.initialBwpSize=48"
          + " downlink.activeBwpSize=106 uplink.initialBwpSize=48 uplink.activeBwpSize=106";

  /** A cell of 106 RBs with these changes. A key without a value is removed. */
  static CellConfig cell(String changes) {
    return ImmutableCellConfig.schema().bind(List.of(words(BASE), words(changes)));
  }

  static Map<String, Object> words(String text) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (String word : text.split(" +", -1)) {
      if (!word.isEmpty()) {
        String[] pair = word.split("=", 2);
        map.put(pair[0], pair[1].isEmpty() ? null : pair[1]);
      }
    }
    return map;
  }

  /** The keys of one row of a time domain list. */
  static String row(String list, int index, String type, int start, int length) {
    String row = " " + list + "[" + index + "].";
    return row
        + "mappingType=type"
        + type
        + row
        + "start="
        + start
        + row
        + "length="
        + length
        + " ";
  }

  private Cells() {}
}
