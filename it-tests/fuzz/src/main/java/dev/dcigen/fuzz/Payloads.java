package dev.dcigen.fuzz;

import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.Payload;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads a text as a payload in every order. What is read must come back from its own hex. */
public final class Payloads {
  private Payloads() {}

  /** Jazzer's entry point. The first byte is the payload's size. */
  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    int size = Byte.toUnsignedInt(input[0]);
    String text = new String(input, 1, input.length - 1, StandardCharsets.UTF_8);
    for (boolean decimal : new boolean[] {false, true}) {
      parse(text, decimal, null).ifPresent(payload -> read(payload, size));
      for (BitOrder order : BitOrder.values()) {
        parse(text, decimal, order).ifPresent(payload -> read(payload, size));
      }
    }
  }

  private static Optional<Payload> parse(String text, boolean decimal, BitOrder order) {
    try {
      return Optional.of(decimal ? Payload.parseDecimal(text, order) : Payload.parse(text, order));
    } catch (DciException refused) {
      return Optional.empty();
    }
  }

  private static void read(Payload payload, int size) {
    payload.doubt(size);
    payload.describe(size);
    BitString bits;
    try {
      bits = payload.bits("the format", size);
    } catch (DciException refused) {
      return;
    }
    for (BitOrder order : BitOrder.values()) {
      if (size > 0
          && !Payload.parse(order.hex(bits), order).bits("the format", size).equals(bits)) {
        throw new AssertionError(bits + " does not come back in order " + order);
      }
    }
  }
}
