package dev.dcigen.cli.cell;

import dev.dcigen.cli.config.BoundedCache;
import dev.dcigen.cli.config.ConfigFiles;
import dev.dcigen.cli.config.Layers;
import dev.dcigen.cli.io.JsonWriter;
import dev.dcigen.cli.io.Line;
import dev.dcigen.inspect.Catalog;
import dev.dcigen.inspect.Inspector;
import dev.dcigen.inspect.Query;
import dev.dcigen.inspect.Wording;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Binds the configuration of each batch line, or of the options, and only once if it repeats. */
public final class Cells {
  private final Vendors vendors;
  private final ConfigFiles files;
  private final Wording wording;
  private final BoundedCache<ConfiguredCell> cache = new BoundedCache<>();

  public Cells(Vendors vendors, ConfigFiles files, Wording wording) {
    this.vendors = vendors;
    this.files = files;
    this.wording = wording;
  }

  public Catalog catalog() {
    return vendors.catalog();
  }

  /** The cell for the format that a query names, or for any that reads a cell's configuration. */
  public ConfiguredCell get(Line line, Query query) {
    Table<?> table = catalog().table(query).orElse(null);
    Map<String, Object> keys = line.object("config");
    List<ConfigSchema<?>> schemas = vendors.schemas(table);
    StringBuilder key = new StringBuilder(keys.isEmpty() ? "" : JsonWriter.line(keys));
    for (ConfigSchema<?> schema : schemas) {
      key.append(' ').append(schema.type().getName());
    }
    return cache.get(key.toString(), () -> bind(files.cell(keys), schemas));
  }

  private ConfiguredCell bind(Layers layers, List<ConfigSchema<?>> schemas) {
    ConfigException refusal = null;
    for (ConfigSchema<?> schema : schemas) {
      try {
        return cell(layers, layers.bind(schema));
      } catch (ConfigException e) {
        // The schema that knows the keys has the more useful complaint.
        if (refusal == null || isUnknownKey(refusal)) {
          refusal = e;
        }
      }
    }
    Objects.requireNonNull(refusal);
    Optional<String> wayOut = vendors.unrelatedConfigs();
    if (wayOut.isPresent() && isUnknownKey(refusal)) {
      throw new ConfigException(
          refusal.reason(),
          refusal.subject().orElse(null),
          refusal.getMessage() + "; to set the keys of several vendors, " + wayOut.get());
    }
    throw refusal;
  }

  private ConfiguredCell cell(Layers layers, Object config) {
    Inspector.Builder inspector = Inspector.builder(config).wording(wording);
    files.cellDumps().ifPresent(inspector::dumps);
    vendors.addTo(inspector, config);
    return new ConfiguredCell(inspector.build(), layers);
  }

  private static boolean isUnknownKey(ConfigException refusal) {
    return refusal.reason() == Reason.UNKNOWN_NAME;
  }
}
