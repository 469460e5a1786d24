package dev.dcigen.inspect.internal.log;

import dev.dcigen.inspect.LogStack;
import dev.dcigen.nr.config.Rnti;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row of the table in the text of a packet 0xB885, which may have three words of payload. */
record QualcommReader(Consumer<Entry> found) implements StackReader {
  private static final Pattern ROW =
      Pattern.compile(
          "\\|\\s*(?<rnti>[A-Z_]{1,20})_RNTI\\s*\\|\\s*[DU]L_(?<format>[0-9]_[0-9])\\s*\\|");
  private static final String LEVEL = "\\s*LEVEL_[0-9]+\\s*\\|\\s*";
  private static final Pattern NOT_INCLUDED = Pattern.compile(LEVEL + "0\\s*\\|");
  private static final Pattern WORDS =
      Pattern.compile(LEVEL + "1" + "\\s*\\|\\s*0x(\\p{XDigit}{8})\\b".repeat(3));

  @Override
  public boolean start(String line, long number) {
    Matcher row = ROW.matcher(line);
    if (!row.find()) {
      return false;
    }
    Entry entry = new Entry(LogStack.QUALCOMM, number);
    entry.format = row.group("format");
    entry.rnti = rnti(row.group("rnti"));
    String cells = line.substring(row.end());
    found.accept(row.find() ? entry.runningOn() : read(cells, entry));
    return true;
  }

  private static Entry read(String cells, Entry entry) {
    if (NOT_INCLUDED.matcher(cells).lookingAt()) {
      return entry.withoutPayload("its Raw DCI Included is 0, as in all downlink rows");
    }
    Matcher words = WORDS.matcher(cells);
    if (!words.lookingAt()) {
      return entry.cut("three words of Raw DCI must follow Raw DCI Included, as in version 2.5");
    }
    entry.hex = words.group(1) + words.group(2) + words.group(3);
    return entry;
  }

  private static @Nullable Rnti rnti(String name) {
    for (Rnti rnti : Rnti.values()) {
      if (rnti.name().replace("_", "").equals(name.replace("_", ""))) {
        return rnti;
      }
    }
    return null;
  }
}
