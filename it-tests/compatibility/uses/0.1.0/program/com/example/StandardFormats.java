package com.example;

import static com.example.Results.print;
import static com.example.Results.printMessage;

import dev.dcigen.nr.Formats;
import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Slot;
import dev.dcigen.runtime.Table;
import dev.dcigen.runtime.align.Role;
import dev.dcigen.runtime.align.SizeAlignment;
import java.io.IOException;

/** Every standard table by name, and a cell's typed codecs. */
final class StandardFormats {
  private StandardFormats() {}

  static void run() throws IOException {
    CellConfig all = Stored.read(ImmutableCellConfig.schema(), "cell.json", "other-formats.json");
    for (Table<?> table : Formats.standard().tables()) {
      String name = table.type().getSimpleName();
      print(name + ".name", table.name());
      table.rntis().forEach(rnti -> print(name + ".rnti." + rnti, true));
      try {
        printLayouts(name, table.bind(all));
      } catch (ConfigException e) {
        // The files have no keys for the formats of later releases.
        print(name + ".lacks", e.missingKey());
      }
    }

    NrCell cell = NrCell.of(Stored.read(ImmutableCellConfig.schema(), "cell.json"));
    print("cell.sizes", cell.sizes());
    print("cell.reduced", cell.alignment().fallbackReduced());
    printMessage(
        "cell.0_0", cell.format0_0(SearchSpace.UE).builder().mcs(9).harqProcess(3).build());
    printMessage(
        "cell.1_0",
        cell.format1_0(SearchSpace.COMMON).builder().pdcchOrder().preambleIndex(33).build());
    printMessage("cell.0_1", cell.format0_1().builder().mcs(27).precodingInformation(5).build());
    BitString bits = cell.format1_1().writer().tb1Mcs(20).tci(5).toBits();
    print("cell.picked", cell.decode(bits, Rnti.C, SearchSpace.UE).codec().descriptor().name());
    print("cell.candidates", cell.candidates(bits, Rnti.C, SearchSpace.COMMON).size());

    SizeAlignment aligned =
        SizeAlignment.builder()
            .format(Role.FORMAT_0_0_COMMON, 33)
            .format(Role.FORMAT_1_0_COMMON, 39)
            .format(Role.FORMAT_0_0_UE, 33)
            .format(Role.FORMAT_1_0_UE, 41)
            .format(Role.FORMAT_0_1, 41)
            .format(Role.FORMAT_1_1, 50)
            .align();
    print("aligned", aligned.sizes());
  }

  /** Gives each field of the ordinary message the value 1, and prints where it went. */
  private static void printLayouts(String name, Codec<?> codec) {
    MessageBuilder<?> builder = codec.builder();
    for (Slot slot : codec.builder().build().layout().slots()) {
      if (slot.row().kind() == Row.Kind.FIELD && slot.width() > 1 && !slot.row().isBitString()) {
        builder.set(slot.name(), 1);
      }
    }
    printMessage(name, builder.build());
    print(name + ".layouts", codec.layouts().size());
  }
}
