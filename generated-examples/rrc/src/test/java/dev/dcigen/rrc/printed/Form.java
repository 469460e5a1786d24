package dev.dcigen.rrc.printed;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The printed forms, each with a printer that follows the tool's own output. */
public enum Form {
  JER(each(Literals::jer)),
  PYCRATE(each(Literals::pycrate)),
  ASN1TOOLS(each(Literals::asn1tools)),
  ASN1C(each(Asn1c::print)),
  WIRESHARK_TEXT(Wireshark::text),
  PDML(Wireshark::pdml),
  WIRESHARK_JSON(Wireshark::json);

  @SuppressWarnings("ImmutableEnumChecker") // The printers have no state.
  private final Function<List<Value>, String> printer;

  Form(Function<List<Value>, String> printer) {
    this.printer = printer;
  }

  /** Prints the messages that are given in value notation. */
  public String print(String notation) {
    return printer.apply(Notation.parse(notation));
  }

  private static Function<List<Value>, String> each(Function<Value, String> printer) {
    return messages -> messages.stream().map(printer).collect(Collectors.joining("\n", "", "\n"));
  }
}
