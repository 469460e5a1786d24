package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Snapshot;
import dev.dcigen.runtime.ConfigException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The size of CORESET 0, from Tables 13-1 to 13-10A of TS 38.213. */
final class Coreset0 {
  private static final String KEY = "coreset0Size";

  private enum Bands {
    ORDINARY,
    /** A minimum channel bandwidth of 40 MHz, or note 17 of Table 5.2-1 of TS 38.101-1. */
    WIDE,
    SHARED,
    FR2_1,
    FR2_2
  }

  /** One table; {@code runs} is pairs of a number of rows and their number of resource blocks. */
  private record Table(String name, Bands bands, int ssb, int pdcch, List<Integer> runs) {
    Table(String name, Bands bands, int ssb, int pdcch, Integer... runs) {
      this(name, bands, ssb, pdcch, List.of(runs));
    }

    /** The multiplexing pattern of a row, which only the last rows of four tables have above 1. */
    int pattern(int row) {
      return switch (name) {
        case "13-7" -> row < 8 ? 1 : 2;
        case "13-8" -> row < 4 ? 1 : 3;
        case "13-10" -> row < 4 ? 1 : 2;
        case "13-10A" -> row < 12 ? 1 : 3;
        default -> 1;
      };
    }

    List<Integer> sizes() {
      List<Integer> sizes = new ArrayList<>();
      for (int i = 0; i < runs.size(); i += 2) {
        sizes.addAll(Collections.nCopies(runs.get(i), runs.get(i + 1)));
      }
      return sizes;
    }
  }

  private static final List<Table> TABLES =
      List.of(
          new Table("13-1", Bands.ORDINARY, 15, 15, 6, 24, 6, 48, 3, 96),
          new Table("13-1A", Bands.SHARED, 15, 15, 8, 96),
          new Table("13-2", Bands.ORDINARY, 15, 30, 8, 24, 6, 48),
          new Table("13-3", Bands.ORDINARY, 30, 15, 6, 48, 3, 96),
          new Table("13-4", Bands.ORDINARY, 30, 30, 10, 24, 6, 48),
          new Table("13-4A", Bands.SHARED, 30, 30, 8, 48),
          new Table("13-5", Bands.WIDE, 30, 15, 3, 48, 6, 96),
          new Table("13-6", Bands.WIDE, 30, 30, 4, 24, 6, 48),
          new Table("13-7", Bands.FR2_1, 120, 60, 6, 48, 2, 96, 2, 48, 2, 96),
          new Table("13-8", Bands.FR2_1, 120, 120, 2, 24, 2, 48, 2, 24, 2, 48),
          new Table("13-9", Bands.FR2_1, 240, 60, 4, 96),
          new Table("13-10", Bands.FR2_1, 240, 120, 4, 48, 2, 24, 2, 48),
          new Table("13-10A", Bands.FR2_2, 120, 120, 2, 24, 6, 48, 4, 96, 2, 24, 2, 48),
          new Table("13-10A", Bands.FR2_2, 480, 480, 2, 24, 6, 48, 4, 96, 2, 24, 2, 48),
          new Table("13-10A", Bands.FR2_2, 960, 960, 2, 24, 6, 48, 4, 96, 2, 24, 2, 48));

  // The bands whose SS/PBCH block has one spacing only (TS 38.101-1, Table 5.4.3.3-1).
  private static final Set<Integer> ONLY_15_KHZ =
      Set.of(
          1, 2, 3, 7, 8, 12, 13, 14, 18, 20, 25, 26, 28, 29, 30, 51, 65, 67, 70, 71, 74, 75, 76, 85,
          91, 92, 93, 94, 100);
  private static final Set<Integer> ONLY_30_KHZ = Set.of(40, 46, 48, 50, 77, 78, 79, 96, 102, 104);

  private final Snapshot snapshot;
  private final Cell cell;
  private final Keys keys;

  Coreset0(Snapshot snapshot, Cell cell, Keys keys) {
    this.snapshot = snapshot;
    this.cell = cell;
    this.keys = keys;
  }

