package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.Format0_3CellConfig;
import dev.dcigen.nr.config.Format1_3CellConfig;
import dev.dcigen.nr.meaning.internal.Bits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One cell's share of 0_3 or 1_3, read as the 0_1 or 1_1 that would schedule that cell alone. */
final class CellReading {
  private static final String BWP = "bwpIndicator";
  private static final int WIDEST_JOINT_VALUE = 6;

  final int place;
  final Reading own;

  /** The field of the DCI behind each of this reading's. */
  final Map<String, String> origins = new LinkedHashMap<>();

  private final Reading dci;
  private final CellSetMeanings<?> set;
  private final LinkMeanings link;

  CellReading(Reading dci, CellSetMeanings<?> set, int place) {
    this.dci = dci;
    this.set = set;
    this.place = place;
    this.link = set.cell(place);
    this.own = dci.part();
    String index = "[" + place + "]";
    for (String field : dci.names()) {
      if (field.endsWith(index)) {
        take(field.substring(0, field.length() - index.length()), field);
      }
    }
  }

  /** The fields other than blocks that each cell reads in its own way. */
  static boolean isForEachCell(String field, CellSetMeanings<?> set) {
    return field.startsWith("common")
        || List.of(BWP, "frequencyHopping", "vrbToPrbMapping").contains(field)
        || (field.equals("channelAccess") && set.cell(0) instanceof PuschMeanings)
        || Stream.of(JointField.values()).anyMatch(joint -> joint.field.equals(field));
  }

  /** Whether the allocation is all 0 or all 1, as its type asks for a cell without data. */
  boolean isBlank() {
    if (own.isChanged(Grant.FREQUENCY) && own.isMixed(Grant.FREQUENCY)) {
      return false;
    }
    return link.frequency().blank(own.get(Grant.FREQUENCY));
  }

  void readGrant() {
    takeCommonFields();
    Stream.of(JointField.values()).forEach(this::takeJointField);
    if (link instanceof PuschMeanings pusch) {
      new UplinkGrant(own, pusch).read();
    } else {
      new DownlinkGrant(own, (PdschMeanings) link).read();
    }
  }

  /** Reads the blocks of the cell that carries a request in place of a PDSCH. */
  void readRequest(SpecialUse use) {
    own.take("enhancedType3Codebook", dci, "enhancedType3Codebook");
    own.uses.add(use);
    new DownlinkGrant(own, (PdschMeanings) link).readFields();
  }

  private void take(String name, String field) {
    own.take(name, dci, field);
    origins.put(name, field);
  }

  /** Takes a field of type 1A that has bits, where it applies to this cell. */
  private void takeIf(boolean applies, String name, String field) {
    if (applies && dci.has(field)) {
      take(name, field);
    }
  }

  private void takeCommonFields() {
    takeBandwidthPart();
    takeIf(true, Grant.PORTS, "commonAntennaPorts");
    if (link.bwp() instanceof Format0_3CellConfig cell) {
      takeIf(cell.frequencyHopping(), "frequencyHopping", "frequencyHopping");
      takeIf(cell.cellSriBits() > 0, "sri", "commonSri");
      takeIf(cell.cellPrecodingBits() > 0, "precodingInformation", "commonPrecodingInformation");
      takeIf(cell.cellChannelAccessBits() > 0, "channelAccess", "channelAccess");
    } else if (link.bwp() instanceof Format1_3CellConfig cell) {
      takeIf(cell.vrbToPrbInterleaver(), "vrbToPrbMapping", "vrbToPrbMapping");
    }
  }

  /** A cell ignores a codepoint that names none of its bandwidth parts (TS 38.213, 12). */
  private void takeBandwidthPart() {
    if (link.bwp().dedicatedBwps() == 0 || !dci.has(BWP)) {
      return;
    }
    if (dci.isChanged(BWP)) {
      take(BWP, BWP);
      return;
    }
    Integer id = set.bandwidthPart().rows().get(dci.get(BWP));
    CodeTable<Integer> parts = link.bandwidthPart();
    if (id != null && parts.rows().containsValue(id)) {
      own.put(BWP, parts.codepoint(id), parts.bits());
      origins.put(BWP, BWP);
    }
  }

  private void takeJointField(JointField joint) {
    String field = joint.field;
    int entries = joint.entries(set.keys);
    // Without bits, a TCI field may as well be absent.
    if (entries == 0 || (joint == JointField.TCI && !dci.has(field))) {
      return;
    }
    if (dci.isChanged(field) || dci.get(field) >= entries) {
      own.putOpaque(field);
      return;
    }
    List<Integer> column = joint.column(link);
    if (dci.get(field) < column.size()) {
      origins.put(field, field);
      takeJointValue(joint, column.get(dci.get(field)));
    } else if (joint == JointField.TIME || !column.isEmpty() || !anyCellHas(joint)) {
      String key = link.path() + "." + joint.key;
      origins.put(field, field);
      own.missingKeys.put(field, key);
      if (joint == JointField.TIME) {
        own.putUnknown(field, key);
      }
    }
  }

  /** Where one cell has a column, the list leaves out those that have none. */
  private boolean anyCellHas(JointField joint) {
    return IntStream.range(0, set.size()).anyMatch(i -> !joint.column(set.cell(i)).isEmpty());
  }

  private void takeJointValue(JointField joint, int value) {
    switch (joint) {
      case TIME, ZP_CSI_RS -> own.put(joint.field, value, WIDEST_JOINT_VALUE);
      case RATE_MATCHING -> {
        int groups = ((Format1_3CellConfig) link.bwp()).rateMatchPatternGroups();
        if (groups >= Math.max(1, Bits.toChoose(value + 1))) {
          own.put(joint.field, value, groups);
        } else {
          own.missingKeys.put(joint.field, link.path() + ".rateMatchPatternGroups");
        }
      }
      case SRS_REQUEST -> own.meanings.put(joint.field, new SrsRequest(value & 3, value > 3));
      case SRS_OFFSET -> own.meanings.put(joint.field, SmallFields.srsOffset(value));
      case TCI ->
          own.meanings.put(joint.field, Plain.of("TCI codepoint " + value, "codepoint", value));
    }
  }
}
