package dev.dcigen.rrc.internal.map;

import dev.dcigen.nr.internal.UnreadKeys;
import dev.dcigen.rrc.internal.Node;

/** One cell of 0_3 or 1_3: the keys of its 0_1 or 1_1, with the format's own over them. */
final class ScheduledCellMapper {
  private final Cell cell;
  private final Link link;
  private final Node mib;

  ScheduledCellMapper(Cell cell, Link link, Node mib) {
    this.mib = cell.serving().isPrimary() ? mib : Node.ABSENT;
    this.cell = cell;
    this.link = link;
  }

  /** The PDSCH-ConfigDCI-1-3 or PUSCH-ConfigDCI-0-3 of a bandwidth part's dedicated side. */
  static Node config(Node dedicated, Link link) {
    return dedicated
        .setup(link.pick("pdsch-Config", "pusch-Config"))
        .setup(link.pick("pdsch-ConfigDCI-1-3-r18", "pusch-ConfigDCI-0-3-r18"));
  }

  /** Fills the cell's entry, and gives it back. {@code list} is the one that names the cell. */
  Keys map(Keys entry, Node list) {
    Node config = config(cell.part(link).dedicated(), link);
    Spectrum.map(entry, cell);
    if (link == Link.DOWNLINK) {
      downlink(entry);
    } else {
      uplink(entry, config);
    }
    entry.remove("resourceAllocation", "rbgSize");
    (link == Link.DOWNLINK ? UnreadKeys.FORMAT_1_3 : UnreadKeys.FORMAT_0_3).forEach(entry::remove);
    Node allocation =
        config.get(link.pick("resourceAllocationDCI-1-3-r18", "resourceAllocationDCI-0-3-r18"));
    Node rv =
        config.get(link.pick("numberOfBitsForRV-DCI-1-3-r18", "numberOfBitsForRV-DCI-0-3-r18"));
    Node harq =
        config.get(
            link.pick("harq-ProcessNumberSizeDCI-1-3-r18", "harq-ProcessNumberSizeDCI-0-3-r18"));
    SharedKeys.resourceAllocation(entry, allocation);
    entry.word(
        "rbgSize",
        config.get(link.pick("rbg-SizeDCI-1-3-r18", "rbg-SizeDCI-0-3-r18")),
        "config1",
        "config2",
        "config3");
    entry.number(
        "type1Granularity",
        config.get(
            link.pick(
                "resourceAllocationType1GranularityDCI-1-3-r18",
                "resourceAllocationType1GranularityDCI-0-3-r18")));
    entry.put("rvBits", rv.exists() ? rv.integer() : 0, rv);
    entry.put("harqProcessBits", harq.exists() ? harq.integer() : 0, harq);
    if (!allocation.exists() || !rv.exists() || !harq.exists()) {
      entry.warn(
          config.or(list),
          "the active bandwidth part of serving cell "
              + cell.serving().index()
              + " lacks the allocation type, or the width of RV or HARQ process, for "
              + link.pick("1_3", "0_3")
              + ". Type 1 and 0 bits stand in, so sizes may be wrong.");
    }
    return entry;
  }

  private void downlink(Keys entry) {
    new DownlinkMapper(cell).map(entry);
    entry.number(
        "dmrsTypeAPosition",
        cell.common().get("dmrs-TypeA-Position").or(mib.get("dmrs-TypeA-Position")));
  }

  private void uplink(Keys entry, Node config) {
    new UplinkMapper(cell, cell.uplink(), cell.dedicated().get("uplinkConfig")).map(entry, true);
    // These are for 0_1 alone (TS 38.214, 6.1.2.1.1 and 6.1.3).
    entry.remove(
        "dynamicTransformPrecoder",
        "multiPuschCounts",
        "extendedTimeDomainTable",
        "frequencyHopping",
        "dynamicBetaOffsets");
    Node pusch = cell.uplink().dedicated().setup("pusch-Config");
    TimeDomain.table(
        entry, "extendedTimeDomainTable", pusch.setup("pusch-TimeDomainAllocationListDCI-0-1-r16"));
    entry.flag("frequencyHopping", pusch.get("frequencyHopping"));
    Node offsets = config.setup("uci-OnPUSCH-ListDCI-0-3-r18");
    entry.flag("dynamicBetaOffsets", offsets.item(0).at("betaOffsets", "dynamic"));
    entry.flag("highPriorityDynamicBetaOffsets", offsets.item(1).at("betaOffsets", "dynamic"));
  }
}
