package dev.dcigen.cli.cell;

import dev.dcigen.inspect.Catalog;
import dev.dcigen.inspect.Inspector;
import dev.dcigen.nr.Formats;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tables of {@code --with}, and the configurations that they read. */
public final class Vendors {
  private final List<Table<?>> tables;
  private final List<ConfigSchema<?>> cellSchemas;
  private final Catalog catalog;

  public Vendors(List<String> jars) {
    VendorJars vendors = jars.isEmpty() ? VendorJars.NONE : VendorJars.open(jars);
    tables = vendors.tables;
    cellSchemas = cellSchemas(vendors);
    Formats all = Formats.standard();
    for (Table<?> table : tables) {
      all = all.with(table);
    }
    catalog = Catalog.of(all);
  }

  public List<Table<?>> tables() {
    return tables;
  }

  /** The standard formats with these tables. */
  public Catalog catalog() {
    return catalog;
  }

  /** Gives an inspector the tables that can read its configuration, and says which cannot. */
  void addTo(Inspector.Builder inspector, Object config) {
    boolean isCell = config instanceof CellConfig;
    for (Table<?> table : tables) {
      if (readsCell(table) == isCell && table.schema().type().isInstance(config)) {
        inspector.with(table);
      } else if (readsCell(table) && isCell) {
        inspector.warnings(List.of(leftOut(table, config)));
      }
      inspector.warnings(table.warnings());
    }
  }

  private String leftOut(Table<?> table, Object config) {
    return table.type().getSimpleName()
        + " is left out of the cell, because it reads "
        + table.schema().type().getSimpleName()
        + " and the keys were bound as "
        + ConfigSchema.of(config).type().getSimpleName()
        + unrelatedConfigs().map(wayOut -> "; " + wayOut).orElse("");
  }

  private static boolean readsCell(Table<?> table) {
    return CellConfig.class.isAssignableFrom(table.schema().type());
  }

  /**
   * The schemas that can bind the configuration for a table, or for any: the most derived of those
   * that extend its own. There are several only where vendors' configurations are unrelated.
   */
  List<ConfigSchema<?>> schemas(@Nullable Table<?> wanted) {
    if (wanted != null && !readsCell(wanted)) {
      return List.of(wanted.schema());
    }
    Class<?> least = wanted == null ? CellConfig.class : wanted.schema().type();
    return cellSchemas.stream().filter(schema -> least.isAssignableFrom(schema.type())).toList();
  }

  /** Why no one configuration has the keys of all tables, if none has. */
  Optional<String> unrelatedConfigs() {
    if (cellSchemas.size() == 1) {
      return Optional.empty();
    }
    List<String> types = cellSchemas.stream().map(schema -> schema.type().getSimpleName()).toList();
    return Optional.of(
        "write a configuration that extends "
            + (types.size() == 2 ? "both " : "")
            + String.join(" and ", types)
            + ", and give its jar with --with");
  }

  /** The most derived configurations of the tables, or else one that extends them all. */
  private static List<ConfigSchema<?>> cellSchemas(VendorJars vendors) {
    List<ConfigSchema<?>> schemas = new ArrayList<>();
    schemas.add(ImmutableCellConfig.schema());
    for (Table<?> table : vendors.tables) {
      Class<?> type = table.schema().type();
      if (readsCell(table)
          && schemas.stream().noneMatch(known -> type.isAssignableFrom(known.type()))) {
        schemas.removeIf(known -> known.type().isAssignableFrom(type));
        schemas.add(table.schema());
      }
    }
    if (schemas.size() > 1) {
      for (ConfigSchema<?> joint : vendors.schemas()) {
        if (schemas.stream().allMatch(known -> known.type().isAssignableFrom(joint.type()))) {
          return List.of(joint);
        }
      }
    }
    return schemas;
  }
}
