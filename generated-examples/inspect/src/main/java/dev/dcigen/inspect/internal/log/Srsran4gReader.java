package dev.dcigen.inspect.internal.log;

import dev.dcigen.inspect.CrcStatus;
import dev.dcigen.inspect.LogStack;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Crc;
import dev.dcigen.runtime.Reason;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * srsRAN_4G prints the steps of coding a PDCCH, each as a line that ends in {@code =} and a line of
 * bytes. {@code c} is the payload with the CRC that the RNTI masks, of {@code K} bits. A receiver
 * goes on to {@code msg}, the payload alone.
 */
final class Srsran4gReader implements StackReader {
  private static final Pattern SENT_LENGTH = Pattern.compile("PDCCH Tx: K=([0-9]{1,3});");
  private static final Pattern WITH_CRC = Pattern.compile("PDCCH (Tx|Rx): c=");
  private static final Pattern MESSAGE =
      Pattern.compile("PDCCH Rx: CRC=\\{(\\p{XDigit}{6}), (\\p{XDigit}{6})}; msg=");
  private static final Pattern ONLY_FIELDS =
      Pattern.compile("PDCCH: cc=[0-9]+,? [a-z-]*rnti=0x\\p{XDigit}+ dci=");
  private static final Pattern BYTES = Pattern.compile("\\[((?:\\p{XDigit}{2} ?){1,32})(])?");
  private static final Pattern LINE_OF_BYTES =
      Pattern.compile("(?:^|\\s)\\[\\p{XDigit}{2} [^\\[]*$");

  private final Consumer<Entry> found;

  /** Takes the bytes that are due, or null if they do not come whole. */
  private @Nullable Consumer<@Nullable BitString> waiting;

  private int sentLength;
  private BitString received = BitString.EMPTY;

  Srsran4gReader(Consumer<Entry> found) {
    this.found = found;
  }

  @Override
  public boolean start(String line, long number) {
    Entry entry = new Entry(LogStack.SRSRAN_4G, number);
    Matcher match = SENT_LENGTH.matcher(line);
    if (match.find()) {
      sentLength = Integer.parseInt(match.group(1));
      return true;
    }
    if (match.usePattern(ONLY_FIELDS).find(0)) {
      found.accept(entry.withoutPayload("it prints the fields alone"));
      return true;
    }
    if (match.usePattern(MESSAGE).find(0)) {
      int computed = Integer.parseInt(match.group(1), 16);
      entry.crc = match.group(1).equals(match.group(2)) ? CrcStatus.GOOD : CrcStatus.FAILED;
      waiting = bytes -> found.accept(message(bytes, computed, entry));
    } else if (!match.usePattern(WITH_CRC).find(0)) {
      return false;
    } else if (match.group(1).equals("Tx")) {
      waiting = bytes -> found.accept(sent(bytes, entry));
    } else {
      waiting = bytes -> received = bytes == null ? BitString.EMPTY : bytes;
    }
    // Pasting may have joined the lines.
    proceed(line.substring(match.end()));
    return true;
  }

  @Override
  public boolean proceed(String line) {
    Matcher start = LINE_OF_BYTES.matcher(line);
    if (waiting == null || line.contains("=") || !start.find()) {
      return false;
    }
    Matcher list = BYTES.matcher(start.group().strip());
    if (list.lookingAt() && list.group(2) != null) {
      byte[] bytes = HexFormat.of().parseHex(list.group(1).replace(" ", ""));
      deliver(BitString.fromBytes(bytes, 0, 8 * bytes.length));
    } else {
      deliver(null);
    }
    return true;
  }

  @Override
  public void finish() {
    deliver(null);
  }

  private void deliver(@Nullable BitString bytes) {
    Consumer<@Nullable BitString> taker = waiting;
    waiting = null;
    if (taker != null) {
      taker.accept(bytes);
    }
  }

  /** The line states no size, but only one gives the CRC that it shows. */
  private Entry message(@Nullable BitString bytes, int computed, Entry entry) {
    BitString withCrc = received;
    received = BitString.EMPTY;
    if (bytes == null) {
      return withoutBytes(entry);
    }
    entry.hex = HexFormat.of().formatHex(bytes.toBytes());
    for (int size = bytes.length() - 7; size <= bytes.length(); size++) {
      BitString payload = bytes.slice(0, size);
      if (Crc.parity(payload, 0) == computed) {
        entry.size = size;
        boolean same = withCrc.length() >= size && withCrc.slice(0, size).equals(payload);
        entry.rntiValue = same && entry.crc == CrcStatus.GOOD ? rnti(withCrc, size) : null;
      }
    }
    return entry;
  }

  private Entry sent(@Nullable BitString bytes, Entry entry) {
    int size = sentLength - Crc.BITS;
    sentLength = 0;
    if (bytes == null) {
      return withoutBytes(entry);
    }
    entry.rntiValue = size > 0 ? rnti(bytes, size) : null;
    if (entry.rntiValue == null) {
      return entry.failing(
          Reason.MALFORMED, "does not show where the payload ends; give its line with K= too");
    }
    entry.size = size;
    entry.hex = HexFormat.of().formatHex(bytes.slice(0, size).toBytes());
    return entry;
  }

  /** The RNTI, if the bytes are a payload of this size and its CRC. */
  private static @Nullable Integer rnti(BitString bytes, int size) {
    int spare = bytes.length() - size - Crc.BITS;
    if (spare < 0 || spare >= Byte.SIZE) {
      return null;
    }
    int rnti = Crc.recoverRnti(bytes.slice(0, size + Crc.BITS));
    return rnti == Crc.NO_RNTI ? null : rnti;
  }

  private static Entry withoutBytes(Entry entry) {
    return entry.cut("the payload is on the next line, from [ to ]");
  }
}
