package dev.dcigen.rrc.internal.map.csi;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The report that a user asks for, with what RRC leaves to a DCI or a MAC CE.
 *
 * @param isLtm whether the id is an ltm-CSI-ReportConfigId
 * @param triggerState the place of a trigger state in its list, from 1
 * @param subConfigs the ids of the reported sub-configurations; none where they are not chosen
 * @param overrides keys that the dumps cannot tell, or that replace theirs
 */
public record ReportQuery(
    int id,
    boolean isLtm,
    OptionalInt triggerState,
    List<Integer> subConfigs,
    Map<String, ?> overrides) {
  /** The value that the user has given a key, if it is a number. */
  OptionalInt number(String key) {
    return overrides.get(key) instanceof Number given
        ? OptionalInt.of(given.intValue())
        : OptionalInt.empty();
  }
}
