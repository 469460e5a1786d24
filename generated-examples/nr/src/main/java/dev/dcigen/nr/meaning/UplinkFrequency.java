package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.config.UplinkConfig;
import dev.dcigen.nr.meaning.internal.Format;
import dev.dcigen.nr.meaning.internal.Keys;
import java.util.List;

/** The frequency allocation of a PUSCH, and its hopping (TS 38.214, 6.1.2.2 and 6.3). */
final class UplinkFrequency {
  private final PuschMeanings pusch;
  private final CellConfig cell;
  private final UplinkConfig uplink;
  private final Format format;
  private final Rnti rnti;

  UplinkFrequency(PuschMeanings pusch) {
    this.pusch = pusch;
    this.cell = pusch.cell;
    this.uplink = pusch.uplink();
    this.format = pusch.format;
    this.rnti = pusch.rnti();
  }

  FrequencyDomain withoutHopping() {
    return domain(0);
  }

  FrequencyDomain withHopping() {
    return domain(interlaced() ? 0 : hoppingBits());
  }

  private boolean interlaced() {
    return switch (format) {
      case FALLBACK ->
          uplink.commonInterlacedAllocation() || (uplink.interlacedAllocation() && rnti != Rnti.TC);
      case FULL -> uplink.interlacedAllocation();
      case COMPACT -> false;
    };
  }

  private FrequencyDomain domain(int hoppingBits) {
    boolean common =
        format == Format.FALLBACK
            && (cell.pdcch().searchSpace() == SearchSpace.COMMON || rnti == Rnti.TC);
    if (interlaced()) {
      return new InterlaceDomain(uplink.interlaceBits(), common ? 0 : uplink.rbSets());
    }
    if (format == Format.FALLBACK) {
      Grid grid =
          common
              ? Grid.blocks(uplink.initialBwpSize())
              : cell.pdcch().fallbackReduced()
                  ? Grid.scaled(uplink.initialBwpSize(), uplink.activeBwpSize(), 2, 4, 8)
                  : Grid.blocks(uplink.activeBwpSize());
      return BlockDomain.type1(grid).uplink(hoppingBits);
    }
    return BlockDomain.of(
            uplink,
            pusch.ownGrantKeys()
                ? cell.configuredGrant().resourceAllocation()
                : pusch.keys().resourceAllocation(),
            pusch.ownGrantKeys() ? cell.configuredGrant().rbgSize() : uplink.rbgSize(),
            pusch.granularity())
        .uplink(hoppingBits);
  }

  private int hoppingBits() {
    if (rnti == Rnti.TC) {
      return uplink.initialBwpSize() < 50 ? 1 : 2;
    }
    int offsets = pusch.keys().frequencyHoppingOffsets().size();
    // The bandwidth says how many offsets there are to be (TS 38.214, 6.3.1).
    return offsets == 2 || offsets == 4 ? offsets / 2 : uplink.activeBwpSize() < 50 ? 1 : 2;
  }

  CodeTable<Integer> hoppingOffset() {
    if (rnti == Rnti.TC) {
      int size = uplink.initialBwpSize();
      return CodeTable.of(
          "TS 38.213, Table 8.3-1",
          size < 50 ? List.of(size / 2, size / 4) : List.of(size / 2, size / 4, -(size / 4)));
    }
    String key = pusch.formatPath() + ".frequencyHoppingOffsets";
    if (pusch.keys().frequencyHoppingOffsets().isEmpty()) {
      throw Keys.missing(key);
    }
    return new CodeTable.Builder<Integer>(key)
        .addAll(pusch.keys().frequencyHoppingOffsets())
        .buildList(hoppingBits());
  }
}
