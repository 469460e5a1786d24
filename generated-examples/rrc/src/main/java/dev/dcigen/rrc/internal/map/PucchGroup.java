package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.List;
import java.util.Map;

/**
 * The cells whose HARQ-ACK feedback goes to one PUCCH (TS 38.213, 9).
 *
 * @param head the primary cell or the PUCCH SCell
 * @param members every cell of the group
 * @param physical the PhysicalCellGroupConfig as it holds for this group
 */
record PucchGroup(ServingCell head, List<ServingCell> members, Node physical) {
  /** What stands in for a parameter in the secondary PUCCH group (TS 38.212, 7.3.1.2.2). */
  private static final Map<String, String> SECONDARY =
      Map.of(
          "pdsch-HARQ-ACK-EnhType3ToAddModList-r17",
          "pdsch-HARQ-ACK-EnhType3SecondaryToAddModList-r17",
          "pdsch-HARQ-ACK-EnhType3DCI-Field-r17",
          "pdsch-HARQ-ACK-EnhType3DCI-FieldSecondaryPUCCHgroup-r17",
          "pdsch-HARQ-ACK-Retx-r17",
          "pdsch-HARQ-ACK-RetxSecondaryPUCCHgroup-r17",
          "pucch-sSCell-r17",
          "pucch-sSCellSecondaryPUCCHgroup-r17",
          "pucch-sSCellDyn-r17",
          "pucch-sSCellDynSecondaryPUCCHgroup-r17",
          "pucch-sSCellPattern-r17",
          "pucch-sSCellPatternSecondaryPUCCHgroup-r17");

  /** The group of one of the cells, the first of which is the primary one. */
  static PucchGroup of(ServingCell cell, List<ServingCell> cells, Node physical) {
    ServingCell head = head(cell, cells, physical);
    List<ServingCell> members =
        cells.stream().filter(other -> head(other, cells, physical).is(head)).toList();
    return new PucchGroup(head, members, head.isPrimary() ? physical : ofSecondary(physical));
  }

  private static ServingCell head(ServingCell cell, List<ServingCell> cells, Node physical) {
    ServingCell primary = cells.get(0);
    Node target = cell.dedicated().setup("pdsch-ServingCellConfig").get("pucch-Cell");
    if (cell.isPrimary() || isPucchSCell(cell, physical)) {
      return cell;
    }
    boolean switchedTo = names(physical.get("pucch-sSCellSecondaryPUCCHgroup-r17"), cell);
    return cells.stream()
        .filter(other -> !other.isPrimary())
        .filter(other -> names(target, other) || (switchedTo && isPucchSCell(other, physical)))
        .findFirst()
        .orElse(primary);
  }

  /** An SCell with PUCCH heads a group of its own, unless another cell's PUCCH switches to it. */
  private static boolean isPucchSCell(ServingCell cell, Node physical) {
    Node target = cell.dedicated().setup("pdsch-ServingCellConfig").get("pucch-Cell");
    return (!target.exists() || names(target, cell))
        && Cell.pucch(cell.uplinks(), 0).exists()
        && !names(physical.get("pucch-sSCell-r17"), cell)
        && !names(physical.get("pucch-sSCellSecondaryPUCCHgroup-r17"), cell);
  }

  private static boolean names(Node index, ServingCell cell) {
    return index.exists() && index.integer() == cell.index();
  }

  private static Node ofSecondary(Node physical) {
    Node replaced = physical;
    for (Map.Entry<String, String> names : SECONDARY.entrySet()) {
      Node own = physical.get(names.getValue());
      replaced = replaced.without(names.getKey());
      if (own.exists()) {
        replaced = replaced.withMembers(List.of(own.named(names.getKey())));
      }
    }
    // It takes the place of the extension, as sidelink keeps the original in both groups.
    Node codebook = physical.get("pdsch-HARQ-ACK-Codebook-secondaryPUCCHgroup-r16");
    return codebook.exists() && !physical.has("pdsch-HARQ-ACK-Codebook-r16")
        ? replaced.withMembers(List.of(codebook.named("pdsch-HARQ-ACK-Codebook-r16")))
        : replaced;
  }
}