  /** Sets the key, unless the cell has no CORESET 0; {@code given} is the user's value. */
  void map(@Nullable Object given) {
    Node initial = cell.downlink().initial();
    Node stated = initial.setup("pdcch-ConfigCommon").get("controlResourceSetZero");
    Node inMib = snapshot.mib().at("pdcch-ConfigSIB1", "controlResourceSetZero");
    // ServingCellConfigCommon must state it wherever SIB1 is broadcast.
    if (initial.exists() && !stated.exists() && !snapshot.sib1().exists()) {
      if (inMib.exists() && given == null) {
        keys.warn(inMib, "the cell group configures no CORESET 0, so the MIB's index is not used.");
      }
      return;
    }
    if (stated.exists() && inMib.exists() && stated.integer() != inMib.integer()) {
      keys.warn(
          inMib,
          "the MIB gives controlResourceSetZero "
              + inMib.text()
              + ", but "
              + stated.source()
              + " gives "
              + stated.text()
              + ", which stands. Wireshark can misread a MIB inside F1AP.");
    }
    Node index = stated.or(inMib);
    List<Table> tables = TABLES.stream().filter(this::mayApply).toList();
    Set<Integer> sizes = new TreeSet<>();
    Set<Integer> patterns = new TreeSet<>();
    for (Table table : tables) {
      List<Integer> rows = table.sizes();
      if (!index.exists()) {
        sizes.addAll(rows);
      } else if (index.integer(0, 15) < rows.size()) {
        sizes.add(rows.get(index.integer()));
        patterns.add(table.pattern(index.integer()));
      }
    }
    if (patterns.size() == 1 && tables.stream().anyMatch(table -> table.pdcch() >= 60)) {
      keys.put("multiplexingPattern", patterns.iterator().next(), index);
    }
    // The initial bandwidth part contains CORESET 0.
    int room = initial.exists() ? Bwp.size(Bwp.location(initial)) : Integer.MAX_VALUE;
    sizes.removeIf(size -> size > room);
    if (given != null) {
      if (!sizes.isEmpty()
          && sizes.stream().noneMatch(size -> size.toString().equals(given.toString()))) {
        keys.warn(index, KEY + " is set to " + given + ", but the dumps give " + list(sizes) + ".");
      }
    } else if (sizes.size() == 1) {
      keys.put(KEY, sizes.iterator().next(), index.exists() ? index : Bwp.location(initial));
    } else {
      keys.unsettled(KEY, new ConfigException(index.say(question(index, tables, sizes)), KEY));
    }
  }

  private String question(Node index, List<Table> tables, Set<Integer> sizes) {
    String names = list(new LinkedHashSet<>(tables.stream().map(Table::name).toList()));
    String cause;
    if (sizes.isEmpty()) {
      cause =
          "No row of the tables in TS 38.213, clause 13, fits this cell's controlResourceSetZero,"
              + " band, subcarrier spacings and initial bandwidth part";
    } else if (index.exists()) {
      cause =
          "The dumps do not settle whether controlResourceSetZero "
              + index.text()
              + " is a row of Table "
              + names
              + " of TS 38.213";
    } else if (cell.common().exists()) {
      cause = "The size of CORESET 0 follows from the MIB, which the dumps lack";
    } else {
      cause = "The size of CORESET 0 follows from the MIB and SIB1, which the dumps lack";
    }
    return cause
        + ". Give it with --coreset0 (the key "
        + KEY
        + "): "
        + list(sizes.isEmpty() ? List.of(24, 48, 96) : sizes)
        + ".";
  }

  private boolean mayApply(Table table) {
    Node initial = cell.downlink().initial();
    Node common = snapshot.mib().get("subCarrierSpacingCommon");
    if (initial.exists()) {
      if (table.pdcch() != Bwp.spacing(initial).number()) {
        return false;
      }
    } else if (common.exists() && table.bands() != Bands.FR2_2) {
      if (common.is("scs15or60") != (table.pdcch() == 15 || table.pdcch() == 60)) {
        return false;
      }
    }
    Node ssb = cell.common().get("ssbSubcarrierSpacing");
    if (ssb.exists() && table.ssb() != ssb.number()) {
      return false;
    }
    return cell.bands().isEmpty()
        || cell.bands().stream().anyMatch(band -> fits(table, band.integer(), ssb.exists()));
  }

  private boolean fits(Table table, int band, boolean ssbKnown) {
    if (!ssbKnown
        && ((ONLY_15_KHZ.contains(band) && table.ssb() != 15)
            || (ONLY_30_KHZ.contains(band) && table.ssb() != 30))) {
      return false;
    }
    if (band >= Spectrum.FIRST_FR2_BAND) {
      return table.bands() == (band == Spectrum.FR2_2_BAND ? Bands.FR2_2 : Bands.FR2_1);
    }
    if (cell.common().has("channelAccessMode-r16")) {
      return table.bands() == Bands.SHARED;
    }
    return table.bands() == (band == 79 || band == 104 ? Bands.WIDE : Bands.ORDINARY);
  }

  private static String list(Collection<?> items) {
    String all = items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    return all.replaceFirst(", (?!.*, )", " or ");
  }
}
