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

/** A message for people: each field's position, bits, value and meaning. */
public final class FieldTable {
  private FieldTable() {}

  /** Prints the table. {@code meanings} has a text for some slots, by their names. */
  public static void print(Terminal terminal, Message message, Map<String, String> meanings) {
    TextTable table = new TextTable(">Position", "Field", "Bits", ">Value", "Meaning");
    for (Slot slot : message.layout().slots()) {
      if (slot.width() > 0) {
        BitString bits = message.toBits().slice(slot.offset(), slot.width());
        boolean number = slot.width() <= Long.SIZE && !slot.row().isBitString();
        table.add(
            range(slot),
            slot.name(),
            TextTable.wrap(bits.toString(), 32),
            number ? Long.toUnsignedString(bits.getLong(0, slot.width())) : "",
            TextTable.wrap(meanings.getOrDefault(slot.name(), ""), 60));
      }
    }
    table.print(terminal);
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

  /** The first and last bit of a slot, counted from 0. */
  public static String range(Slot slot) {
    return slot.width() == 0
        ? "-"
        : slot.offset() + (slot.width() > 1 ? "-" + (slot.offset() + slot.width() - 1) : "");
  }
}
