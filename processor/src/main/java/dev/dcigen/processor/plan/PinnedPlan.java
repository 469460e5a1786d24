package dev.dcigen.processor.plan;

import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.TypeId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Every layout of a table for a pinned configuration and size.
 *
 * @param config the keys and values, in the pin's order
 */
public record PinnedPlan(
    TypeId id,
    boolean isPublic,
    TableModel table,
    int size,
    Map<String, String> config,
    List<Layout> layouts,
    Decision decision) {

  /** The bits of a row or of one of its elements. */
  public record Slot(RowModel row, int i, int j, int offset, int width) {
    /** The row's name with the element's indices. */
    public String name() {
      return row.name()
          + (row.indices().isEmpty() ? "" : "[" + i + "]")
          + (row.indices().size() < 2 ? "" : "[" + j + "]");
    }

    @Override
    public String toString() {
      return name() + "@" + offset + "+" + width;
    }
  }

  /** The slots in the order of their bits, with those of no width. */
  public record Layout(String variant, List<Slot> slots) {
    /** Spelt as the runtime spells a layout, which checks a pinned codec by it. */
    @Override
    public String toString() {
      return variant + slots;
    }
  }

  /** How field values lead to a layout. */
  public sealed interface Decision {}

  /** The layout with this index. */
  public record Chosen(int layout) implements Decision {}

  /** No layout, for this reason. */
  public record Refused(String reason) implements Decision {}

  /**
   * Looks at a field. Without {@code match} there is a branch for each value; with it, the second
   * of two is for that value.
   */
  public record Branch(Slot field, @Nullable Long match, List<Decision> branches)
      implements Decision {}
}
