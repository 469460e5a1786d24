package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.inspect.internal.payload.Digits;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** How a number or bytes hold a payload. */
public enum BitOrder {
  /** The first bit is at the top of the first byte. */
  LEFT("left"),
  /** The payload is one number. */
  RIGHT("right"),
  /** That number's bytes, the lowest first. */
  LITTLE_ENDIAN("little-endian"),
  /** As {@link #LEFT}, with each byte mirrored. */
  REVERSED_BYTES("reversed-bytes"),
  /** A number whose lowest bit is the first. */
  LSB_FIRST("lsb-first");

  private final String spelling;

  BitOrder(String spelling) {
    this.spelling = spelling;
  }

  /**
   * The order whose {@link #toString} is this name, in any case of letters.
   *
   * @throws DciException if there is none
   */
  public static BitOrder named(String name) {
    for (BitOrder order : values()) {
      if (order.spelling.equalsIgnoreCase(name)) {
        return order;
      }
    }
    throw new DciException(
        Reason.UNKNOWN_NAME,
        "order is " + Words.quote(name) + ", but must be one of " + List.of(values()));
  }

  /** Whether the payload is a number, which may be written without its leading zeros. */
  boolean isNumber() {
    return this == RIGHT || this == LSB_FIRST;
  }

  /** Whether half a byte of hex has no place in this order. */
  boolean needsWholeBytes() {
    return this != LEFT && !isNumber();
  }

  /** The payload in a buffer, unless that is too short or has a bit set beyond the payload. */
  Optional<BitString> take(BitString buffer, int size) {
    if ((needsWholeBytes() && buffer.length() % 8 != 0)
        || (!isNumber() && buffer.length() < size)) {
      return Optional.empty();
    }
    int spareOnes = 0;
    for (int i = 0; i < buffer.length(); i++) {
      spareOnes += buffer.get(i) ? 1 : 0;
    }
    StringBuilder bits = new StringBuilder(size);
    for (int bit = 0; bit < size; bit++) {
      int position = position(bit, size, buffer.length());
      boolean one = position >= 0 && buffer.get(position);
      bits.append(one ? '1' : '0');
      spareOnes -= one ? 1 : 0;
    }
    return spareOnes == 0 ? Optional.of(BitString.parse(bits)) : Optional.empty();
  }

  /** Where a payload's bit lies in a buffer, counted from the top of its first byte. */
  private int position(int bit, int size, int bufferBits) {
    return switch (this) {
      case LEFT -> bit;
      case RIGHT -> bufferBits - size + bit;
      case LITTLE_ENDIAN -> (size - 1 - bit) ^ 7;
      case REVERSED_BYTES -> bit ^ 7;
      case LSB_FIRST -> bufferBits - 1 - bit;
    };
  }

  /** The payload in hex, in as few whole bytes as hold it. */
  public String hex(BitString payload) {
    byte[] bytes = new byte[(payload.length() + 7) / 8];
    for (int bit = 0; bit < payload.length(); bit++) {
      if (payload.get(bit)) {
        int position = position(bit, payload.length(), 8 * bytes.length);
        bytes[position / 8] |= (byte) (0x80 >> (position % 8));
      }
    }
    String digits = HexFormat.of().formatHex(bytes);
    // Without a prefix, hex that has only 0 and 1 would be read back as bits.
    return isNumber() || Digits.isBits(digits) ? "0x" + digits : digits;
  }

  /** The name, such as {@code little-endian}. */
  @Override
  public String toString() {
    return spelling;
  }
}
