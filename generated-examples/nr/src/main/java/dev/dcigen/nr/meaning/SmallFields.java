package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.PdcchKeys;
import dev.dcigen.nr.meaning.internal.Bits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The meanings of bitmaps and counters, which need no table. */
final class SmallFields {
  /** TS 38.213, 10.3: a 0 makes a group dormant. */
  static Meaning dormancyGroups(Reading dci, String field) {
    List<Integer> dormant = Bits.positions(dci.get(field), dci.width(field), 0);
    return Plain.of(Plain.list("SCell group", dormant) + " dormant", "dormantGroups", dormant);
  }

  /** TS 38.213, 10.4. */
  static Meaning monitoringAdaptation(Reading dci, String field, PdcchKeys pdcch) {
    int durations = pdcch.pdcchSkippingDurations();
    int groups =
        durations == 0 ? pdcch.searchSpaceGroups() : Math.min(pdcch.searchSpaceGroups(), 2);
    List<Meaning> rows = new ArrayList<>();
    for (int group = 0; group < groups; group++) {
      rows.add(Plain.of("search space set group " + group, "searchSpaceGroup", group));
    }
    if (groups == 0) {
      rows.add(Plain.of("no skipping", "skip", false));
    }
    for (int entry = 0; entry < durations; entry++) {
      rows.add(
          Plain.of(
              "skip for duration " + (entry + 1) + " of the list", "skip", true, "entry", entry));
    }
    return Grant.orReserved(dci.row(field, CodeTable.of("TS 38.213, 10.4", rows)));
  }

  /** Counters of two bits, or one counter of one, which count from 1 (TS 38.213, 9.1.3). */
  static Meaning assignmentIndices(int value, int bits, String... counters) {
    int each = Math.min(bits, 2);
    Map<String, Object> values = new LinkedHashMap<>();
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < bits / each && i < counters.length; i++) {
      int count = (value >> (bits - each * (i + 1)) & Bits.ones(each)) + 1;
      values.put(counters[i], count);
      text.add(counters[i].replace("otherGroupTotal", "other group's total") + " " + count);
    }
    return new Plain(text.toString(), Collections.unmodifiableMap(values));
  }

  /** TS 38.214, 5.1.7.2 and 6.1.5.2: the top bit is group 0 of the first transport block. */
  static Meaning codeBlockGroups(int value, int groups, int blocks) {
    List<Integer> first = Bits.positions(value >> (groups * (blocks - 1)), groups, 1);
    if (blocks == 1) {
      return Plain.of(Plain.list("CBG", first), "cbgs", first);
    }
    List<Integer> second = Bits.positions(value, groups, 1);
    return Plain.of(
        "TB 1: " + Plain.list("CBG", first) + "; TB 2: " + Plain.list("CBG", second),
        "cbgs",
        first,
        "tb2Cbgs",
        second);
  }

  /** Table 7.3.1.1.1-1. */
  static Meaning carrier(int ulSulIndicator) {
    boolean supplementary = ulSulIndicator == 1;
    return Plain.of(
        supplementary ? "supplementary uplink" : "normal uplink",
        "supplementaryUplink",
        supplementary);
  }

  /** Table 7.3.1.1.2-37. */
  static Meaning srsOffset(int entry) {
    return Plain.of("available slot offset " + (entry + 1) + " of the list", "entry", entry);
  }

  private SmallFields() {}
}
