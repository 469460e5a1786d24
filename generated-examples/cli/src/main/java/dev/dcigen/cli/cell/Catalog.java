package dev.dcigen.cli.cell;

import dev.dcigen.nr.Formats;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The formats that one run knows: the standard ones, and those of {@code --with}. */
public final class Catalog {
  private final List<Table<?>> vendorTables;
  private final List<ConfigSchema<?>> cellSchemas;
  private final Formats formats;
  private final Map<String, String> names = new HashMap<>();

  public Catalog(List<String> jars) {
    VendorJars vendors = jars.isEmpty() ? VendorJars.NONE : VendorJars.open(jars);
    vendorTables = vendors.tables;
    cellSchemas = cellSchemas(vendors);
    Formats all = Formats.standard();
    for (Table<?> table : vendorTables) {
      all = all.with(table);
    }
    formats = all;
    for (Table<?> table : all.tables()) {
      names.putIfAbsent(simplified(table.name()), table.name());
    }
    for (Table<?> table : all.tables()) {
      names.put(table.name(), table.name());
    }
  }

  public List<Table<?>> tables() {
    return formats.tables();
  }

  public List<Table<?>> vendorTables() {
    return vendorTables;
  }

  /** The warnings about the tables of {@code --with}, whatever the configuration. */
  public List<String> warnings() {
    return formats.warnings();
  }

  /** What the user asked for, by the names that they gave. */
  public Request request(@Nullable String format, @Nullable String rnti, @Nullable String space) {
    Rnti type = rnti == null ? null : Names.rnti(rnti, vendorTables);
    SearchSpace searchSpace = space == null ? null : Names.searchSpace(space);
    if (format == null) {
      return new Request(null, type, searchSpace);
    }
    String name = names.get(format);
    if (name == null) {
      name = names.getOrDefault(simplified(format), format);
    }
    if (type == null) {
      type = defaultRnti(name);
    }
    return new Request(formats.get(name, type), type, searchSpace);
  }

  private Rnti defaultRnti(String format) {
    if (formats.find(format, Rnti.C).isEmpty()) {
      for (Table<?> table : formats.tables()) {
        if (table.name().equals(format)) {
          return Rnti.of(table.rntis().get(0));
        }
      }
    }
    return Rnti.C;
  }

  /** So that {@code 1-0}, {@code DCI1_0} and {@code sci1a} are understood. */
  private static String simplified(String format) {
    StringBuilder letters = new StringBuilder();
    for (char c : format.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        letters.append(c);
      }
    }
    return letters.toString().replace("dci", "").replace("format", "");
  }

  static boolean readsCell(Table<?> table) {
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
