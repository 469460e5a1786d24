package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.ArrayList;
import java.util.List;

/** The keys that both links take from parameters of the same shape. */
final class SharedKeys {
  private SharedKeys() {}

  static void resourceAllocation(Keys keys, Node parameter) {
    keys.word(
        "resourceAllocation",
        parameter,
        "resourceAllocationType0",
        "resourceAllocationType1",
        "dynamicSwitch");
  }

  /** Where a configuration is silent, the setting for Msg3 holds (TS 38.214, 6.1.3). */
  static void transformPrecoder(Keys keys, Node config, Bwp part) {
    Node own =
        config
            .get("transformPrecoder")
            .or(part.commonSetup("rach-ConfigCommon").get("msg3-transformPrecoder"));
    keys.flag(
        "transformPrecoder",
        own,
        own.exists() && own.oneOf("enabled", "disabled").equals("enabled"));
  }

  static void dmrs(Keys keys, Node dmrs) {
    Node kind = dmrs.get("dmrs-Type");
    Node length = dmrs.get("maxLength");
    keys.put("type", kind.exists() ? kind.number() : 1, kind.or(dmrs));
    keys.put("maxLength", length.exists() ? length.number() : 1, length.or(dmrs));
  }

  static void mcsTable(Keys keys, String key, Node parameter) {
    keys.word(key, parameter, "qam256", "qam64LowSE", "qam1024");
  }

  /** Maps the DM-RS of both mapping types, whose parameters end in A or B and then the suffix. */
  static List<Node> mappingTypes(Keys keys, Node config, String stem, String suffix) {
    List<Node> both = new ArrayList<>();
    for (String type : List.of("A", "B")) {
      Node dmrs = config.setup(stem + type + suffix);
      if (dmrs.exists()) {
        dmrs(keys.group("dmrsMappingType" + type), dmrs);
        both.add(dmrs);
      }
    }
    return both;
  }

  /** Maps what can be sized for 0_2 and 1_2; {@code format} is "0-2" or "1-2". */
  static void compactSizes(Keys keys, Cell cell, Node config, Node srs, String format) {
    String suffix = "DCI-" + format + "-r16";
    resourceAllocation(keys, config.get("resourceAllocation" + suffix));
    keys.integer(
        "carrierIndicatorBits", cell.carrierIndicatorSizes().get("carrierIndicatorSize" + suffix));
    keys.number("type1Granularity", config.get("resourceAllocationType1Granularity" + suffix));
    keys.integer("rvBits", config.get("numberOfBitsForRV-" + suffix));
    Node harq =
        config
            .get("harq-ProcessNumberSizeDCI-" + format + "-v1700")
            .or(config.get("harq-ProcessNumberSize" + suffix));
    keys.put("harqProcessBits", harq.exists() ? harq.integer() : 0, harq);
    keys.flag("antennaPortsPresent", config.get("antennaPortsFieldPresence" + suffix));
    keys.integer("srsRequestBits", srs.get("srs-Request" + suffix));
    keys.flag("dmrsSequenceInitPresent", config.get("dmrs-SequenceInitialization" + suffix));
    keys.flag("priorityIndicator", config.get("priorityIndicator" + suffix));
  }
}
