package dev.dcigen.inspect.internal.choice;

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
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The codecs of one configuration. Each is bound once, when first asked for, with only its keys.
 */
public final class Codecs {
  /** What came of binding: a format, or the reason why there is none. */
  public sealed interface Outcome permits Binding, Unbound {}

  public record Unbound(Use use, DciException cause) implements Outcome {
    boolean lacksKey() {
      return cause.reason() == Reason.MISSING_KEY;
    }
  }

  private final Object config;
  private final List<Table<?>> vendorTables;
  private final Names names;
  private final List<String> warnings;

  // Null where the configuration is a table's own, and not a cell's.
  private final @Nullable NrCell cell;

  private final Map<Use, Outcome> outcomes = new ConcurrentHashMap<>();
  private final Map<List<Use>, Unbound> explained = new ConcurrentHashMap<>();
  private final Map<Rnti, List<Use>> monitored = new ConcurrentHashMap<>();
  private volatile @Nullable List<Use> everyMonitored;

  public Codecs(Object config, List<Table<?>> vendorTables, List<String> configWarnings) {
    this.config = config;
    this.vendorTables = List.copyOf(vendorTables);
    this.cell = config instanceof CellConfig keys ? cellOf(keys, vendorTables) : null;
    this.names = Names.of(cell == null ? formatsOf(vendorTables) : cell.formats());
    Set<String> all = new LinkedHashSet<>(configWarnings);
    all.addAll(cell == null ? names.formats().warnings() : cell.warnings());
    this.warnings = List.copyOf(all);
  }

  private static NrCell cellOf(CellConfig config, List<Table<?>> vendorTables) {
    NrCell.Builder builder = NrCell.builder(config);
    vendorTables.forEach(builder::with);
    return builder.buildLazily();
  }

  private static Formats formatsOf(List<Table<?>> vendorTables) {
    Formats formats = Formats.standard();
    for (Table<?> table : vendorTables) {
      formats = formats.with(table);
    }
    return formats;
  }

  public Object config() {
    return config;
  }

  public Optional<NrCell> cell() {
    return Optional.ofNullable(cell);
  }

  public Names names() {
    return names;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** What the UE monitors with an RNTI type, in a common search space first. */
  List<Use> monitored(Rnti rnti) {
    return monitored.computeIfAbsent(rnti, this::findMonitored);
  }

  private List<Use> findMonitored(Rnti rnti) {
    List<Use> uses = new ArrayList<>();
    if (cell != null) {
      for (SearchSpace space : SearchSpace.values()) {
        for (Table<?> table : cell.monitored(rnti, space)) {
          uses.addAll(Use.of(names.formats(), table, rnti, space));
        }
      }
    }
    return uses;
  }

  /** Each monitored table in each of its search spaces, with the first of its RNTI types. */
  public List<Use> everyMonitored() {
    List<Use> uses = everyMonitored;
    if (uses == null) {
      uses = new ArrayList<>();
      for (Rnti rnti : Rnti.values()) {
        for (Use use : monitored(rnti)) {
          if (!use.hasTableAndSpaceIn(uses)) {
            uses.add(use);
          }
        }
      }
      everyMonitored = uses;
    }
    return uses;
  }

  /** Whether the key {@code monitored} lacks the pair of formats that this one belongs to. */
  boolean lacksPair(Use use) {
    MonitoredFormats pair = use.pair();
    return cell != null && pair != null && !cell.config().monitored().contains(pair);
  }

  public Outcome bind(Use use) {
    return outcomes.computeIfAbsent(use, this::attempt);
  }

  /**
   * Why the first of some uses has no codec. Where it lacks a key, the refusal lists all that they
   * lack together.
   */
  public Unbound explain(List<Unbound> unbound) {
    Unbound first = unbound.get(0);
    if (!first.lacksKey()) {
      return first;
    }
    List<Use> uses = unbound.stream().filter(Unbound::lacksKey).map(Unbound::use).toList();
    return explained.computeIfAbsent(
        uses, unused -> listMissingKeys(ConfigSchema.of(config), uses));
  }

  private <T> Unbound listMissingKeys(ConfigSchema<T> schema, List<Use> uses) {
    try {
      schema.listingMissingKeys(
          more -> {
            T fuller = schema.with(schema.type().cast(config), more);
            Codecs trial = new Codecs(fuller, vendorTables, List.of());
            for (Use use : uses) {
              if (trial.bind(use) instanceof Unbound each) {
                throw each.cause();
              }
            }
            return trial;
          });
    } catch (DciException e) {
      return new Unbound(uses.get(0), e);
    }
    throw new IllegalStateException(uses + " lack no key");
  }

  private Outcome attempt(Use use) {
    try {
      return cell == null ? Binding.of(use, use.table().bind(config), warnings) : bindIn(cell, use);
    } catch (DciException e) {
      return new Unbound(use, e);
    }
  }

  private Binding bindIn(NrCell configured, Use use) {
    List<String> all = new ArrayList<>(warnings);
    NrCell sized = configured;
    if (lacksPair(use)) {
      CellConfig widened = withPair(configured.config(), Objects.requireNonNull(use.pair()));
      sized = cellOf(widened, vendorTables);
      all.add(
          use.table()
              + " is not monitored in a UE-specific search space, so it is sized as if the key"
              + " monitored had "
              + lastPair(widened));
    }
    Codec<?> codec = codec(sized, use);
    if (use.isAligned()) {
      all.addAll(alignmentWarnings(sized));
    }
    if (use.onPdcch() && !sized.monitored(use.rnti(), use.searchSpace()).contains(use.table())) {
      all.add(use + " is not monitored in this configuration");
    }
    return Binding.of(use, codec, all);
  }

  /**
   * A sidelink format that cannot be a fifth size is bound without the keys that alignment needs.
   */
  private static List<String> alignmentWarnings(NrCell cell) {
    try {
      return cell.alignment().warnings();
    } catch (ConfigException e) {
      if (e.missingKey().isEmpty()) {
        throw e;
      }
      return List.of();
    }
  }

  private static CellConfig withPair(CellConfig config, MonitoredFormats pair) {
    List<MonitoredFormats> pairs = new ArrayList<>(config.monitored());
    pairs.add(pair);
    return ImmutableCellConfig.schema().with(config, Map.of("monitored", pairs));
  }

  /** As a configuration file spells it. */
  private static Object lastPair(CellConfig config) {
    Object spelt = ImmutableCellConfig.schema().toMap(config).get("monitored");
    List<?> pairs = (List<?>) Objects.requireNonNull(spelt);
    return pairs.get(pairs.size() - 1);
  }

  /** Says why a format needs a key of another one. */
  private static Codec<?> codec(NrCell cell, Use use) {
    try {
      return cell.codec(use.table(), use.rnti(), use.searchSpace());
    } catch (ConfigException e) {
      if (!use.isAligned()
          || e.missingKey().isEmpty()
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
