package dev.dcigen.cli;

import dev.dcigen.cli.coding.SizedPayload;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.LoggedDci;
import dev.dcigen.inspect.Payload;
import dev.dcigen.inspect.Radix;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a payload is written. */
final class PayloadOptions {
  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description =
          "How a number or bytes hold the payload: left (default), right, little-endian,"
              + " reversed-bytes or lsb-first.")
  @Nullable String order;

  @Option(
      names = "--decimal",
      description = "The payload is decimal: a list of bytes, or one number in order right.")
  boolean decimal;

  /** The order, if one is given. */
  @Nullable BitOrder order() {
    return order == null ? null : orderNamed(order);
  }

  /** The order that {@code --order} names. */
  static BitOrder orderNamed(String name) {
    try {
      return BitOrder.named(name);
    } catch (DciException e) {
      throw new UsageException("--" + e.getMessage());
    }
  }

  /** The order in which to write a batch line's hex. */
  static BitOrder orderToWrite(Line line, BitOrder option) {
    String name = line.text("order", null);
    return name == null ? option : BitOrder.named(name);
  }

  /** How a payload of this size was read, for JSON. */
  static Map<String, Object> json(Payload payload, int size) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("as", payload.radix(size).toString());
    if (payload.radix(size) != Radix.BITS) {
      json.put("order", payload.order().toString());
    }
    return json;
  }

  /** The order that a batch line gives, or else the option. */
  @Nullable BitOrder order(Line line) {
    // In a line that encode wrote, the order is that of its "hex", and the payload is bits.
    String name = line.has("hex") && line.has("filled") ? null : line.text("order", null);
    return name == null ? order() : BitOrder.named(name);
  }

  Payload parse(String text, Line line) {
    return decimal ? Payload.parseDecimal(text, order(line)) : Payload.parse(text, order(line));
  }

  /** A part of CSI, which may have no bits, with its size if that is stated. */
  Payload part(String text, @Nullable Integer size, Line line) {
    Payload payload = text.isBlank() ? Payload.of(BitString.EMPTY) : parse(text, line);
    return size == null ? payload : payload.withSize(size);
  }

  /** A payload for channel coding, where 0s and 1s are bits unless an option says otherwise. */
  SizedPayload sized(String text, Line line, @Nullable Integer size) {
    if (text.matches("[01]+") && !decimal && order == null) {
      return SizedPayload.ofBits(text, size);
    }
    CrcInput input = new CrcInput(parse(text, line), "the size", size);
    return new SizedPayload(input.payload(), input.doubts());
  }

  Payload payload(LoggedDci dci) {
    if (decimal) {
      throw new DciException(
          Reason.MISMATCH, dci.stack() + " logs a payload in hex, so leave out --decimal");
    }
    return dci.payload(order());
  }

  /** Each argument is a payload, unless they are the bytes or words of one without its quotes. */
  List<String> payloads(List<String> arguments) {
    return areBytes(arguments)
        ? List.of(String.join(" ", arguments))
        : LogWords.asOneLine(arguments).map(List::of).orElse(arguments);
  }

  /** The same, where short arguments of 0s and 1s are the groups of one payload. */
  List<String> payloadsOrGroups(List<String> arguments) {
    return mayBeGroupsOfBits(arguments) ? List.of(String.join("", arguments)) : payloads(arguments);
  }

  /** Whether there are several arguments, and all are single bytes, perhaps after an offset. */
  boolean areBytes(List<String> arguments) {
    if (arguments.size() < 2) {
      return false;
    }
    String oneByte = decimal ? "-?[0-9]{1,3}" : "(0[xX])?\\p{XDigit}{1,2}";
    return arguments.stream()
        .skip(arguments.get(0).matches("0{4,16}:") ? 1 : 0)
        .allMatch(argument -> argument.matches("\\[?" + oneByte + "[,:\\]]?"));
  }

  /** Whether the arguments may be groups of bits that the shell has split for want of quotes. */
  boolean mayBeGroupsOfBits(List<String> arguments) {
    return !decimal
        && arguments.size() > 1
        && arguments.stream().allMatch(argument -> argument.matches("[01]{1,8}"));
  }
}
