package dev.dcigen.processor.plan;

import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.runtime.internal.layout.Decision;
import dev.dcigen.runtime.internal.layout.RowFacts;
import java.util.List;
import java.util.Map;

/**
 * Every layout of a table for a pinned configuration and size.
 *
 * @param config the keys and values, in the pin's order
 * @param footprint what decides the bits of each row that has any
 */
public record PinnedPlan(
    TypeId id,
    boolean isPublic,
    TableModel table,
    int size,
    Map<String, String> config,
    List<Layout> layouts,
    Decision decision,
    Map<String, String> footprint) {

  /** The bits of a row or of one of its elements. */
  public record Slot(RowModel row, int i, int j, int offset, int width) {
    /** The row's name with the element's indices. */
    public String name() {
      return RowFacts.elementName(row.name(), row.indices().size(), i, j);
    }

    @Override
    public String toString() {
      return name() + "@" + offset + "+" + width;
    }
  }

  /** The slots in the order of their bits, with those of no width. */
  public record Layout(String variant, List<Slot> slots) {}

  /** The field that a branch looks at. */
  public Slot field(Decision.Branch branch) {
    return new Slot(table.rows().get(branch.row().index()), 0, 0, branch.offset(), branch.width());
  }
}
