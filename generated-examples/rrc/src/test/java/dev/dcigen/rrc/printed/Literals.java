package dev.dcigen.rrc.printed;

import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Prints JER and Python's values, with sorted keys and a member on each line. */
final class Literals {
  private Literals() {}

  static String jer(Value value) {
    return switch (value.kind()) {
      case SEQUENCE, CHOICE -> members(value, "\"", Literals::jer);
      case LIST -> entries(value, Literals::jer);
      case ENUMERATED -> "\"" + value.text() + "\"";
      case BITS -> "\"" + HexFormat.of().withUpperCase().formatHex(value.octets()) + "\"";
      case INTEGER, BOOLEAN, NULL -> value.text().toLowerCase(Locale.ROOT);
    };
  }

  static String pycrate(Value value) {
    return switch (value.kind()) {
      case BITS -> "(" + value.bitsAsNumber() + ", " + value.text().length() + ")";
      case NULL -> "0";
      default -> python(value, Literals::pycrate);
    };
  }

  static String asn1tools(Value value) {
    return switch (value.kind()) {
      case BITS ->
          "(b'%s', %d)"
              .formatted(
                  HexFormat.of().withPrefix("\\x").formatHex(value.octets()),
                  value.text().length());
      case NULL -> "None";
      default -> python(value, Literals::asn1tools);
    };
  }

  private static String python(Value value, Function<Value, String> printer) {
    return switch (value.kind()) {
      case SEQUENCE -> members(value, "'", printer);
      case LIST -> entries(value, printer);
      case CHOICE -> "('" + value.chosen().name() + "',\n " + printer.apply(value.chosen()) + ")";
      case ENUMERATED -> "'" + value.text() + "'";
      case BOOLEAN -> value.isTrue() ? "True" : "False";
      default -> value.text();
    };
  }

  private static String members(Value value, String quote, Function<Value, String> printer) {
    return value.sorted().stream()
        .map(member -> quote + member.name() + quote + ": " + printer.apply(member))
        .collect(Collectors.joining(",\n ", "{", "}"));
  }

  private static String entries(Value value, Function<Value, String> printer) {
    return value.children().stream().map(printer).collect(Collectors.joining(",\n ", "[", "]"));
  }
}
