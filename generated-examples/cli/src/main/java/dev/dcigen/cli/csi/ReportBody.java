package dev.dcigen.cli.csi;

import dev.dcigen.cli.fields.FieldTable;
import dev.dcigen.cli.fields.SlotRun;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.csi.CsiLayout;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Slot;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;

/** One report: each part's fields, and then the meanings that no single field has. */
record ReportBody(CsiMessage message, CsiInterpretation meaning) implements Body {
  /** A longer list has several elements in a row, unless each has a meaning. */
  private static final int LONG_LIST = 8;

  @Override
  public Parts parts() {
    return Parts.of(message);
  }

  @Override
  public Map<String, Object> json(boolean withFields) {
    Map<String, Object> json = new LinkedHashMap<>();
    if (withFields) {
      json.put("fields", message.fields());
      json.put("meaning", meaning.toMap());
    }
    return json;
  }

  @Override
  public void print(Terminal terminal, BiFunction<String, BitString, String> note) {
    FieldMeanings meanings = new FieldMeanings(message, meaning);
    Parts parts = parts();
    terminal.println(heading(message.part1().codec(), parts.first().length()));
    terminal.println(note.apply(Parts.FIRST, parts.first()));
    fields(terminal, message.part1(), Slot::offset, meanings);
    if (message.part2().isPresent()) {
      Message part2 = message.part2().get();
      terminal.println("\n" + heading(part2.codec(), parts.second().length()) + omitted());
      terminal.println(note.apply(Parts.SECOND, parts.second()));
      fields(terminal, part2, Slot::offset, meanings);
    }
    MeaningText.print(terminal, meanings.others());
  }

  /** Prints the report as one of a channel, with its positions there. */
  void print(Terminal terminal, ReportName name, CsiLayout layout) {
    FieldMeanings meanings = new FieldMeanings(message, meaning);
    Codec<?> first = message.part1().codec();
    terminal.println("\n" + name + ": " + heading(first, first.size()));
    fields(terminal, message.part1(), layout::part1Offset, meanings);
    if (message.part2().isPresent()) {
      Codec<?> second = message.part2().get().codec();
      terminal.println("\n" + name + ": " + heading(second, second.size()) + omitted());
      fields(terminal, message.part2().get(), layout::part2Offset, meanings);
    }
    MeaningText.print(terminal, meanings.others());
  }

  private String omitted() {
    return Omitted.of(message.report()).note();
  }

  /** The table of a part, and its size with any padding. */
  static String heading(Codec<?> codec, int bits) {
    Table<?> table = codec.descriptor();
    return table.name() + " (" + table.clause() + "), " + Parts.size(bits, codec.size());
  }

  private static void fields(
      Terminal terminal, Message part, ToIntFunction<Slot> offset, FieldMeanings meanings) {
    Map<String, String> texts = meanings.bySlot();
    List<SlotRun> rows = new ArrayList<>();
    for (SlotRun run : SlotRun.longest(part.layout(), offset)) {
      boolean packed =
          run.slots().size() > LONG_LIST
              && run.slots().stream().noneMatch(slot -> texts.containsKey(slot.name()));
      int inRow = Math.min(LONG_LIST, (FieldTable.BITS_WIDTH + 1) / (run.first().width() + 1));
      rows.addAll(run.split(packed ? Math.max(1, inRow) : 1));
    }
    terminal.println("");
    FieldTable.print(terminal, part, texts, rows);
  }
}
