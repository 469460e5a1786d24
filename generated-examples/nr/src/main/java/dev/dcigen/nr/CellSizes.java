package dev.dcigen.nr;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.CoresetConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.MonitoredFormats;
import dev.dcigen.nr.config.PuschCarriers;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.internal.Conditions;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Table;
import dev.dcigen.runtime.align.Role;
import dev.dcigen.runtime.align.SizeAlignment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Measures a cell's formats and aligns their sizes (TS 38.212, 7.3.1.0), once and on demand. */
final class CellSizes {
  private static final String UL_SUL_INDICATOR = "ulSulIndicator";
  private static final int MAX_SIZES = 4;
  private static final String COMMON_SIZE = "pdcch.commonSize";

  private final CellConfig config;
  private final Formats formats;
  private final OtherFormats others;
  private final Map<String, Integer> sizes = new LinkedHashMap<>();
  private @Nullable SizeAlignment alignment;

  CellSizes(CellConfig config, Formats formats) {
    this.config = config;
    this.formats = formats;
    this.others = new OtherFormats(config, formats, this::ownSize);
  }

  static CellConfig with(CellConfig config, Map<String, ?> keys) {
    return ImmutableCellConfig.schema().with(config, keys);
  }

  static CellConfig received(CellConfig config, Rnti rnti, SearchSpace searchSpace) {
    return with(config, Map.of("pdcch.rnti", rnti, "pdcch.searchSpace", searchSpace));
  }

  /** The size of 1_0 in a common search space, which no step changes. */
  int commonSize() {
    return formats.get("1_0", Rnti.C).bind(received(config, Rnti.C, SearchSpace.COMMON)).size();
  }

  /**
   * Binds a table with its own size. Only one that asks for it needs the keys behind the common
   * size.
   */
  <C extends Codec<?>> C bindUnaligned(Table<C> table, CellConfig received) {
    try {
      return table.bind(received);
    } catch (ConfigException e) {
      if (!e.missingKey().equals(Optional.of(COMMON_SIZE))) {
        throw e;
      }
      return table.bind(with(received, Map.of(COMMON_SIZE, commonSize())));
    }
  }

  /** Binds a monitored table that a vendor has added to the steps, with its aligned size. */
  <C extends Codec<?>> C bindAdded(Table<C> table, CellConfig received) {
    C own = bindUnaligned(table, received);
    if (!others.mayBePadded(table)) {
      return own;
    }
    return table.bind(own.config(), alignment().size(Roles.label(table, SearchSpace.UE)));
  }

  private int ownSize(Table<?> table) {
    CellConfig received = received(config, Roles.firstRnti(table), Roles.firstSearchSpace(table));
    return bindUnaligned(table, received).size();
  }

  /** A monitored format's aligned size. */
  int size(Role role) {
    if (!role.isSidelink()
        || mostSizesBesideSidelink() >= MAX_SIZES
        || hasVendorFallback()
        || others.tables().stream().anyMatch(Roles::joinsSidelink)) {
      return alignment().size(role);
    }
    // Only a fifth size is padded (7.3.1.0.1), so the keys of the others are not needed.
    int size = 0;
    for (Table<?> table :
        List.of(
            formats.get("3_0", Rnti.SL),
            formats.get("3_1", Rnti.V),
            formats.get("3_2", Rnti.SL_PRS))) {
      if (table.isMonitored(config) && !OwnNames.isOwnFormat(table)) {
        CellConfig received = received(config, Roles.firstRnti(table), SearchSpace.UE);
        size = Math.max(size, table.bind(received).size());
      }
    }
    return size;
  }

  synchronized Map<String, Integer> sizes() {
    alignment();
    return Collections.unmodifiableMap(sizes);
  }

  synchronized SizeAlignment alignment() {
    if (alignment == null) {
      SizeAlignment.Builder builder =
          SizeAlignment.builder().proposal(config.sizeAlignmentProposal());
      for (Role role : Role.values()) {
        for (Table<?> table : formats.tables()) {
          if (Roles.of(table, Roles.searchSpace(role)) == role
              && (role.isSidelink() || Rnti.C.scrambles(table))) {
            if (Roles.isMonitored(table, Roles.searchSpace(role), config)) {
              measure(role, table, builder);
            }
            break;
          }
        }
      }
      others.addTo(builder);
      countVendorFallbackSizes(builder);
      SizeAlignment aligned = builder.align();
      aligned.sizes().forEach((role, size) -> sizes.put(role.label(), size));
      sizes.putAll(others.sizesAfter(aligned));
      alignment = aligned;
    }
    return alignment;
  }

