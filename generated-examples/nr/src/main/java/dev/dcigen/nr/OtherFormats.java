package dev.dcigen.nr;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.Table;
import dev.dcigen.runtime.align.SizeAlignment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The monitored formats that have no role in size alignment: the group formats, and a vendor's. */
final class OtherFormats {
  /**
   * For an idle or inactive UE, so never beside the sizes of a connected one (TS 38.213, 10.4A).
   */
  private static final String EARLY_PAGING = "2_7/common";

  private final CellConfig config;
  private final Formats formats;

  /** A table's size before any alignment. */
  private final ToIntFunction<Table<?>> ownSize;

  private @Nullable List<Table<?>> tables;

  OtherFormats(CellConfig config, Formats formats, ToIntFunction<Table<?>> ownSize) {
    this.config = config;
    this.formats = formats;
    this.ownSize = ownSize;
  }

  void addTo(SizeAlignment.Builder builder) {
    for (Table<?> table : tables()) {
      String label = Roles.label(table, Roles.firstSearchSpace(table));
      int size = ownSize.applyAsInt(table);
      if (Roles.isAdded(table)) {
        // As in the standard, a format's other RNTI types do not give it further sizes.
        size = namesakes(table).stream().mapToInt(ownSize).max().orElse(size);
      }
      if (Roles.joinsSidelink(table)) {
        builder.otherSidelink(label, size);
      } else if (Roles.isAdded(table) && Rnti.C.scrambles(table)) {
        builder.otherWithCRnti(label, size);
      } else if (!label.equals(EARLY_PAGING)) {
        builder.other(label, size);
      }
      partner(table).ifPresent(other -> builder.pair(label, Roles.label(other, SearchSpace.UE)));
    }
  }

  /** Their sizes by label. */
  Map<String, Integer> sizesAfter(SizeAlignment aligned) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    for (Table<?> table : tables()) {
      String label = Roles.label(table, Roles.firstSearchSpace(table));
      sizes.put(
          label, label.equals(EARLY_PAGING) ? ownSize.applyAsInt(table) : aligned.size(label));
    }
    return sizes;
  }

  private List<Table<?>> namesakes(Table<?> table) {
    return tables().stream().filter(other -> other.name().equals(table.name())).toList();
  }

  /** The monitored format to which a vendor's may be padded, or the other way round. */
  private Optional<Table<?>> partner(Table<?> table) {
    if (!Roles.isAdded(table) || Roles.joinsSidelink(table)) {
      return Optional.empty();
    }
    return formats.tables().stream()
        .filter(other -> table.alignedWith().equals(Optional.of(other.name())))
        .filter(
            other -> Roles.canBePadded(other) && Roles.isMonitored(other, SearchSpace.UE, config))
        .findFirst();
  }

  synchronized List<Table<?>> tables() {
    // Not before it is asked for, since a lazy cell may lack a key that decides it.
    if (tables == null) {
      tables =
          formats.tables().stream()
              .filter(table -> Roles.of(table, Roles.firstSearchSpace(table)) == null)
              .filter(table -> table.isMonitored(config))
              .toList();
    }
    return tables;
  }

  /** Whether alignment may pad a table. If not, its size needs no key of another format. */
  boolean mayBePadded(Table<?> table) {
    return table.alignedWith().isPresent()
        || namesakes(table).size() > 1
        || formats.tables().stream()
            .anyMatch(other -> other.alignedWith().equals(Optional.of(table.name())));
  }
}
