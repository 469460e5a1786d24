package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.CellCombinationConfig;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.CellSetKeys;
import dev.dcigen.nr.config.DownlinkConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.ScheduledCellKeys;
import dev.dcigen.nr.config.UplinkConfig;
import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.Format;
import dev.dcigen.nr.meaning.internal.Keys;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The tables of the fields of 0_3 or 1_3 (TS 38.212, 7.3.1.1.4 and 7.3.1.2.4). A table that needs a
 * missing key throws {@link dev.dcigen.runtime.ConfigException}.
 *
 * <pre>{@code
 * CellSetMeanings<PdschMeanings> set = CellSetMeanings.format1_3(config);
 * int cells = set.scheduledCells().codepoint(List.of(0, 2));
 * int mcs = set.cell(2).mcs().codepoint(Mcs.of(6, 567));
 * }</pre>
 *
 * @param <M> the tables of one cell
 */
public final class CellSetMeanings<M extends LinkMeanings> {
  final CellSetKeys keys;
  final String path;
  private final List<M> cells;

  private CellSetMeanings(
      CellConfig config, CellSetKeys keys, String path, int count, Function<Integer, M> cell) {
    if (!Keys.has(config, path)) {
      throw Keys.missing(path);
    }
    this.keys = keys;
    this.path = path;
    this.cells = IntStream.range(0, count).boxed().map(cell).toList();
  }

  /** The tables of format 0_3. */
  public static CellSetMeanings<PuschMeanings> format0_3(CellConfig config) {
    return format0_3(config, config.pdcch().rnti());
  }

  static CellSetMeanings<PuschMeanings> format0_3(CellConfig config, Rnti rnti) {
    List<? extends UplinkConfig> cells = config.format0_3().cells();
    return new CellSetMeanings<>(
        config,
        config.format0_3(),
        "format0_3",
        cells.size(),
        i ->
            new PuschMeanings(
                config,
                Format.FULL,
                rnti,
                cells.get(i),
                "format0_3.cells[" + i + "]",
                false,
                null));
  }

  /** The tables of format 1_3. */
  public static CellSetMeanings<PdschMeanings> format1_3(CellConfig config) {
    return format1_3(config, config.pdcch().rnti());
  }

  static CellSetMeanings<PdschMeanings> format1_3(CellConfig config, Rnti rnti) {
    List<? extends DownlinkConfig> cells = config.format1_3().cells();
    return new CellSetMeanings<>(
        config,
        config.format1_3(),
        "format1_3",
        cells.size(),
        i ->
            new PdschMeanings(
                config, Format.FULL, rnti, cells.get(i), "format1_3.cells[" + i + "]"));
  }

  /**
   * The tables of one cell's blocks, and of the fields of type 1A as that cell reads them. The
   * fields for HARQ-ACK have the tables of 1_1 in the scheduling cell.
   *
   * @param place the place in the format's list of cells, from 0
   * @throws DciException if the set has no such cell
   */
  public M cell(int place) {
    Keys.checkRange("The place of the cell", place, 0, cells.size() - 1);
    return cells.get(place);
  }

  /**
   * The places of the cells that have blocks, in ascending order (Tables 7.3.1.1.4-2 and
   * 7.3.1.2.4-1). Without combinations, its one row has all cells.
   */
  public CodeTable<List<Integer>> scheduledCells() {
    List<List<Integer>> rows = new ArrayList<>();
    for (CellCombinationConfig combination : keys.combinations()) {
      rows.add(combination.cells().stream().distinct().sorted().toList());
    }
    if (rows.isEmpty()) {
      rows.add(IntStream.range(0, cells.size()).boxed().toList());
    }
    return new CodeTable.Builder<List<Integer>>(path + ".combinations").addAll(rows).buildList(0);
  }

  /**
   * The frequency domain block that leaves a cell without a PDSCH or PUSCH. In 1_3, the other
   * blocks of the first such cell are a bitmap of SCells, where 0 is dormant (TS 38.213, 10.3).
   *
   * @throws DciException if the block has no bits
   */
  public int notScheduled(int place) {
    FrequencyDomain domain = cell(place).frequency();
    if (domain.bits() == 0) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          "The allocation of cell " + place + " has no bits, so it is scheduled.");
    }
    return domain.blank(0) ? 0 : Bits.ones(domain.bits());
  }

  /** The BWP-Id that the bandwidth part indicator names. A cell that lacks it ignores the field. */
  public CodeTable<Integer> bandwidthPart() {
    return LinkMeanings.bandwidthParts(
        cells.stream().mapToInt(cell -> cell.bwp().dedicatedBwps()).max().orElse(0));
  }

  /**
   * One cell's allocation in each entry of the joint time domain list (Tables 7.3.1.1.4-3 and
   * 7.3.1.2.4-2). Several entries may give it the same; {@link CodeTable#codepoint} finds the
   * first.
   */
  public CodeTable<TimeAllocation> time(int place) {
    M cell = cell(place);
    String key = cell.path() + ".jointTimeDomainRows";
    List<Integer> rows = ((ScheduledCellKeys) cell.bwp()).jointTimeDomainRows();
    if (rows.isEmpty()) {
      throw Keys.missing(key);
    }
    Map<Integer, TimeAllocation> own = cell.time().rows();
    CodeTable.Builder<TimeAllocation> table = new CodeTable.Builder<>(key);
    for (int entry = 0; entry < Math.min(rows.size(), keys.timeDomainEntries()); entry++) {
      TimeAllocation allocation = own.get(rows.get(entry));
      if (allocation != null) {
        table.put(entry, allocation);
      }
    }
    return table.buildList(Bits.toChoose(keys.timeDomainEntries()));
  }

  int size() {
    return cells.size();
  }
}
