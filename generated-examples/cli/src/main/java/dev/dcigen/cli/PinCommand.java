package dev.dcigen.cli;

import dev.dcigen.cli.cell.Cells;
import dev.dcigen.cli.config.DottedKeys;
import dev.dcigen.cli.io.JsonWriter;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.inspect.BoundFormat;
import dev.dcigen.inspect.Query;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigKey;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "pin",
    description = "Print the Java source that pins a format to this configuration.")
final class PinCommand extends Subcommand {
  @Mixin final FormatOptions format = new FormatOptions();
  @Mixin final ConfigOptions config = new ConfigOptions();
  @Mixin final CatalogOptions catalog = new CatalogOptions();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The interface's name, with its package if it has one: com.acme.LabDci1_1.")
  @Nullable String name;

  @Option(names = "--json", description = "Write one JSON object on a line.")
  boolean json;

  @Override
  void run(Terminal terminal) {
    if (name != null && !SourceVersion.isName(name)) {
      throw new UsageException("--name is " + Sentences.quote(name) + ", which is not a Java name");
    }
    Cells cells = catalog.cells(config, terminal);
    format.require(cells);
    Query query = format.query(Line.NONE);
    BoundFormat bound = cells.get(Line.NONE, query).inspector().format(query);
    List<String> entries = entries(bound.codec());
    String source = source(bound, entries);
    if (json) {
      Map<String, Object> result = FormatReport.json(bound);
      result.put("config", entries);
      result.put("source", source + "\n");
      result.put("warnings", bound.warnings());
      terminal.println(JsonWriter.line(result));
    } else {
      bound.warnings().forEach(warning -> terminal.warn(warning.message()));
      terminal.println(source);
    }
  }

  /** The keys that the table's own schema has: a cell may have a vendor's too. */
  private static List<String> entries(Codec<?> codec) {
    List<String> entries = new ArrayList<>();
    DottedKeys.indexed(DottedKeys.nested(codec.config()))
        .forEach(
            (key, value) -> {
              Optional<ConfigKey> declared =
                  DottedKeys.declaration(codec.descriptor().schema(), key);
              if (declared.isEmpty()) {
                return;
              }
              if (!(value instanceof List<?> list)) {
                entries.add(key + "=" + value);
              } else if (declared.get().group().isEmpty()) {
                // Otherwise it is an empty list of groups, which is what a missing one stands for.
                entries.add(
                    key
                        + "="
                        + list.stream().map(String::valueOf).collect(Collectors.joining(",")));
              }
            });
    return entries;
  }

  private String source(BoundFormat bound, List<String> entries) {
    Class<?> table = bound.codec().descriptor().type();
    String full = name != null ? name : "Pinned" + table.getSimpleName();
    // A table that is not public can be pinned only in its own package.
    if (!full.contains(".")
        && !Modifier.isPublic(table.getModifiers())
        && !table.getPackageName().isEmpty()) {
      full = table.getPackageName() + "." + full;
    }
    int dot = full.lastIndexOf('.');
    String simple = full.substring(dot + 1);
    if (simple.equals(table.getSimpleName()) || simple.equals("Pinned")) {
      throw new UsageException("--name cannot be " + simple + ", which the source imports");
    }
    Set<String> imports = new TreeSet<>(List.of("dev.dcigen.annotations.Pinned"));
    if (table.getCanonicalName().contains(".")) {
      imports.add(table.getCanonicalName());
    }
    StringBuilder source =
        new StringBuilder(dot < 0 ? "" : "package " + full.substring(0, dot) + ";\n\n");
    imports.forEach(type -> source.append("import ").append(type).append(";\n"));
    source
        .append("\n/** Pins {@link ")
        .append(table.getSimpleName())
        .append("} to one configuration: use {@code ");
    source.append(simple).append("Codec.INSTANCE}. */\n");
    source.append("@Pinned(\n    table = ").append(table.getSimpleName()).append(".class,\n");
    source.append("    size = ").append(bound.codec().size()).append(",\n    config = {");
    source.append(
        entries.stream()
            .map(entry -> "\n      " + literal(entry))
            .collect(Collectors.joining(",")));
    // Not public, so that it compiles in a file of any name.
    return source.append("\n    })\ninterface ").append(simple).append(" {}").toString();
  }

  private static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        literal.append('\\').append(c);
      } else if (c < ' ') {
        // A Unicode escape for a line break would end the literal.
        literal.append(String.format("\\%03o", (int) c));
      } else {
        literal.append(c > '~' ? String.format("\\u%04x", (int) c) : String.valueOf(c));
      }
    }
    return literal.append('"').toString();
  }
}
