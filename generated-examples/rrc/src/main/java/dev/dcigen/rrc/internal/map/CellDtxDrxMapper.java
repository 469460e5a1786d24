package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.Map;

/** The keys of format 2_9, which has a block for each of several cells (TS 38.212, 7.3.1.3.10). */
final class CellDtxDrxMapper {
  private final Cell cell;

  CellDtxDrxMapper(Cell cell) {
    this.cell = cell;
  }

  void map(Keys format, Node config) {
    format.integer("payloadSize", config.require("sizeDCI-2-9-r18"));
    GroupFormats.fields(
        format,
        "blocks",
        config,
        cell.cells().stream()
            .filter(each -> each.dedicated().has("positionInDCI-cellDTRX-r18"))
            .map(each -> block(format.entry(), each)));
  }

  private Map<String, Object> block(Keys block, ServingCell owner) {
    Node dedicated = owner.dedicated();
    block.integer("position", dedicated.get("positionInDCI-cellDTRX-r18"));
    if (dedicated.has("cellDTX-DRX-L1activation-r18")) {
      Node type =
          dedicated
              .setup("cellDTX-DRX-Config-r18")
              .get("cellDTX-DRX-ConfigType-r18")
              .or(dedicated.setup("cellDTXDRX-Config-r18").get("cellDTXDRXconfigType-r18"));
      block.word("cellDtxDrx", type, "dtx", "drx", "dtxdrx");
    }
    Node event = cell.group().get("nesEvent-r18");
    if (owner.isPrimary() && event.exists()) {
      block.flag("nesMode", event);
      block.warn(
          event,
          "this event gives the primary cell's block of 2_9 its nesMode. If a later message removed it, set that key to false.");
    }
    return block.values();
  }
}
