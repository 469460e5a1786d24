package com.example;

import static com.example.Results.print;
import static com.example.Results.printMessage;

import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.meaning.Interpretation;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Table;
import java.util.List;
import java.util.Map;

/** Formats and RNTI types of a vendor's own, whose names a later release may take. */
final class OwnNames {
  private OwnNames() {}

  static void run() {
    CellConfig config =
        ImmutableCellConfig.schema()
            .bind(
                Map.of(
                    "coreset0Size", "48",
                    "downlink.initialBwpSize", "48",
                    "downlink.activeBwpSize", "106",
                    "uplink.initialBwpSize", "48",
                    "uplink.activeBwpSize", "106",
                    "monitored", "formats0-0-And-1-0",
                    "format3_1.subchannels", "1"));
    List<Table<?>> tables = List.of(Own2_8Codec.table(), Own3_2Codec.table(), Own1_3Codec.table());
    for (Table<?> table : tables) {
      NrCell cell = NrCell.builder(config).with(table).build();
      String name = "own." + table.name();
      print(name + ".sizes", cell.sizes());
      print(name + ".found", cell.formats().get(table.name(), Rnti.OTHER).equals(table));
      print(name + ".size", cell.codec(table).size());
      int size = cell.codec(table, Rnti.OTHER, SearchSpace.COMMON).size();
      Message message = cell.decode(BitString.of(9000, size), Rnti.OTHER, SearchSpace.COMMON);
      printMessage(name, message);
      print(name + ".meanings", Interpretation.of(message).toMap().size());
    }
  }
}
