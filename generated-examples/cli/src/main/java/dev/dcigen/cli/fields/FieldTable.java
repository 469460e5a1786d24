package dev.dcigen.cli.fields;

import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.nr.meaning.Interpretation;
import dev.dcigen.nr.meaning.Meaning;
import dev.dcigen.nr.meaning.SpecialUse;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A message for people: each field's position, bits, value and meaning. */
public final class FieldTable {
  /** The characters of the column of bits. */
  public static final int BITS_WIDTH = 32;

  private FieldTable() {}

  /** Prints the table. {@code meanings} has a text for some slots, by their names. */
  public static void print(Terminal terminal, Message message, Map<String, String> meanings) {
    print(terminal, message, meanings, SlotRun.each(message.layout(), Slot::offset));
  }

  /** The same with a row for each run. */
  public static void print(
      Terminal terminal, Message message, Map<String, String> meanings, List<SlotRun> runs) {
    TextTable table = new TextTable(">Position", "Field", "Bits", ">Value", "Meaning");
    BitString payload = message.toBits();
    for (SlotRun run : runs) {
      if (run.first().width() > 0) {
        List<BitString> bits =
            run.slots().stream().map(slot -> payload.slice(slot.offset(), slot.width())).toList();
        boolean number = run.first().width() <= Long.SIZE && !run.first().row().isBitString();
        table.add(
            run.range(),
            run.name(),
            TextTable.wrap(spaced(bits, BitString::toString), BITS_WIDTH),
            number ? spaced(bits, FieldTable::unsigned) : "",
            TextTable.wrap(meanings.getOrDefault(run.name(), ""), 60));
      }
    }
    table.print(terminal);
  }

  private static String spaced(List<BitString> values, Function<BitString, String> text) {
    return values.stream().map(text).collect(Collectors.joining(" "));
  }

  private static String unsigned(BitString bits) {
    return Long.toUnsignedString(bits.getLong(0, bits.length()));
  }

  /** Prints the table with the meanings of a DCI, and what it is used for. */
  public static void print(Terminal terminal, Message message, Interpretation interpretation) {
    Map<String, String> meanings = new HashMap<>();
    for (Map.Entry<String, String> missing : interpretation.missingKeys().entrySet()) {
      meanings.put(missing.getKey(), "(needs " + missing.getValue() + ")");
    }
    for (Map.Entry<String, Meaning> meaning : interpretation.meanings().entrySet()) {
      meanings.put(meaning.getKey(), meaning.getValue().text());
    }
    print(terminal, message, meanings);
    List<String> notes = new ArrayList<>();
    for (Map.Entry<String, Meaning> meaning : interpretation.meanings().entrySet()) {
      if (message.layout().slot(meaning.getKey()).map(Slot::width).orElse(0) == 0) {
        notes.add(meaning.getKey() + " has no bits, and stands for: " + meaning.getValue().text());
      }
    }
    for (SpecialUse use : interpretation.specialUses()) {
      notes.add("Special use: " + use.text());
    }
    if (!notes.isEmpty()) {
      terminal.println("\n" + String.join("\n", notes));
    }
  }
}
