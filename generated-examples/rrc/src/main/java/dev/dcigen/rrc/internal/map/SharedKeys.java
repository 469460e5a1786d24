package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.List;
import java.util.stream.Stream;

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

  static void transformPrecoder(Keys keys, Node config, Bwp part) {
    Node own = config.get("transformPrecoder").or(part.msg3TransformPrecoder());
    if (own.exists()
        && !config.has("transformPrecoder")
        && !part.common().setup("rach-ConfigCommon").exists()) {
      keys.warn(
          own,
          "uplink bandwidth part "
              + part.id()
              + " has no rach-ConfigCommon, so this"
              + " msg3-transformPrecoder stands in for its transformPrecoder.");
    }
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
    keys.flag("enhanced", dmrs.get("dmrs-TypeEnh-r18"));
  }

  static void mcsTable(Keys keys, String key, Node parameter) {
    keys.word(key, parameter, "qam256", "qam64LowSE", "qam1024");
  }

  /** Maps the DM-RS of both mapping types, and gives those that are set up. */
  static List<Node> mappingTypes(Keys keys, Node typeA, Node typeB) {
    if (typeA.exists()) {
      dmrs(keys.group("dmrsMappingTypeA"), typeA);
    }
    if (typeB.exists()) {
      dmrs(keys.group("dmrsMappingTypeB"), typeB);
    }
    return Stream.of(typeA, typeB).filter(Node::exists).toList();
  }

  /** Maps what can be sized for 1_2 or 0_2, from its PDSCH-Config or PUSCH-Config. */
  static void compactSizes(Keys keys, Cell cell, Node config, Node srs, Link link) {
    resourceAllocation(
        keys,
        config.get(link.pick("resourceAllocationDCI-1-2-r16", "resourceAllocationDCI-0-2-r16")));
    keys.integer(
        "carrierIndicatorBits",
        cell.carrierIndicatorSizes()
            .get(link.pick("carrierIndicatorSizeDCI-1-2-r16", "carrierIndicatorSizeDCI-0-2-r16")));
    keys.number(
        "type1Granularity",
        config.get(
            link.pick(
                "resourceAllocationType1GranularityDCI-1-2-r16",
                "resourceAllocationType1GranularityDCI-0-2-r16")));
    keys.integer(
        "rvBits",
        config.get(link.pick("numberOfBitsForRV-DCI-1-2-r16", "numberOfBitsForRV-DCI-0-2-r16")));
    Node harq =
        config
            .get(
                link.pick(
                    "harq-ProcessNumberSizeDCI-1-2-v1700", "harq-ProcessNumberSizeDCI-0-2-v1700"))
            .or(
                config.get(
                    link.pick(
                        "harq-ProcessNumberSizeDCI-1-2-r16", "harq-ProcessNumberSizeDCI-0-2-r16")));
    keys.put("harqProcessBits", harq.exists() ? harq.integer() : 0, harq);
    keys.flag(
        "antennaPortsPresent",
        config.get(
            link.pick(
                "antennaPortsFieldPresenceDCI-1-2-r16", "antennaPortsFieldPresenceDCI-0-2-r16")));
    keys.integer(
        "srsRequestBits", srs.get(link.pick("srs-RequestDCI-1-2-r16", "srs-RequestDCI-0-2-r16")));
    keys.flag(
        "dmrsSequenceInitPresent",
        config.get(
            link.pick(
                "dmrs-SequenceInitializationDCI-1-2-r16",
                "dmrs-SequenceInitializationDCI-0-2-r16")));
    keys.flag(
        "priorityIndicator",
        config.get(link.pick("priorityIndicatorDCI-1-2-r16", "priorityIndicatorDCI-0-2-r16")));
  }
}
