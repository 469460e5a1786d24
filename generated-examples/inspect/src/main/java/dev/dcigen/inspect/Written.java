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
import org.jspecify.annotations.Nullable;

/** One reading of a payload's text, which gives the bits for any size that it can have. */
record Written(
    String text, Spelling spelling, boolean decimal, BitOrder order, boolean orderKnown) {
  static Written ofBits(BitString bits) {
    return new Written("", new Spelling("", bits, null), false, BitOrder.LEFT, false);
  }

  static Written ofBitsOrHex(String text, @Nullable BitOrder given) {
    BitOrder order = Objects.requireNonNullElse(given, BitOrder.LEFT);
    return new Written(text, Spelling.ofBitsOrHex(text), false, order, given != null);
  }

  static Written ofDecimal(String text, @Nullable BitOrder given) {
    BitOrder usual = Spelling.isOneNumber(text) ? BitOrder.RIGHT : BitOrder.LEFT;
    BitOrder order = Objects.requireNonNullElse(given, usual);
    Spelling spelling = Spelling.ofDecimal(text, order.isNumber());
    return new Written(text, spelling, true, order, given != null);
  }

  /** Bits in groups are valid hex too, and are hex wherever that fits. */
  private boolean isBits(int size) {
    BitString bits = spelling.bits();
    BitString digits = spelling.digits();
    if (bits == null || digits == null) {
      return bits != null;
    }
    if (bits.length() == size && spelling.isPlainBits()) {
      return true;
    }
    boolean mayBeBits =
        bits.length() == size || (spelling.looksLikeBits() && !spelling.isPlainBits());
    return mayBeBits && order.take(digits, size).isEmpty();
  }

  /** The bits, unless the text cannot have this size. */
  Optional<BitString> fit(int size) {
    return isBits(size)
        ? Optional.ofNullable(spelling.bits()).filter(bits -> bits.length() == size)
        : order.take(digits(), size);
  }

  BitString bits(String name, int size) {
    return fit(size).orElseThrow(() -> new DciException(Reason.WRONG_LENGTH, misfit(name, size)));
  }

  private String misfit(String name, int size) {
    String claim = name + " has " + Words.count(size, "bit");
    if (isBits(size)) {
      return claim + ", but the payload has " + Objects.requireNonNull(spelling.bits()).length();
    }
    int shown = digits().length();
    if (order.needsWholeBytes() && shown % 8 != 0) {
      return "the payload has an odd number of hex digits, but order "
          + order
          + " needs whole bytes";
    }
    if (!order.isNumber() && shown < size) {
      return claim
          + ", which take "
          + Words.count((size + 7) / 8, "byte")
          + ", but the payload has only "
          + shown
          + " bits of "
          + radix(size);
    }
    return claim + ", but the payload, read as " + describe(size) + ", has a bit set beyond them";
  }

  Optional<String> doubt(int size) {
    if (isBits(size)) {
      return Optional.empty();
    }
    BitString bits = spelling.bits();
    // Bits of nearly this size, which only pass for hex since their end is all 0.
    boolean miscounted =
        bits != null
            && spelling.looksLikeBits()
            && !spelling.isPlainBits()
            && Math.abs(bits.length() - size) <= Byte.SIZE;
    if (miscounted || (bits != null && bits.length() == size)) {
      return Optional.of(
          "the payload was read as hex; if it is meant as bits, write only the 0s and 1s, with"
              + " nothing between them");
    }
    return spelling.doubtAboutStart(size);
  }

  boolean isSnug(int size) {
    return isBits(size) || order.isNumber() || (digits().length() + 7) / 8 == (size + 7) / 8;
  }

  Radix radix(int size) {
    if (isBits(size)) {
      return Radix.BITS;
    }
    return decimal ? Radix.DECIMAL : Radix.HEX;
  }

  String describe(int size) {
    return isBits(size) ? "bits" : radix(size) + " in order " + order;
  }

  /** The text in each other order, and then in the other radix. */
  List<Written> others() {
    List<Written> others = new ArrayList<>();
    if (spelling.digits() != null) {
      addOthers(decimal, others);
      addOthers(!decimal, others);
    }
    return others;
  }

  private void addOthers(boolean asDecimal, List<Written> others) {
    for (BitOrder other : BitOrder.values()) {
      try {
        if (asDecimal != decimal || other != order) {
          others.add(reread(asDecimal, other));
        }
      } catch (DciException e) {
        // The text cannot be read that way.
      }
    }
  }

  /** The same text in this radix and order. It is refused if it cannot be that. */
  Written reread(boolean asDecimal, BitOrder other) {
    if (asDecimal) {
      return ofDecimal(text, other);
    }
    return decimal ? ofBitsOrHex(text, other) : new Written(text, spelling, false, other, true);
  }

  private BitString digits() {
    return Objects.requireNonNull(spelling.digits());
  }
}
