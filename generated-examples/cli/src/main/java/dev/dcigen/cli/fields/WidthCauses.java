package dev.dcigen.cli.fields;

import dev.dcigen.cli.config.DottedKeys;
import dev.dcigen.cli.config.Layer;
import dev.dcigen.cli.config.Layers;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.runtime.ConfigKey;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Slot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * The keys that gave each width of a layout, and where they came from.
 *
 * @param all whether the text also has each rule, and the keys that are seldom looked for
 * @param fullKey gives the name in the whole configuration of a key that a slot's width read
 */
public record WidthCauses(
    ConfigSchema<?> schema, Layers layers, boolean all, BiFunction<Slot, String, String> fullKey) {
  private static final int RULE_WIDTH = 80;

  /**
   * A key that a width read.
   *
   * @param rrc the RRC parameter that it stands for, or empty text
   * @param source the file and line or the option, or empty text where it was not given
   */
  private record Cause(String key, String value, String rrc, String source, boolean given) {
    /** Flags that are off and keys that are not set are many, and seldom what is looked for. */
    boolean isNotable() {
      return given || !List.of("false", "not set", "0", "[]").contains(value);
    }

    @Override
    public String toString() {
      String notes = rrc + (rrc.isEmpty() || source.isEmpty() ? "" : "; ") + source;
      return key + " = " + value + (notes.isEmpty() ? "" : "  (" + notes + ")");
    }
  }

  private List<Cause> causes(Slot slot) {
    List<Cause> causes = new ArrayList<>();
    slot.keys()
        .forEach(
            (read, value) -> {
              String key = fullKey.apply(slot, read);
              Optional<ConfigKey> declared = DottedKeys.declaration(schema, key);
              Optional<Layer.Place> place = layers.placeOf(key);
              // The cell itself sets how the DCI is received.
              boolean isDefault =
                  !key.startsWith("pdcch.")
                      && value.equals(declared.map(ConfigKey::defaultValue).orElse(""));
              causes.add(
                  new Cause(
                      key,
                      value,
                      place
                          .map(Layer.Place::parameter)
                          .filter(name -> !name.isEmpty())
                          .or(() -> declared.map(ConfigKey::rrc))
                          .orElse(""),
                      place.map(Layer.Place::where).orElse(isDefault ? "default" : ""),
                      place.isPresent()));
            });
    return causes;
  }

  /** A layout, with {@code offset} for where each slot lies in the payload. */
  public Map<String, Object> json(Layout layout, ToIntFunction<Slot> offset) {
    return json(layout, offset, layout.cases(), layout.conditions());
  }

  /** The same with other field values for which it holds than the layout's own. */
  public Map<String, Object> json(
      Layout layout, ToIntFunction<Slot> offset, List<?> when, List<?> conditions) {
    Map<String, Object> json = new LinkedHashMap<>();
    layout.variant().ifPresent(variant -> json.put("variant", variant));
    json.put("when", when);
    json.put("conditions", conditions);
    json.put("informationBits", layout.informationBits());
    json.put(
        "fields",
        layout.slots().stream().map(slot -> json(slot, offset.applyAsInt(slot))).toList());
    return json;
  }

  private Map<String, Object> json(Slot slot, int offset) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (Cause cause : causes(slot)) {
      Map<String, Object> key = new LinkedHashMap<>();
      key.put("value", cause.value());
      key.put("rrc", cause.rrc());
      key.put("source", cause.source());
      keys.put(cause.key(), key);
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", slot.name());
    json.put("kind", slot.row().kind().name().toLowerCase(Locale.ROOT));
    json.put("offset", offset);
    json.put("width", slot.width());
    json.put("clause", slot.row().clause());
    json.put("rule", slot.row().rule());
    json.put("keys", keys);
    return json;
  }

  /** Prints the table of a layout's fields, and names the absent ones. */
  public void print(Terminal terminal, Layout layout) {
    print(terminal, SlotRun.each(layout, Slot::offset), slot -> explain(slot, layout));
  }

  /**
   * The same for a table whose rows mostly read the same keys. It shows each rule, and the value
   * and origin of a key only where it is not yet among those {@code told}.
   */
  public void printBriefly(
      Terminal terminal, Layout layout, ToIntFunction<Slot> offset, Set<String> told) {
    print(
        terminal,
        SlotRun.longest(layout, offset),
        slot -> all ? explain(slot, layout) : explainBriefly(slot, layout, told));
  }

  private String explainBriefly(Slot slot, Layout layout, Set<String> told) {
    if (slot.row().kind() == Row.Kind.PADDING) {
      return explain(slot, layout);
    }
    List<String> lines = new ArrayList<>(List.of(TextTable.wrap(slot.row().rule(), RULE_WIDTH)));
    List<String> known = new ArrayList<>();
    for (Cause cause : causes(slot)) {
      if (cause.isNotable() && told.add(cause.toString())) {
        lines.add("  " + cause);
      } else if (cause.isNotable()) {
        known.add(cause.key());
      }
    }
    if (!known.isEmpty()) {
      String names = TextTable.wrap("as above: " + String.join(", ", known), RULE_WIDTH);
      names.lines().forEach(line -> lines.add("  " + line));
    }
    return String.join("\n", lines);
  }

  private void print(Terminal terminal, List<SlotRun> runs, Function<Slot, String> explanation) {
    TextTable table = new TextTable(">Position", ">Width", "Field", "Width from");
    Set<String> absent = new LinkedHashSet<>();
    for (SlotRun run : runs) {
      if (run.first().width() > 0 || all) {
        table.add(run.range(), run.widths(), run.name(), explanation.apply(run.first()));
      } else if (run.first().row().kind() == Row.Kind.FIELD) {
        absent.add(run.name());
      }
    }
    table.print(terminal);
    if (!absent.isEmpty()) {
      terminal.println("");
      terminal.println(
          TextTable.wrap("Absent (--all says why): " + String.join(", ", absent), 100));
    }
  }

  /** The lines of the column "Width from". */
  public String explain(Slot slot, Layout layout) {
    List<String> lines = new ArrayList<>();
    if (slot.row().kind() == Row.Kind.PADDING) {
      lines.add(slot.width() > 0 ? filled(slot, layout) : "");
    } else if (all && !slot.keys().isEmpty()) {
      lines.add(TextTable.wrap(slot.row().rule(), RULE_WIDTH));
    }
    for (Cause cause : causes(slot)) {
      if (all || cause.isNotable()) {
        lines.add(cause.toString());
      }
    }
    if (lines.isEmpty() && !slot.keys().isEmpty()) {
      lines.add(TextTable.wrap("not set: " + String.join(", ", slot.keys().keySet()), RULE_WIDTH));
    }
    return String.join("\n", lines);
  }

  /** Only the member of a joined codec has padding within a group, and pads itself alone. */
  private static String filled(Slot padding, Layout layout) {
    int dot = padding.name().indexOf('.');
    if (dot < 0) {
      return "fills the size of " + layout.size() + " bits";
    }
    String member = padding.name().substring(0, dot);
    int size =
        layout.slots().stream()
            .filter(slot -> slot.name().startsWith(member + "."))
            .mapToInt(Slot::width)
            .sum();
    return "fills " + member + " to " + size + " bits";
  }
}