  /** A bound that needs no key: 0_0 and 1_0 share a size in each kind of search space. */
  private int mostSizesBesideSidelink() {
    int most = 1 + others.tables().size();
    for (Table<?> table : formats.tables()) {
      Role role = Roles.of(table, SearchSpace.UE);
      if ((role == Role.FORMAT_0_3 || role == Role.FORMAT_1_3) && table.isMonitored(config)) {
        most++;
      }
    }
    for (MonitoredFormats pair : config.monitored()) {
      most += pair == MonitoredFormats.FORMATS_0_0_AND_1_0 ? 1 : 2;
    }
    return most;
  }

  /** The standard tables of 1_0 have one size. A vendor's may give the other RNTI types another. */
  private void countVendorFallbackSizes(SizeAlignment.Builder builder) {
    if (!hasVendorFallback() || !ImmutableCellConfig.schema().has(config, "coreset0Size")) {
      return;
    }
    for (Table<?> table : fallbackTables()) {
      Rnti rnti = Roles.firstRnti(table);
      int size = table.bind(received(config, rnti, SearchSpace.COMMON)).size();
      if (size != commonSize()) {
        builder.other("1_0/" + rnti.spelling() + "-RNTI", size);
      }
    }
  }

  private List<Table<?>> fallbackTables() {
    return formats.tables().stream().filter(table -> table.name().equals("1_0")).toList();
  }

  private boolean hasVendorFallback() {
    return !Formats.standard().tables().containsAll(fallbackTables());
  }

  private void measure(Role role, Table<?> table, SizeAlignment.Builder builder) {
    CellConfig received = received(config, Roles.firstRnti(table), Roles.searchSpace(role));
    if (role == Role.FORMAT_0_0_UE || role == Role.FORMAT_1_0_UE) {
      builder.reduced(
          role, longest(table, List.of(with(received, Map.of("pdcch.fallbackReduced", true))), -1));
    }
    if (role == Role.FORMAT_0_0_UE && config.twoPuschCarriers()) {
      builder.format(role, longest(table, List.of(fallbackOn(received, false)), -1));
      builder.supplementaryUplink(role, longest(table, List.of(fallbackOn(received, true)), -1));
    } else if ((role == Role.FORMAT_0_1 || role == Role.FORMAT_0_2) && config.twoPuschCarriers()) {
      builder.format(role, longest(table, contexts(received), 0));
      builder.supplementaryUplink(role, longest(table, contexts(received), 1));
    } else {
      builder.format(
          role,
          longest(
              table,
              Roles.searchSpace(role) == SearchSpace.UE ? contexts(received) : List.of(received),
              -1));
    }
  }

  private static CellConfig fallbackOn(CellConfig received, boolean supplementary) {
    return with(
        received,
        Map.of(
            "puschCarriers",
            supplementary ? PuschCarriers.SUPPLEMENTARY : PuschCarriers.NORMAL,
            "fallbackOnSupplementaryUplink",
            supplementary));
  }

  /**
   * Each CORESET and scheduling cell that can carry a format, which is padded to the longest of
   * them.
   */
  private static List<CellConfig> contexts(CellConfig received) {
    List<CellConfig> contexts = new ArrayList<>();
    for (boolean onSCell :
        ImmutableCellConfig.schema().has(received, "schedulingSCell")
            ? List.of(false, true)
            : List.of(false)) {
      CellConfig onCell = with(received, Map.of("pdcch.onSchedulingSCell", onSCell));
      for (CoresetConfig coreset : onCell.schedulingCell().coresets()) {
        contexts.add(with(onCell, Map.of("pdcch.coreset", coreset.id())));
      }
      if (onCell.schedulingCell().coresets().isEmpty()) {
        contexts.add(onCell);
      }
    }
    return contexts;
  }

  /** The most bits before padding, for one value of the UL/SUL indicator or, with -1, for any. */
  private static int longest(Table<?> table, List<CellConfig> contexts, long ulSulIndicator) {
    Map<String, Long> values =
        ulSulIndicator < 0 ? Map.of() : Map.of(UL_SUL_INDICATOR, ulSulIndicator);
    int longest = 0;
    for (CellConfig context : contexts) {
      for (Layout layout : table.bind(context).layouts()) {
        if (Conditions.allow(layout, values)) {
          longest = Math.max(longest, layout.informationBits());
        }
      }
    }
    return longest;
  }
}
