package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.inspect.internal.payload.Digits;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A payload as it was written. Hex and decimal do not show a size, so each size is tried on it. */
public final class Payload {
  private static final int ALWAYS_BITS = 12;
  private static final int MAX_LENGTH = 1 << 16;

  private final String text;
  private final boolean onlyBits;
  private final BitOrder order;
  private final boolean decimal;
  private final BitString shown;

  private Payload(String text, @Nullable BitOrder order, boolean decimal) {
    this.text = text;
    this.decimal = decimal;
    this.onlyBits = !decimal && text.length() >= ALWAYS_BITS && isBits(text);
    if (onlyBits) {
      this.order = BitOrder.LEFT;
      this.shown = BitString.parse(text);
      return;
    }
    List<String> tokens = Digits.split(text);
    boolean oneNumber = decimal && tokens.size() == 1;
    this.order = order != null ? order : oneNumber ? BitOrder.RIGHT : BitOrder.LEFT;
    this.shown =
        !decimal
            ? Digits.hex(tokens)
            : oneNumber && this.order.isNumber()
                ? Digits.decimalNumber(tokens.get(0))
                : Digits.decimalBytes(tokens);
  }

  /**
   * Reads bits, hex or decimal. Without an order, one decimal number is {@code right} and anything
   * else {@code left}.
   */
  public static Payload parse(String text, @Nullable BitOrder order, boolean decimal) {
    if (text.length() > MAX_LENGTH) {
      throw new DciException(
          "the payload is longer than the limit of " + MAX_LENGTH + " characters");
    }
    // Text that is pasted from a web page has non-breaking spaces.
    return new Payload(text.replace('\u00a0', ' ').strip(), order, decimal);
  }

  static boolean isBits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != '0' && text.charAt(i) != '1') {
        return false;
      }
    }
    return true;
  }

  private boolean isBits(int size) {
    return onlyBits || (!decimal && text.length() == size && isBits(text));
  }

  /** The payload where it is all 0 and 1, for a command that has no size to go by. */
  public Optional<BitString> asBits() {
    return isBits(text.length()) ? Optional.of(BitString.parse(text)) : Optional.empty();
  }

  /** The number of bits, where the text is bits whatever the size. */
  public OptionalInt length() {
    return onlyBits ? OptionalInt.of(shown.length()) : OptionalInt.empty();
  }

  /**
   * The payload's bits.
   *
   * @param name what has this size, for the refusal
   * @throws DciException if the text is too short, or has more bits and they are not spare zeros
   */
  public BitString bits(String name, int size) {
    if (isBits(size)) {
      if (text.length() != size) {
        throw new DciException(
            name + " has " + size + " bits, but the payload has " + text.length());
      }
      return onlyBits ? shown : BitString.parse(text);
    }
    if (order != BitOrder.LEFT && !order.isNumber() && shown.length() % 8 != 0) {
      throw new DciException(
          "the payload has an odd number of hex digits, but order " + order + " needs whole bytes");
    }
    if (!order.isNumber() && shown.length() < size) {
      throw new DciException(
          name
              + " has "
              + size
              + " bits, which take "
              + Words.count((size + 7) / 8, "byte")
              + ", but the payload has only "
              + shown.length()
              + " bits of "
              + radix()
              + spacedBitsHint(size));
    }
    StringBuilder bits = new StringBuilder(size);
    int spareOnes = 0;
    for (int i = 0; i < shown.length(); i++) {
      spareOnes += shown.get(i) ? 1 : 0;
    }
    for (int bit = 0; bit < size; bit++) {
      int position = order.position(bit, size, shown.length());
      boolean one = position >= 0 && shown.get(position);
      bits.append(one ? '1' : '0');
      spareOnes -= one ? 1 : 0;
    }
    if (spareOnes > 0) {
      throw new DciException(
          name
              + " has "
              + size
              + " bits, but the payload, read as "
              + describe(size)
              + ", has a bit set beyond them"
              + spacedBitsHint(size));
    }
    return BitString.parse(bits);
  }

  /** A warning where the text is read as hex, though without its separators it would be bits. */
  public Optional<String> doubt(int size) {
    return spacedBitsHint(size).isEmpty()
        ? Optional.empty()
        : Optional.of("the payload was read as hex" + spacedBitsHint(size));
  }

  private String spacedBitsHint(int size) {
    if (decimal || isBits(size)) {
      return "";
    }
    String joined = String.join("", Digits.split(text));
    joined = joined.startsWith("0b") ? joined.substring(2) : joined;
    return joined.length() == size && isBits(joined)
        ? "; if it is meant as bits, write only the 0s and 1s, with nothing between them"
        : "";
  }

  /** Whether the text is as long as this size needs and no longer, as far as it shows a length. */
  public boolean isSnug(int size) {
    return isBits(size) || order.isNumber() || (shown.length() + 7) / 8 == (size + 7) / 8;
  }

  /** The same text in each other order, and as decimal where it can be that. */
  public List<Payload> otherReadings() {
    List<Payload> others = new ArrayList<>();
    if (onlyBits) {
      return others;
    }
    for (boolean asDecimal : new boolean[] {decimal, !decimal}) {
      for (BitOrder other : BitOrder.values()) {
        if (other != order || asDecimal != decimal) {
          try {
            others.add(new Payload(text, other, asDecimal));
          } catch (DciException e) {
            // The text cannot be read that way.
          }
        }
      }
    }
    return others;
  }

  /** The options that give this reading in place of another. */
  public String optionsInPlaceOf(Payload given) {
    return "--order "
        + order
        + (decimal ? " --decimal" : given.decimal ? " and without --decimal" : "");
  }

  /** How the text is read for this size, such as {@code hex in order left}. */
  public String describe(int size) {
    return isBits(size) ? "bits" : radix() + " in order " + order;
  }

  /** The digits that the text is read as, for a payload of this size. */
  public Radix radix(int size) {
    return isBits(size) ? Radix.BITS : radix();
  }

  /** The order that hex or decimal is read in. */
  public BitOrder order() {
    return order;
  }

  private Radix radix() {
    return decimal ? Radix.DECIMAL : Radix.HEX;
  }
}
