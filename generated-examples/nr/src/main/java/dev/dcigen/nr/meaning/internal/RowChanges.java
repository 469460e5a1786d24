package dev.dcigen.nr.meaning.internal;

import dev.dcigen.nr.internal.Conditions;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Slot;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a vendor's message beside the standard table. It compares widths under the message's own
 * configuration, since a definition can change a row whose rule still reads the same.
 */
public final class RowChanges {
  private static final String FREQUENCY = "frequencyDomainAssignment";

  /** A size at which 0_0 has room for its UL/SUL indicator, and loses no bit. */
  private static final int ROOMY = 128;

  // Binding takes far longer than reading a message.
  private static final Map<Codec<?>, List<Layout>> STANDARD_LAYOUTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** The standard's fields in the message's variant. Any other row is the vendor's own. */
  public final Set<String> standard = new HashSet<>();

  /** Those of them that the vendor has changed or dropped. */
  public final Set<String> changed = new HashSet<>();

  private final Message message;

  public RowChanges(Message message, Table<?> table) {
    this.message = message;
    List<String> variants = table.variants();
    // A table that only has the standard's name may lack its variants. The last is the grant.
    Optional<String> variant =
        variants.isEmpty()
            ? Optional.empty()
            : message.layout().variant().or(() -> Optional.of(variants.get(variants.size() - 1)));
    if (variant.isPresent() && !variants.contains(variant.get())) {
      return;
    }
    List<Layout> layouts = layouts(table, variant);
    for (Row row : table.rows()) {
      if (row.kind() == Row.Kind.FIELD
          && (row.variant().isEmpty() || row.variant().equals(variant))) {
        for (String name : elements(row, layouts)) {
          standard.add(name);
          if (!isKept(row, name, layouts)) {
            changed.add(name);
          }
        }
      }
    }
  }

  /** The row's name or, where it repeats, those of its elements. */
  private Set<String> elements(Row row, List<Layout> layouts) {
    Set<String> names =
        Stream.concat(Stream.of(message.layout()), layouts.stream())
            .flatMap(layout -> layout.slots().stream())
            .filter(slot -> slot.row().name().equals(row.name()))
            .map(Slot::name)
            .collect(Collectors.toSet());
    return names.isEmpty() ? Set.of(row.name()) : names;
  }

  /** The standard's layouts that the message's values can lead to. */
  private List<Layout> layouts(Table<?> table, Optional<String> variant) {
    List<Layout> layouts = new ArrayList<>();
    for (Layout layout : STANDARD_LAYOUTS.computeIfAbsent(message.codec(), c -> bind(table, c))) {
      if (layout.variant().equals(variant) && Conditions.allow(layout, valuesFor(layout))) {
        layouts.add(layout);
      }
    }
    return layouts;
  }

  /** The layouts before size alignment, or none where only the vendor's table can be bound. */
  private static List<Layout> bind(Table<?> table, Codec<?> codec) {
    boolean indicator =
        table.name().equals("0_0")
            && codec.layouts().get(0).slot("ulSulIndicator").map(Slot::width).orElse(0) > 0;
    try {
      return (indicator ? table.bind(codec.config(), ROOMY) : table.bind(codec.config())).layouts();
    } catch (ConfigException e) {
      return List.of();
    }
  }

  /** The message's values, without a field of another width, which rules out no layout. */
  private Map<String, Long> valuesFor(Layout layout) {
    Map<String, Long> values = new HashMap<>();
    for (Slot theirs : layout.slots()) {
      Slot own = field(theirs.name());
      if (own != null && own.width() == theirs.width() && own.width() <= Long.SIZE) {
        values.put(own.name(), message.toBits().getLong(own.offset(), own.width()));
      }
    }
    return values;
  }

  private boolean isKept(Row row, String name, List<Layout> layouts) {
    Slot own = field(name);
    if (layouts.isEmpty()) {
      return own != null && own.width() <= Integer.SIZE && own.row().rule().equals(row.rule());
    }
    for (Layout layout : layouts) {
      Slot theirs = layout.slot(name).orElse(null);
      if (width(own) != (theirs == null ? 0 : theirs.width())
          || (own != null && theirs != null && hasOtherBandwidth(own, theirs))) {
        return false;
      }
    }
    return true;
  }

  /** The width before size alignment cuts that of 0_0 (TS 38.212, 7.3.1.0). */
  private int width(@Nullable Slot own) {
    if (own == null) {
      return 0;
    }
    int cut = Math.max(0, message.layout().informationBits() - message.layout().size());
    return own.width() + (own.name().equals(FREQUENCY) ? cut : 0);
  }

  /** Many bandwidths give one width, so here a changed definition shows only in the keys. */
  private static boolean hasOtherBandwidth(Slot own, Slot theirs) {
    return own.name().equals(FREQUENCY)
        && own.row().rule().equals(theirs.row().rule())
        && !own.keys().keySet().containsAll(theirs.keys().keySet());
  }

  private @Nullable Slot field(String name) {
    return message.layout().slot(name).filter(s -> s.row().kind() == Row.Kind.FIELD).orElse(null);
  }
}
