package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.Words;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads the value that {@link MessageBuilder#set} is given for one field. */
final class FieldValues {
  private FieldValues() {}

  /** The bits for a row that holds a bit string. */
  static BitString bits(Object value) {
    return value instanceof BitString bits ? bits : BitString.parse(String.valueOf(value).strip());
  }

  /** The codepoint for a row that holds a number. */
  static long number(Table<?> table, Row row, String name, Object value) {
    if (value instanceof Long given) {
      return given;
    }
    if (value instanceof BitString bits) {
      if (bits.length() > 64) {
        throw refusal(Reason.OUT_OF_RANGE, table, name, bits, "must have at most 64 bits");
      }
      return bits.length() == 0 ? 0 : Words.get(bits.words, 0, bits.length());
    }
    if (value instanceof Enum<?> constant) {
      return codepoint(table, row, name, constant);
    }
    String text = String.valueOf(value).strip();
    if (text.matches("-0*[1-9]\\d*")) {
      throw refusal(Reason.OUT_OF_RANGE, table, name, text, "cannot be negative");
    }
    try {
      return parse(text);
    } catch (NumberFormatException e) {
      return named(table, row, name, text);
    }
  }

  private static long parse(String text) {
    if (text.equals("true")) {
      return 1;
    } else if (text.equals("false") || text.matches("-0+")) {
      return 0;
    } else if (text.startsWith("0x")) {
      return Long.parseUnsignedLong(text.substring(2), 16);
    } else if (text.startsWith("0b")) {
      return Long.parseUnsignedLong(text.substring(2), 2);
    }
    return Long.parseUnsignedLong(text);
  }

  @SuppressWarnings("EnumOrdinal") // An enum field's codepoint is its ordinal.
  private static long codepoint(Table<?> table, Row row, String name, Enum<?> constant) {
    Class<?> type = table.typeOf(row);
    if (constant.getDeclaringClass() != type) {
      String given = constant.getDeclaringClass().getSimpleName() + "." + constant.name();
      throw refusal(Reason.MALFORMED, table, name, given, expected(type));
    }
    return constant.ordinal();
  }

  private static long named(Table<?> table, Row row, String name, String text) {
    Class<?> type = table.typeOf(row);
    int codepoint = names(type).indexOf(text);
    if (codepoint < 0) {
      codepoint = names(type).stream().map(FieldValues::plain).toList().indexOf(plain(text));
    }
    if (codepoint < 0) {
      throw refusal(Reason.MALFORMED, table, name, text, expected(type));
    }
    return codepoint;
  }

  /** Makes {@code typeA} and {@code type-a} equal to {@code TYPE_A}. */
  private static String plain(String name) {
    return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
  }

  private static List<String> names(Class<?> type) {
    return type.isEnum()
        ? Stream.of(type.getEnumConstants()).map(each -> ((Enum<?>) each).name()).toList()
        : List.of();
  }

  private static String expected(Class<?> type) {
    return type.isEnum()
        ? "must be a codepoint or a " + type.getSimpleName() + ": " + String.join(", ", names(type))
        : "must be a whole number of at most 64 bits";
  }

  private static DciException refusal(
      Reason reason, Table<?> table, String name, Object given, String rule) {
    return new DciException(reason, name, table + ": " + name + " is " + given + ", but " + rule);
  }
}
