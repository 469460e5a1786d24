package dev.dcigen.cli;

import dev.dcigen.cli.payload.Order;
import dev.dcigen.cli.payload.Payload;
import java.util.List;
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
  @Nullable Order order() {
    return order == null ? null : Order.named(order);
  }

  Payload parse(String text) {
    return Payload.parse(text, order(), decimal);
  }

  /** Each argument is a payload, unless they are the bytes of one that was not put in quotes. */
  List<String> payloads(List<String> arguments) {
    if (arguments.size() < 2) {
      return arguments;
    }
    String oneByte = decimal ? "-?[0-9]{1,3}" : "(0[xX])?\\p{XDigit}{1,2}";
    for (String argument : arguments) {
      if (!argument.matches("\\[?" + oneByte + "[,:\\]]?")) {
        return arguments;
      }
    }
    return List.of(String.join(" ", arguments));
  }
}
