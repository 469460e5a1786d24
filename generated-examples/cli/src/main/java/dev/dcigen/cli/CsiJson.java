package dev.dcigen.cli;

import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.runtime.BitString;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** A CSI report for scripts. What has no value is left out. */
final class CsiJson {
  private CsiJson() {}

  /** The keys {@code part1} and, if it has bits, {@code part2}. */
  static Map<String, Object> parts(CsiMessage message, Function<BitString, Object> spelling) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("part1", spelling.apply(message.part1Bits()));
    if (message.part2().isPresent()) {
      json.put("part2", spelling.apply(message.part2Bits()));
    }
    return json;
  }
}
