package dev.dcigen.cli.cell;

import dev.dcigen.cli.config.Layers;
import dev.dcigen.nr.Formats;
import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.MonitoredFormats;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Table;
import dev.dcigen.runtime.align.Role;
import dev.dcigen.runtime.align.SizeAlignment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One configuration with its codecs. Each is bound when first asked for, and needs only its keys.
 */
public final class Cell {
  private final Catalog catalog;
  private final Layers layers;
  private final Object config;
  private final List<String> warnings;

  // Null where the configuration is a table's own, and not a cell's.
  private final @Nullable NrCell nr;

  private final Map<List<Object>, Bound> bound = new HashMap<>();
  private final Map<List<Object>, DciException> refused = new HashMap<>();

  Cell(Catalog catalog, Layers layers, Object config) {
    this.catalog = catalog;
    this.layers = layers;
    this.config = config;
    Set<String> all = new LinkedHashSet<>(layers.warnings());
    for (Table<?> table : catalog.vendorTables()) {
      if (config instanceof CellConfig && Catalog.readsCell(table) && !reads(table, config)) {
        all.add(
            table.type().getSimpleName()
                + " is left out of the cell, because it reads "
                + table.schema().type().getSimpleName()
                + " and the keys were bound as "
                + ConfigSchema.of(config).type().getSimpleName()
                + catalog.unrelatedConfigs().map(wayOut -> "; " + wayOut).orElse(""));
      }
    }
    this.nr = config instanceof CellConfig cell ? build(catalog, cell) : null;
    all.addAll(nr == null ? catalog.warnings() : nr.warnings());
    // The library's cell lacks the tables that stand alone or are left out.
    catalog.vendorTables().forEach(table -> all.addAll(table.warnings()));
    this.warnings = List.copyOf(all);
  }

  private static boolean reads(Table<?> table, Object config) {
    return table.schema().type().isInstance(config);
  }

  private static NrCell build(Catalog catalog, CellConfig config) {
    NrCell.Builder builder = NrCell.builder(config);
    for (Table<?> table : catalog.vendorTables()) {
      if (Catalog.readsCell(table) && reads(table, config)) {
        builder.with(table);
      }
    }
    return builder.buildLazily();
  }

  /** The keys that a configuration was given, nested. */
  public static Map<String, Object> keysOf(Object config) {
    return keysOf(ConfigSchema.of(config), config);
  }

  private static <T> Map<String, Object> keysOf(ConfigSchema<T> schema, Object config) {
    return schema.toMap(schema.type().cast(config));
  }

  public Object config() {
    return config;
  }

  /** The files and options behind the configuration. */
  public Layers layers() {
    return layers;
  }

  /** Warnings about the configuration, whatever the format. */
  public List<String> warnings() {
    return warnings;
  }

  /** The library's cell, which there is unless this was bound for a table that stands alone. */
  public NrCell nr() {
    return Objects.requireNonNull(nr);
  }

  /** What the UE monitors with an RNTI type, in one search space or in both. */
  List<Use> monitored(Rnti rnti, @Nullable SearchSpace only) {
    List<Use> uses = new ArrayList<>();
    for (SearchSpace space : SearchSpace.values()) {
      if (nr != null && (only == null || only == space)) {
        for (Table<?> table : nr.monitored(rnti, space)) {
          uses.add(new Use(table, rnti, space));
        }
      }
    }
    return uses;
  }

  /** Whether the key {@code monitored} lacks the pair of formats that this one belongs to. */
  boolean lacksPair(Use use) {
    MonitoredFormats pair = pairOf(use);
    return nr != null && pair != null && !nr.config().monitored().contains(pair);
  }

  private static @Nullable MonitoredFormats pairOf(Use use) {
    return switch (use.searchSpace() == SearchSpace.UE ? use.table().name() : "") {
      case "0_0", "1_0" -> MonitoredFormats.FORMATS_0_0_AND_1_0;
      case "0_1", "1_1" -> MonitoredFormats.FORMATS_0_1_AND_1_1;
      case "0_2", "1_2" -> MonitoredFormats.FORMATS_0_2_AND_1_2;
      default -> null;
    };
  }

  /**
   * The codec where there is no payload to decide the search space: the first that can be bound,
   * with a warning if the other is monitored too and differs.
   */
  public Bound bind(Request request) {
    List<Use> uses = request.uses();
    if (uses.size() == 1 || lacksPair(uses.get(1))) {
      return bind(uses.get(0));
    }
    Bound first = tryBind(uses.get(0));
    Bound second = tryBind(uses.get(1));
    if (first == null) {
      return second == null ? bind(uses.get(0)) : second;
    }
    if (second != null && second.codec().layouts().equals(first.codec().layouts())) {
      return first;
    }
    return first.withWarning(
        "no search space is given, so the common one is taken; the layout "
            + (second == null ? "may differ" : "differs")
            + " with --search-space ue");
  }

  private @Nullable Bound tryBind(Use use) {
    try {
      return bind(use);
    } catch (ConfigException e) {
      return null;
    }
  }

  Bound bind(Use use) {
    List<Object> key = use.key();
    Bound known = bound.get(key);
    if (known == null) {
      DciException refusal = refused.get(key);
      if (refusal != null) {
        throw refusal;
      }
      try {
        known = nr == null ? Bound.of(use, use.table().bind(config), warnings) : bindIn(nr, use);
      } catch (DciException e) {
        refused.put(key, e);
        throw e;
      }
      bound.put(key, known);
    }
    return known;
  }

  private Bound bindIn(NrCell cell, Use use) {
    List<String> all = new ArrayList<>(warnings);
    if (lacksPair(use)) {
      Set<MonitoredFormats> pairs = new LinkedHashSet<>(cell.config().monitored());
      pairs.add(pairOf(use));
      Map<String, ?> change = Map.of("monitored", List.copyOf(pairs));
      cell = build(catalog, ImmutableCellConfig.schema().with(cell.config(), change));
      List<?> spelt = (List<?>) Objects.requireNonNull(keysOf(cell.config()).get("monitored"));
      all.add(
          use.table()
              + " is not monitored in a UE-specific search space, so it is sized as if the key"
              + " monitored had "
              + spelt.get(spelt.size() - 1));
    }
    if (isAligned(use)) {
      all.addAll(alignment(cell, use).warnings());
    }
    Codec<?> codec = cell.codec(use.table(), use.rnti(), use.searchSpace());
    if (use.onPdcch() && !cell.monitored(use.rnti(), use.searchSpace()).contains(use.table())) {
      all.add(use + " is not monitored in this configuration");
    }
    return Bound.of(use, codec, all);
  }

  /** Whether the size depends on those of the other formats (TS 38.212, 7.3.1.0). */
  private static boolean isAligned(Use use) {
    for (Role role : Role.values()) {
      if (use.searchSpace() == SearchSpace.UE && role.label().equals(use.table() + "/ue")) {
        return Formats.searchSpaces(use.table(), use.rnti()).contains(SearchSpace.UE);
      }
    }
    return false;
  }

  /** Says why a format needs a key of another one. */
  private static SizeAlignment alignment(NrCell cell, Use use) {
    try {
      return cell.alignment();
    } catch (ConfigException e) {
      if (e.missingKey().isEmpty()
          || String.valueOf(e.getMessage()).startsWith(use.table() + ":")) {
        throw e;
      }
      throw new ConfigException(
          "the size of "
              + use.table()
              + " is aligned with those of the other monitored formats; "
              + e.getMessage(),
          e.missingKey().get());
    }
  }
}
