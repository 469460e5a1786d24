package dev.dcigen.cli.fields;

import dev.dcigen.cli.config.DottedKeys;
import dev.dcigen.cli.config.Layer;
import dev.dcigen.cli.config.Layers;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.runtime.ConfigKey;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Slot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * The keys that gave each width of a layout, and where they came from.
 *
 * @param all whether the text also has each rule, and the keys that are seldom looked for
 */
public record WidthCauses(ConfigSchema<?> schema, Layers layers, boolean all) {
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
            (key, value) -> {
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
    Map<String, Object> json = new LinkedHashMap<>();
    layout.variant().ifPresent(variant -> json.put("variant", variant));
    json.put("when", layout.cases());
    json.put("conditions", layout.conditions());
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

  /** The lines of the column "Width from". */
  public String explain(Slot slot, Layout layout) {
    List<String> lines = new ArrayList<>();
    if (slot.row().kind() == Row.Kind.PADDING) {
      lines.add(slot.width() > 0 ? "fills the size of " + layout.size() + " bits" : "");
    } else if (all && !slot.keys().isEmpty()) {
      lines.add(TextTable.wrap(slot.row().rule(), 80));
    }
    for (Cause cause : causes(slot)) {
      if (all || cause.isNotable()) {
        lines.add(cause.toString());
      }
    }
    if (lines.isEmpty() && !slot.keys().isEmpty()) {
      lines.add(TextTable.wrap("not set: " + String.join(", ", slot.keys().keySet()), 80));
    }
    return String.join("\n", lines);
  }
}
