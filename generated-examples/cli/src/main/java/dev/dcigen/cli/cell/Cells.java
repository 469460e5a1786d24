package dev.dcigen.cli.cell;

import dev.dcigen.cli.config.BoundedCache;
import dev.dcigen.cli.config.ConfigFiles;
import dev.dcigen.cli.config.Layers;
import dev.dcigen.cli.io.JsonWriter;
import dev.dcigen.cli.io.Line;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Binds the configuration of each batch line, or of the options, and only once if it repeats. */
public final class Cells {
  private final Catalog catalog;
  private final ConfigFiles files;
  private final BoundedCache<Cell> cache = new BoundedCache<>();

  public Cells(Catalog catalog, ConfigFiles files) {
    this.catalog = catalog;
    this.files = files;
  }

  public Catalog catalog() {
    return catalog;
  }

  /** The cell for a table, or for any that reads a cell's configuration. */
  public Cell get(Line line, @Nullable Table<?> table) {
    Map<String, Object> keys = line.object("config");
    List<ConfigSchema<?>> schemas = catalog.schemas(table);
    StringBuilder key = new StringBuilder(keys.isEmpty() ? "" : JsonWriter.line(keys));
    for (ConfigSchema<?> schema : schemas) {
      key.append(' ').append(schema.type().getName());
    }
    return cache.get(key.toString(), () -> bind(keys, schemas));
  }

  private Cell bind(Map<String, Object> keys, List<ConfigSchema<?>> schemas) {
    Layers layers;
    try {
      layers = files.cell(keys);
    } catch (ConfigException e) {
      if (e.missingKey().isPresent()) {
        // A value that is out of range comes before what the dumps lack.
        bind(files.withoutDumps(keys), schemas);
      }
      throw e;
    }
    return bind(layers, schemas);
  }

  private Cell bind(Layers layers, List<ConfigSchema<?>> schemas) {
    ConfigException refusal = null;
    for (ConfigSchema<?> schema : schemas) {
      try {
        return new Cell(catalog, layers, layers.bind(schema));
      } catch (ConfigException e) {
        // The schema that knows the keys has the more useful complaint.
        if (refusal == null || isUnknownKey(refusal)) {
          refusal = e;
        }
      }
    }
    Objects.requireNonNull(refusal);
    Optional<String> wayOut = catalog.unrelatedConfigs();
    if (wayOut.isPresent() && isUnknownKey(refusal)) {
      throw new ConfigException(
          refusal.reason(),
          refusal.subject().orElse(null),
          refusal.getMessage() + "; to set the keys of several vendors, " + wayOut.get());
    }
    throw refusal;
  }

  private static boolean isUnknownKey(ConfigException refusal) {
    return refusal.reason() == Reason.UNKNOWN_NAME;
  }
}
