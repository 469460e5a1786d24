package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.inspect.internal.payload.Spelling;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A payload as it was written: bits, hex, decimal or a log's line. It is immutable. Hex and decimal
 * do not show where a payload ends, so its bits are asked for by size.
 *
 * <pre>{@code
 * BitString bits = Payload.parse("0x2d01140000", BitOrder.RIGHT).bits("format 1_0", 39);
 * }</pre>
 */
public final class Payload {
  private static final int MAX_LENGTH = 1 << 16;

  private final Written written;
  private final @Nullable Integer statedSize;
  private final @Nullable LoggedDci logged;

  private Payload(Written written, @Nullable Integer statedSize, @Nullable LoggedDci logged) {
    this.written = written;
    this.statedSize = statedSize;
    this.logged = logged;
  }

  /** The payload that has just these bits. */
  public static Payload of(BitString bits) {
    return new Payload(Written.ofBits(bits), null, null);
  }

  /** The hex of a log's line. */
  static Payload of(LoggedDci logged, String hex) {
    Written written = Written.ofBitsOrHex("0x" + hex, logged.stack().order());
    return new Payload(
        written, logged.size().isPresent() ? logged.size().getAsInt() : null, logged);
  }

  /**
   * Reads bits, hex in order {@code left}, or a {@linkplain LoggedDci log's line}.
   *
   * @throws DciException if the text is none of these, or looks like a row of a sheet
   */
  public static Payload parse(String text) {
    return parse(text, null);
  }

  /**
   * Reads bits, hex or a log's line.
   *
   * @param order that of hex, or null where it is not known. Bits have none
   * @throws DciException also for a log's line whose stack has another order
   */
  public static Payload parse(String text, @Nullable BitOrder order) {
    String clean = clean(text);
    Optional<LoggedDci> logged = LoggedDci.parse(clean);
    return logged.isPresent()
        ? logged.get().payload(order)
        : new Payload(Written.ofBitsOrHex(clean, order), null, null);
  }

  /**
   * Reads one decimal number, or decimal bytes, which may be signed.
   *
   * @param order or null for {@code right} with one number, and {@code left} with bytes
   */
  public static Payload parseDecimal(String text, @Nullable BitOrder order) {
    return new Payload(Written.ofDecimal(clean(text), order), null, null);
  }

  private static String clean(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new DciException(
          Reason.UNSUPPORTED,
          "the payload is longer than the limit of " + MAX_LENGTH + " characters");
    }
    // Text that is pasted from a web page has non-breaking spaces.
    return text.replace('\u00a0', ' ').strip();
  }

  /**
   * The same payload, known to have this many bits. Any other size is then refused, which catches a
   * configuration that is a few bits off.
   *
   * @throws DciException if the size is out of range, or the log states another
   */
  public Payload withSize(int size) {
    if (size < 0 || size > MAX_LENGTH) {
      throw new DciException(
          Reason.OUT_OF_RANGE, "the size is " + size + ", but must be 0 to " + MAX_LENGTH);
    }
    checkStatedSize("the size is given as ", size);
    return new Payload(written, size, logged);
  }

  /** The log's line that the payload is from, with the format and RNTI where it has them. */
  public Optional<LoggedDci> logged() {
    return Optional.ofNullable(logged);
  }

  /** The number of bits, where it is stated or the text can only be bits. */
  public OptionalInt length() {
    if (statedSize != null) {
      return OptionalInt.of(statedSize);
    }
    Spelling spelling = written.spelling();
    return spelling.digits() == null
        ? OptionalInt.of(Objects.requireNonNull(spelling.bits()).length())
        : OptionalInt.empty();
  }

  /** The bits for a caller who has no size to go by: those of a stated size, or 0s and 1s. */
  public Optional<BitString> asBits() {
    if (statedSize != null) {
      return written.fit(statedSize);
    }
    Spelling spelling = written.spelling();
    return spelling.looksLikeBits() ? Optional.ofNullable(spelling.bits()) : Optional.empty();
  }

  /**
   * The payload's bits.
   *
   * @param name what has this size, for the refusal
   * @throws DciException if the payload has another length, or more bits that are not spare zeros
   */
  public BitString bits(String name, int size) {
    checkStatedSize(name + " has ", size);
    return written.bits(name, size);
  }

  /** The same bits, or none where {@link #bits} would refuse. */
  Optional<BitString> fit(int size) {
    return statedSize == null || statedSize == size ? written.fit(size) : Optional.empty();
  }

  private void checkStatedSize(String claim, int size) {
    if (statedSize != null && statedSize != size) {
      boolean byLog = logged != null && logged.size().isPresent();
      throw new DciException(
          Reason.WRONG_LENGTH,
          claim
              + Words.count(size, "bit")
              + (byLog ? ", but the log states " : ", but the payload's size is given as ")
              + statedSize);
    }
  }

  /** The digits that the text is read as, for a payload of this size. */
  public Radix radix(int size) {
    return written.radix(size);
  }

  /** The order that hex or decimal is read in. */
  public BitOrder order() {
    return written.order();
  }

  /** Whether the size was given, and is not only the length of the text. */
  boolean isSizeStated() {
    return statedSize != null;
  }

  /** Whether the order was given or comes from the log, and so is no guess. */
  boolean isOrderKnown() {
    return written.orderKnown();
  }

  /** How the text is read for this size, such as {@code hex in order left}. */
  public String describe(int size) {
    return written.describe(size) + (logged == null ? "" : ", as " + logged.stack() + " logs it");
  }

  /** Why the bits of this size may not be the ones that were meant or sent. */
  public Optional<String> doubt(int size) {
    return logged == null ? written.doubt(size) : logged.doubtAboutCrc();
  }

  /** Whether the text is as long as this size needs and no longer, as far as it shows a length. */
  boolean isSnug(int size) {
    return statedSize != null || written.isSnug(size);
  }

  /** The same payload, where text of only 0s and 1s is bits unless its order is given. */
  Payload preferringBits() {
    BitString bits = written.spelling().bits();
    return bits != null && written.spelling().isPlainBits() && !isOrderKnown()
        ? new Payload(Written.ofBits(bits), statedSize, null)
        : this;
  }

  /** Whether the text can be hex or decimal, and nobody has said in which order. */
  boolean isOrderAssumed() {
    return written.spelling().digits() != null && !isOrderKnown();
  }

  /** The same text in another order, unless its own is known. */
  Payload assuming(BitOrder order) {
    return isOrderAssumed()
        ? new Payload(written.reread(written.decimal(), order), statedSize, null)
        : this;
  }

  /** The same text in each other order, and as decimal where it can be that. A log leaves none. */
  List<Payload> otherReadings() {
    List<Payload> others = new ArrayList<>();
    if (logged == null) {
      written.others().forEach(other -> others.add(new Payload(other, statedSize, null)));
    }
    return others;
  }
}
