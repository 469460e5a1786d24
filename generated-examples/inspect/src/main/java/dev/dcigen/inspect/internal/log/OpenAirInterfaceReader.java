package dev.dcigen.inspect.internal.log;

import dev.dcigen.inspect.CrcStatus;
import dev.dcigen.inspect.LogStack;
import dev.dcigen.runtime.Reason;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** OpenAirInterface prints a payload as one number of 64 bits, without leading zeros. */
record OpenAirInterfaceReader(Consumer<Entry> found) implements StackReader {
  private static final String SIZE = "(?<size>[0-9]{1,3})";
  private static final String WORD = "\\p{XDigit}{1,16}";
  private static final String HEX = "(?<hex>" + WORD + ")\\b";
  private static final String FORMAT = "(?<format>[0-9]|NR_[DU]L_DCI_FORMAT_[0-9]_[0-9])\\b";

  private static final Pattern ANY =
      Pattern.compile(
          "DCI has [0-9]+ bits and|DCI: payloadSize|dci indication \\(rnti|nr_extract_dci_info :"
              + "|DCI PDU: \\[0]");
  private static final Pattern GNB_MAC =
      Pattern.compile("DCI has " + SIZE + " bits and the payload is " + HEX);
  private static final Pattern GNB_PHY =
      Pattern.compile("DCI: payloadSize = " + SIZE + " \\| payload = " + HEX);
  private static final Pattern GNB_TWO_WORDS =
      Pattern.compile("DCI PDU: \\[0]->0x" + HEX + "\\s+\\[1]->0x(?<high>" + WORD + ")\\b");
  private static final Pattern UE_EXTRACTION =
      Pattern.compile(
          "nr_extract_dci_info : dci_pdu "
              + HEX
              + ", size "
              + SIZE
              + "(?:, format "
              + FORMAT
              + ")?");
  private static final Pattern UE_INDICATION =
      Pattern.compile(
          "(?<received>Received )?dci indication \\(rnti (?<rnti>\\p{XDigit}{1,4}), ?"
              + ("dci format " + FORMAT + ", ?n_CCE [0-9]+, ?payloadSize " + SIZE)
              + ("(?:, ?payload " + HEX + ")?(?:, is rnti: (?<passed>[01]))? ?\\)"));

  /** By the values of its nr_dci_format_t. */
  private static final List<String> FORMATS =
      List.of("1_0", "1_1", "2_0", "2_1", "2_2", "2_3", "0_0", "0_1");

  @Override
  public boolean start(String line, long number) {
    Matcher start = ANY.matcher(line);
    if (!start.find()) {
      return false;
    }
    Entry entry = new Entry(LogStack.OPEN_AIR_INTERFACE, number);
    found.accept(start.find() ? entry.runningOn() : read(line, entry));
    return true;
  }

  private static Entry read(String line, Entry entry) {
    Matcher match = GNB_MAC.matcher(line);
    if (match.find() || match.usePattern(GNB_PHY).find(0)) {
      return withPayload(match, entry);
    }
    if (match.usePattern(UE_EXTRACTION).find(0)) {
      entry.format = format(match.group("format"));
      return withPayload(match, entry);
    }
    if (match.usePattern(UE_INDICATION).find(0)) {
      entry.format = format(match.group("format"));
      entry.rntiValue = Integer.parseInt(match.group("rnti"), 16);
      entry.crc = crc(match);
      return withPayload(match, entry);
    }
    if (match.usePattern(GNB_TWO_WORDS).find(0)) {
      String low = match.group("hex");
      entry.hex = match.group("high") + "0".repeat(Long.SIZE / 4 - low.length()) + low;
      return entry;
    }
    return entry.failing(Reason.MALFORMED, "is cut off, or is of a version that is not known");
  }

  private static Entry withPayload(Matcher match, Entry entry) {
    int size = Integer.parseInt(match.group("size"));
    entry.size = size;
    if (match.group("hex") == null) {
      return entry.withoutPayload("give the one that starts \"Received dci indication\"");
    }
    if (size > Long.SIZE) {
      return entry.cut("it shows only 64 of the payload's " + size + " bits");
    }
    entry.hex = match.group("hex");
    return entry;
  }

  private static CrcStatus crc(Matcher indication) {
    String passed = indication.group("passed");
    if (passed != null) {
      return passed.equals("1") ? CrcStatus.GOOD : CrcStatus.FAILED;
    }
    return indication.group("received") != null ? CrcStatus.GOOD : CrcStatus.UNCHECKED;
  }

  private static @Nullable String format(@Nullable String logged) {
    if (logged == null) {
      return null;
    }
    if (logged.length() > 1) {
      return logged.substring(logged.length() - "1_0".length());
    }
    int index = Integer.parseInt(logged);
    return index < FORMATS.size() ? FORMATS.get(index) : null;
  }
}
