package dev.dcigen.inspect.internal.log;

import dev.dcigen.inspect.LogStack;
import dev.dcigen.inspect.internal.Words;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * OCUDU and srsRAN Project print a line for each PDCCH, at the debug level a line for each of its
 * settings, and then a hex dump. One row of that holds their longest payload.
 */
final class OcuduReader implements StackReader {
  private static final Pattern FIRST =
      Pattern.compile("(?<scheduler>[DU]L )?PDCCH: rnti=0x(?<rnti>\\p{XDigit}{1,4})\\b");
  private static final Pattern FORMAT = Pattern.compile("\\bformat=([0-9]_[0-9])\\b");
  private static final Pattern SIZE = Pattern.compile("\\bsize=([0-9]{1,3})\\b");
  private static final Pattern SETTING = Pattern.compile("(?:^\\s?|\\s\\s)[a-z_]+=");
  private static final Pattern OTHER_ENTRY = Pattern.compile("\\[[DIWE]]|[A-Z]{3}: ");
  private static final Pattern DUMP = Pattern.compile("(?:^|\\s)0000:(?: (.*))?$");
  private static final Pattern BYTES = Pattern.compile("\\p{XDigit}{2}(?: \\p{XDigit}{2}){0,15}");

  private final Consumer<Entry> found;
  private @Nullable Entry open;

  OcuduReader(Consumer<Entry> found) {
    this.found = found;
  }

  @Override
  public boolean start(String line, long number) {
    Matcher first = FIRST.matcher(line);
    if (!first.find()) {
      return false;
    }
    Entry entry = new Entry(LogStack.OCUDU, number);
    entry.rntiValue = Integer.parseInt(first.group("rnti"), 16);
    Matcher format = FORMAT.matcher(line);
    entry.format = format.find() ? format.group(1) : null;
    String rest = line.substring(first.end());
    if (first.group("scheduler") != null) {
      found.accept(entry.withoutPayload("it is the scheduler's, so give the PHY's line"));
    } else if (OTHER_ENTRY.matcher(rest).find()) {
      found.accept(entry.runningOn());
    } else {
      open = entry;
      // Pasting may have joined the lines.
      read(rest, entry);
    }
    return true;
  }

  @Override
  public boolean proceed(String line) {
    if (open == null || OTHER_ENTRY.matcher(line).find()) {
      return false;
    }
    return read(line, open) || SETTING.matcher(line).find();
  }

  /** Whether the text has the dump, which ends the entry. */
  private boolean read(String text, Entry entry) {
    Matcher size = SIZE.matcher(text);
    if (size.find()) {
      entry.size = Integer.parseInt(size.group(1));
    }
    Matcher dump = DUMP.matcher(text);
    if (!dump.find()) {
      return false;
    }
    open = null;
    found.accept(withBytes(dump.group(1) == null ? "" : dump.group(1).strip(), entry));
    return true;
  }

  private static Entry withBytes(String bytes, Entry entry) {
    if (!BYTES.matcher(bytes).matches()) {
      return entry.cut("its hex dump " + Words.quote(bytes) + " is not whole bytes");
    }
    entry.hex = bytes.replace(" ", "");
    int shown = 4 * entry.hex.length();
    if (entry.size != null && shown < entry.size) {
      return entry.cut(
          "it shows " + shown + " of the payload's " + entry.size + " bits; raise hex_max_size");
    }
    return entry;
  }

  @Override
  public void finish() {
    Entry entry = open;
    open = null;
    if (entry != null) {
      found.accept(
          entry.withoutPayload(
              "that is in the hex dump below it, which needs the log setting hex_max_size"));
    }
  }
}
